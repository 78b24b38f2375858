import type * as angular from 'angular';
import { kinError } from '../errors';
import { firstOf } from '../lists';
import type { Family } from './family';
import { Host, hostOf, setHost } from '../host/host';

type Hook = (() => void) | undefined;

interface Initialisable {
  $onInit?: Hook;
}

/** Brackets the controller's own `$onInit`: its parent is known before, and joined after. */
function initialise(controller: object, hook: Hook): void {
  const host = hostOf(controller) as Host;
  const member = host._bound || host.ended ? undefined : host.member;
  // `undefined` asks for another try; `null` is final.
  let family: Family | null | undefined = null;
  host._bound = true;
  host.app.attempt([
    () => {
      if (member) family = member._prepare();
    },
    () => hook?.call(controller),
    () => {
      if (!member || family === null || member.family) return;
      if (family?._host._bound) member._join(family);
      else {
        // The element is not attached yet, or its parent's constructor is still running.
        host.app.later(() => {
          if (!member.family) member._resolve();
        });
      }
    },
  ]);
}

// An accessor, so that `this.$onInit = …` after the base constructor is bracketed too.
const ON_INIT: PropertyDescriptor & ThisType<Initialisable> = {
  configurable: true,
  get(): Hook {
    const host = hostOf(this) as Host;
    const hook = host._onInit;
    return () => {
      initialise(this, hook);
    };
  },
  set(hook: Hook) {
    (hostOf(this) as Host)._onInit = hook;
  },
};

/** Gives a parent or child controller its host, and hooks into its life without needing `super`. */
export function adopt(
  controller: Initialisable,
  $scope: angular.IScope | undefined,
  $element: JQLite | undefined,
): Host {
  const known = hostOf(controller);
  if (known) return known;
  if (!$scope?.$on || !$element?.on || !$element[0]) {
    const node =
      firstOf([$element, $scope as unknown as JQLite | undefined], (given) => given?.[0]?.nodeType && given[0]) ||
      undefined;
    throw kinError(
      'nosuper',
      `${controller.constructor.name} must inject $scope and $element, and pass them on in that order.`,
      node,
    );
  }
  const host = new Host($scope, $element);
  host._onInit = controller.$onInit;
  setHost(controller, host);
  Object.defineProperty(controller, '$onInit', ON_INIT);
  // $controller() never calls $onInit, and a class field of that name replaces the accessor.
  host.app.later(() => {
    if (!host._bound) initialise(controller, undefined);
  });
  return host;
}
