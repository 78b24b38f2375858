import angular from 'angular';
import kinModule from 'angular-kin';

declare global {
  interface Window {
    /** What the example's bundle exports, if it has one. */
    example?: { default: string };
  }
}

type Modules = NonNullable<Parameters<typeof angular.bootstrap>[1]>;

const debugInfoOff = [
  '$compileProvider',
  (provider: angular.ICompileProvider) => void provider.debugInfoEnabled(false),
];

/** Starts an app as production would. */
export function start(element: Element, modules: Modules): void {
  angular.bootstrap(element, [...modules, debugInfoOff], { strictDi: true });
}

export function startExample(element: Element): void {
  // An example with `ng-app` starts itself.
  if (!element.querySelector('[ng-app]')) start(element, [window.example?.default ?? kinModule]);
}
