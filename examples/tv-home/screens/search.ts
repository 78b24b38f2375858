import type { StateService, UIRouterGlobals } from '@uirouter/angularjs';
import type angular from 'angular';
import type { FocusService } from 'angular-kin/focus';
import type { Catalogue } from '../data/catalogue';
import type { Show } from '../data/shows';

const LONGEST_QUERY = 24;

/** The query is in the URL, so it is still there after Back. */
class Search {
  static $inject = ['$state', '$uiRouterGlobals', 'kinFocus', 'tvCatalogue'];
  readonly letters = 'abcdefghijklmnopqrstuvwxyz1234567890'.split('');
  query = '';
  /** The latest only. As a list, it gets a new grid for each answer, which starts at its top. */
  answers: { query: string; shows: Show[] }[] = [];

  constructor(
    private readonly $state: StateService,
    private readonly $uiRouterGlobals: UIRouterGlobals,
    private readonly kinFocus: FocusService,
    private readonly catalogue: Catalogue,
  ) {}

  $onInit(): void {
    this.uiOnParamsChanged();
  }

  uiOnParamsChanged(): void {
    const query = (this.query = String(this.$uiRouterGlobals.params.q ?? ''));
    void this.catalogue.search(query).then((shows) => {
      // The answer to an earlier query is of no use.
      if (query === this.query) this.answers = [{ query: query.trim(), shows }];
    });
  }

  type(text: string): void {
    this.ask((this.query + text).replace(/^ | (?= )/g, '').slice(0, LONGEST_QUERY));
  }

  erase(): void {
    this.ask(this.query.slice(0, -1));
  }

  clear(): void {
    this.ask('');
  }

  /** A real keyboard types too. */
  onKey({ key = '', ctrlKey, altKey, metaKey }: Partial<KeyboardEvent>): void {
    if (!ctrlKey && !altKey && !metaKey && this.letters.includes(key.toLowerCase())) this.type(key.toLowerCase());
  }

  toKeyboard(): void {
    this.kinFocus.focus('keyboard');
  }

  private ask(query: string): void {
    void this.$state.go('search', { q: query || undefined }, { location: 'replace' });
  }
}

export const search: angular.IComponentOptions = {
  controller: Search,
  template: `
    <div
      class="tv-search"
      focus-root
      direction="horizontal"
      focus-id="screen"
      focus-remember="search"
      focus-keys="{ backspace: $ctrl.erase }"
      ng-keydown="$ctrl.onKey($event)"
    >
      <div class="tv-entry">
        <h2>Search</h2>
        <p class="tv-query" role="status">
          <tv-icon name="search"></tv-icon>
          <span class="tv-typed">{{$ctrl.query}}</span>
          <span class="tv-prompt" ng-if="!$ctrl.query">Titles and genres</span>
        </p>
        <div class="tv-keyboard" role="group" aria-label="Keyboard" focus-coordinator direction="grid" focus-id="keyboard">
          <button ng-repeat="letter in ::$ctrl.letters" ng-click="$ctrl.type(letter)">{{::letter}}</button>
          <button class="tv-wide" aria-label="Space" ng-click="$ctrl.type(' ')"><tv-icon name="space"></tv-icon></button>
          <button class="tv-wide" aria-label="Delete" ng-click="$ctrl.erase()" focus-keys="{ 'enter.long': $ctrl.clear }">
            <tv-icon name="erase"></tv-icon>
          </button>
          <button class="tv-wide" ng-click="$ctrl.clear()">Clear</button>
        </div>
      </div>

      <section class="tv-found" ng-repeat="answer in $ctrl.answers">
        <h3>{{answer.query ? 'Results for “' + answer.query + '”' : 'Popular searches'}}</h3>
        <p class="tv-nothing" ng-if="!answer.shows.length">Nothing by that name. Try a genre, such as mystery.</p>
        <div
          class="tv-results"
          focus-coordinator
          direction="grid"
          focus-columns="3"
          focus-id="results"
          focus-enter="nearest"
          focus-scroll="center"
          focus-keys="{ back: $ctrl.toKeyboard }"
        >
          <tv-tile ng-repeat="show in answer.shows track by show.id" show="::show"></tv-tile>
        </div>
      </section>
    </div>`,
};
