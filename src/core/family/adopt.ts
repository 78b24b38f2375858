// Gives a controller its roles, and hooks into its life without needing `super`.
import angular from 'angular';
import { kinError } from '../../shared/errors';
import { hide, setHidden } from '../../shared/non-enumerable';
import { hostOf, setHost } from '../../shared/host/host';
import { controllersOn } from '../lookup/lookup';
import { clashError } from './clash';
import { ControllerHost } from './controller-host';
import { Family, familyOf } from './family';
import { checkInject } from './inject-check';
import { Member, memberOf } from './member';

type Hook = ControllerHost['onInit'];

const hasOwn = (holder: object, name: string): boolean => Object.prototype.hasOwnProperty.call(holder, name);

function controllerHostOf(controller: object): ControllerHost | undefined {
  const host = hostOf(controller);
  return host instanceof ControllerHost ? host : undefined;
}

/** Hides the fields that lead to the controller's scope, element and parent, under whatever names it keeps them. */
function hideLinks(controller: object, { scope, node }: ControllerHost): void {
  for (const name of Object.keys(controller)) {
    // By its descriptor, since a getter might do anything.
    const value: unknown = Object.getOwnPropertyDescriptor(controller, name)?.value;
    const isElement = value === node || (value instanceof angular.element && (value as JQLite)[0] === node);
    if (value === scope || isElement || (name === 'parent' && memberOf(controller))) hide(controller, name);
  }
}

/** Brackets the controller's own `$onInit`, the one hook that follows bindings and `require` in every version. */
function initialise(controller: object, host: ControllerHost, hook: Hook, args: unknown[] = []): unknown {
  let result: unknown;
  const onInit = (): void => {
    result = hook?.apply(controller, args);
    if (hook) hideLinks(controller, host);
  };
  const member = host.isBound || host.ended ? undefined : memberOf(controller);
  host.isBound = true;
  hideLinks(controller, host);
  if (member) member.initialise(onInit);
  else host.app.attempt([onInit]);
  return result;
}

// An accessor, so that `this.$onInit = …` after the base constructor is bracketed too.
const ON_INIT: PropertyDescriptor & ThisType<{ $kin: ControllerHost }> = {
  configurable: true,
  enumerable: false,
  get(): Hook {
    const hook = this.$kin.onInit;
    return (...args) => initialise(this, this.$kin, hook, args);
  },
  set(hook: Hook) {
    this.$kin.onInit = hook;
  },
};

function assertLocals(controller: object, $scope?: Partial<angular.IScope>, $element?: Partial<JQLite>): void {
  if ($scope?.$on && $element?.on && $element[0]) return;
  // The two may have been swapped.
  const node = [$element, $scope as Partial<JQLite> | undefined]
    .map((given) => given?.[0])
    .find((first) => first?.nodeType);
  const message = `${controller.constructor.name} must inject $scope and $element, and pass them on in that order.`;
  throw kinError('nosuper', message, node);
}

/** A scope inherits from the scope above it, and would share that one's roles, hooks and parent. */
function assertNoInheritedRole(controller: object, $element?: Partial<JQLite>): void {
  if (!controllerHostOf(controller) || hasOwn(controller, '$kin')) return;
  const problem =
    'cannot make a parent or a child of an object that inherits from another one, as a child scope does. ' +
    'Pass its controller or an isolate scope';
  throw clashError(problem, $element?.[0]);
}

/** Only its own roles end with a controller: a scope above it may have taken one since. */
function endRoles(controller: object, { app }: ControllerHost): void {
  app.attempt([
    () => hasOwn(controller, '$kinFamily') && familyOf(controller)?.disband(),
    () => hasOwn(controller, '$kinMember') && memberOf(controller)?.depart(),
  ]);
}

function adopt(controller: { $onInit?: Hook }, $scope: angular.IScope, $element: JQLite): ControllerHost {
  const known = controllerHostOf(controller);
  if (known) return known;
  assertLocals(controller, $scope, $element);
  const host = new ControllerHost($scope, $element);
  host.onInit = controller.$onInit;
  setHost(controller, host);
  Object.defineProperty(controller, '$onInit', ON_INIT);
  checkInject(controller, host);
  host.onEnd(() => endRoles(controller, host));
  // $controller() never calls $onInit, and a class field of that name replaces the accessor.
  host.app.later(() => {
    if (!host.isBound) initialise(controller, host, undefined);
  });
  return host;
}

/**
 * While a class is constructed, AngularJS may hold a blank stand-in for it. Children that the
 * constructor transcludes must find the real one.
 */
function replaceStandIn(controller: object, $element: JQLite, node: Node): void {
  const controllers = controllersOn(node);
  if (controller.constructor === Object || Array.from(controllers.values()).includes(controller)) return;
  const name = Array.from(controllers.keys()).find((key) => {
    const other = controllers.get(key);
    return other?.constructor === controller.constructor && !hostOf(other);
  });
  if (name) $element.data(`$${name}Controller`, controller);
}

export function makeParent(controller: object, $scope: angular.IScope, $element: JQLite): Family {
  assertNoInheritedRole(controller, $element);
  const known = familyOf(controller);
  if (known) return known;
  const host = adopt(controller, $scope, $element);
  const family = new Family(controller, host);
  setHidden(controller, '$kinFamily', family);
  replaceStandIn(controller, $element, host.node);
  return family;
}

export function makeChild(controller: object, $scope: angular.IScope, $element: JQLite): void {
  assertNoInheritedRole(controller, $element);
  if (memberOf(controller)) return;
  const host = adopt(controller, $scope, $element);
  setHidden(controller, '$kinMember', new Member(controller, host));
}
