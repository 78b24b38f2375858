// The scope in which the attributes of a widget's element were written.
import type * as angular from 'angular';
import type { Host } from '../shared/host/host';
import type { Lifetime } from '../shared/messages/owner';

export function writtenScopeOf({ scope }: Host): angular.IScope {
  // Only an isolate scope, which inherits nothing, has a `$root` of its own.
  const isIsolate = scope !== scope.$root && Object.prototype.hasOwnProperty.call(scope, '$root');
  return isIsolate ? scope.$parent : scope;
}

/**
 * Stands for `scope` until `life` ends. The watchers, listeners and child scopes that were made
 * through it end then, while `scope` lives on.
 *
 * A child scope would end in the same way, but `ng-click="isOpen = true"` would set a property of the
 * child, and `$parent` would be one level out.
 */
export function borrowScope(scope: angular.IScope, life: Lifetime): angular.IScope {
  const loan = scope.$new();
  life.onEnd(() => loan.$destroy());
  const methods = new Map<string | symbol, unknown>();
  methods.set('$on', loan.$on.bind(loan));
  methods.set('$new', loan.$new.bind(loan));
  methods.set('$destroy', loan.$destroy.bind(loan));
  // These walk the tree of scopes until they are back at `this`, and would never meet a proxy.
  methods.set('$digest', scope.$digest.bind(scope));
  methods.set('$broadcast', scope.$broadcast.bind(scope));
  // `$watchGroup` and `$watchCollection` come through here too.
  methods.set('$watch', (...watch: Parameters<angular.IScope['$watch']>) => {
    const unwatch = scope.$watch(...watch);
    loan.$on('$destroy', unwatch);
    return unwatch;
  });
  return new Proxy(scope, { get: (target, name) => methods.get(name) ?? (Reflect.get(target, name) as unknown) });
}
