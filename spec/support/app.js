import angular from 'angular';
import kinModule from 'angular-kin';

/** Loads `kin`, and registers components (objects) and directives (factories) for one test. */
export function define(definitions = {}, ...modules) {
  angular.mock.module(kinModule, ...modules, [
    '$compileProvider',
    ($compileProvider) => {
      for (const [name, definition] of Object.entries(definitions)) {
        const isFactory = typeof definition === 'function' || Array.isArray(definition);
        $compileProvider[isFactory ? 'directive' : 'component'](name, definition);
      }
    },
  ]);
}

export function service(name) {
  let found;
  angular.mock.inject([name, (instance) => (found = instance)]);
  return found;
}

/** Collects the messages of what reaches `$exceptionHandler`, as a real app's handler would log them. */
export function logErrors() {
  const errors = [];
  angular.mock.module({ $exceptionHandler: (error) => errors.push(error.message) });
  return errors;
}

export function countWatchers(scope = service('$rootScope')) {
  let count = scope.$$watchers?.length ?? 0;
  for (let child = scope.$$childHead; child; child = child.$$nextSibling) count += countWatchers(child);
  return count;
}

/** Counts the digests from now on. */
export function countDigests() {
  const root = service('$rootScope');
  const counter = { count: 0 };
  root.$digest = function () {
    counter.count++;
    return Object.getPrototypeOf(root).$digest.call(this);
  };
  return counter;
}

/** Runs the digest that `$evalAsync` has asked for, if it has. */
export function flushDeferred() {
  const $browser = service('$browser');
  if ($browser.deferredFns.length) $browser.defer.flush();
}

/** Waits for observers and microtasks. */
export const settled = () => new Promise((resolve) => setTimeout(resolve));

/** Turns real animations on, for markup inside the body. Each leave lasts until `finish` is called. */
export function animate() {
  const style = document.head.appendChild(document.createElement('style'));
  style.textContent = '.animated.ng-leave { transition: opacity 60s }';
  angular.mock.module('ngAnimate', { $rootElement: angular.element(document.body) });
  const frames = () => {
    for (let round = 0; round < 5; round++) {
      if (service('$$rAF').queue.length) service('$$rAF').flush();
      service('$rootScope').$digest();
    }
  };
  return {
    start() {
      service('$animate').enabled(true);
      frames();
    },
    frames,
    finish() {
      frames();
      service('$timeout').flush();
      frames();
      style.remove();
    },
  };
}
