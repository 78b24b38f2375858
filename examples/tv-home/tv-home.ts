import angular from 'angular';
import '@uirouter/angularjs';
import kinModule, { type FocusProvider } from 'angular-kin/focus';
import { art } from './art/art';
import { Catalogue } from './data/catalogue';
import { Viewer } from './data/viewer';
import { Journey } from './journey';
import { Context, contextMenu } from './parts/context-menu';
import { facts } from './parts/facts';
import { icon } from './parts/icon';
import { longRail } from './parts/long-rail';
import { sideMenu } from './parts/side-menu';
import { tile } from './parts/tile';
import { routes } from './routes';
import { details } from './screens/details';
import { home, RailPositions } from './screens/home';
import { player } from './screens/player';
import { search } from './screens/search';
import { Shell } from './shell';

/** The Back keys of Tizen and webOS are built in. These are their media keys. */
function mapKeys(kinFocusProvider: FocusProvider): void {
  kinFocusProvider.mapKeys({ playPause: ['MediaPlayPause', 10252], play: [415], pause: [19] });
}

export default angular
  .module('tvHome', [kinModule, 'ui.router'])
  .config(['kinFocusProvider', mapKeys])
  .config(['$stateProvider', '$urlServiceProvider', routes])
  .service({
    tvCatalogue: Catalogue,
    tvContext: Context,
    tvJourney: Journey,
    tvRailPositions: RailPositions,
    tvViewer: Viewer,
  })
  .controller('TvShell', Shell)
  .component('tvHome', home)
  .component('tvDetails', details)
  .component('tvSearch', search)
  .component('tvPlayer', player)
  .component('tvArt', art)
  .component('tvContextMenu', contextMenu)
  .component('tvFacts', facts)
  .component('tvIcon', icon)
  .component('tvLongRail', longRail)
  .component('tvSideMenu', sideMenu)
  .component('tvTile', tile).name;
