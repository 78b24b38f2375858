import type angular from 'angular';

/** Outlines, on a grid of 24. */
const PATHS = {
  search: 'M4 10.5a6.5 6.5 0 1 0 13 0a6.5 6.5 0 1 0 -13 0M15.5 15.5L21 21',
  home: 'M4 11l8 -7.5l8 7.5v9h-5.5v-6h-5v6h-5.5z',
  films: 'M3 5h18v14h-18zM7.5 5v14M16.5 5v14M3 9.7h4M3 14.3h4M17 9.7h4M17 14.3h4',
  series: 'M3 8h18v12h-18zM8 3l4 4.5l4 -4.5',
  play: 'M7 4.5l12 7.5l-12 7.5z',
  pause: 'M7 5h2v14h-2zM15 5h2v14h-2z',
  restart: 'M6 5v14M19 5.5l-9.5 6.5l9.5 6.5z',
  rewind: 'M11 6l-7 6l7 6M20 6l-7 6l7 6',
  forward: 'M13 6l7 6l-7 6M4 6l7 6l-7 6',
  add: 'M12 5v14M5 12h14',
  added: 'M4.5 12.5l5 5l10 -11',
  info: 'M3 12a9 9 0 1 0 18 0a9 9 0 1 0 -18 0M12 11v5.5M12 7.5v.1',
  close: 'M6 6l12 12M18 6l-12 12',
  back: 'M11 5l-7 7l7 7M4 12h16',
  space: 'M4 10v5h16v-5',
  erase: 'M9 5.5h12v13h-12l-6 -6.5zM12 9.5l5 5M17 9.5l-5 5',
};

class Icon {
  readonly paths = PATHS;
}

export const icon: angular.IComponentOptions = {
  bindings: { name: '@' },
  controller: Icon,
  template: '<svg viewBox="0 0 24 24" aria-hidden="true"><path ng-attr-d="{{$ctrl.paths[$ctrl.name]}}"/></svg>',
};
