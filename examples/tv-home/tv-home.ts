import angular from 'angular';
import kinModule, { type FocusController, type FocusService } from 'angular-kin';

interface Show {
  title: string;
  colour: string;
}

const PLACES = ['Harbour', 'Glacier', 'Orchard', 'Desert', 'Canyon', 'Island', 'Forest'];
const ROWS = { Trending: 'Lights', 'New this week': 'Diaries', Classics: 'Express' };

// Navigation is all in the markup. This only loads data and handles Back.
class Home {
  static $inject = ['$timeout', 'kinFocus'];
  readonly sections = ['Home', 'Films', 'Series'];
  readonly remote = { back: 'Back', left: '←', up: '↑', down: '↓', right: '→', enter: 'Enter' };
  menu?: FocusController;
  section = '';
  rows: { title: string; shows: Show[] }[] = [];
  details?: Show;

  constructor(
    private readonly $timeout: angular.ITimeoutService,
    readonly focus: FocusService,
  ) {
    this.load('Home');
  }

  load(section: string): void {
    const rows: Home['rows'] = (this.rows = []);
    const shift = this.sections.indexOf((this.section = section)) * 110;
    let delay = 0;
    angular.forEach(ROWS, (word, title) => {
      const shows = PLACES.map((place, index) => ({
        title: `${place} ${word}`,
        colour: `hsl(${shift + delay + index * 37}, 55%, 26%)`,
      }));
      void this.$timeout(() => rows.push({ title, shows }), (delay += 250));
    });
  }

  hide(show: Show): void {
    for (const row of this.rows) row.shows = row.shows.filter((other) => other !== show);
    this.details = undefined;
  }

  back(): void {
    if (this.details) this.details = undefined;
    else this.menu?.takeFocus();
  }
}

export default angular.module('tvHome', [kinModule]).controller('Home', Home).name;
