import angular from 'angular';
import ariaModule from 'angular-kin/aria';
import { service, settled } from '../support/app';

let root;

afterEach(() => {
  root?.remove();
  root = undefined;
});

/** Loads `kin.aria` and other modules, and hands the provider to `configure`. */
export function load(configure = () => {}, ...modules) {
  angular.mock.module(ariaModule, ...modules, ['kinAriaProvider', (aria) => void configure(aria)]);
  if (!window.__karma__.config.setting.modules?.includes('ngAria')) return;
  angular.mock.module(['$ariaProvider', (ngAria) => void ngAria.config({ bindRoleForClick: false })]);
}

/** Links markup where it stands in the page, as `ng-app` does. Returns a function that changes the scope. */
export async function start(markup, values) {
  root = angular.element(document.body.appendChild(document.createElement('div')));
  root[0].innerHTML = markup;
  const scope = Object.assign(service('$rootScope'), values);
  service('$compile')(root)(scope);
  const change = (changed) => {
    scope.$apply(() => Object.assign(scope, changed));
    return settled();
  };
  await change();
  return change;
}

/** One attribute of each element with these ids, with `-` for none. */
export const read = (name, ids) =>
  ids
    .split(' ')
    .map((id) => Element.prototype.getAttribute.call(document.getElementById(id), name) ?? '-')
    .join(' ');
