// A subclass inherits `$inject`. If it takes more parameters, AngularJS leaves them undefined without a word.
import type * as angular from 'angular';
import { kinError } from '../../shared/errors';
import { perApp } from '../../shared/host/app';
import type { Host } from '../../shared/host/host';
import { controllersOn, definitionsNamed } from '../lookup/lookup';

interface Constructor {
  readonly name: string;
  readonly length: number;
  readonly $inject?: readonly string[];
}

export const BASE_INJECT: readonly string[] = ['$scope', '$element'];

/** Classes whose inherited `$inject` has been read. AngularJS does not read that of a class in an inline array. */
const heirs = new WeakSet();
const warnedOf = perApp(() => new WeakSet());

const hasOwnInject = (type: Constructor): boolean => Object.prototype.hasOwnProperty.call(type, '$inject');

/** Gives a class a `$inject` that notes which subclasses rely on it. They assign their own as usual. */
export function defineInject(owner: object, names: readonly string[]): void {
  Object.defineProperty(owner, '$inject', {
    configurable: true,
    enumerable: true,
    get(this: object) {
      if (this !== owner) heirs.add(this);
      return names;
    },
    set(this: object, others: readonly string[]) {
      defineInject(this, others);
    },
  });
}

/** How many parameters a class takes without a `$inject` of its own. With none, it passes its arguments on. */
function unannotatedLength(type: Constructor | null): number {
  if (!type || hasOwnInject(type)) return 0;
  return type.length || unannotatedLength(Object.getPrototypeOf(type) as Constructor | null);
}

/** Warns if AngularJS, given this class bare, would leave a parameter out. */
export function warnOfShortInject(type: Constructor, injector: angular.auto.IInjectorService, node?: Node): void {
  const { name, $inject } = type;
  const taken = unannotatedLength(type);
  if (!$inject || taken <= $inject.length) return;
  const message =
    `${name || 'The class'} takes ${taken} parameters, but the $inject that it inherits names only ` +
    `${$inject.length}, so the rest are undefined. Give it a static $inject of its own.`;
  injector.get('$log').warn(kinError('noinject', message, node).message);
}

/** A static field replaces the `$inject` that takes notes, but a directive's definition still tells. */
function isBareInDefinition(type: Constructor, { node, app }: Host): boolean {
  return Array.from(controllersOn(node).keys()).some((name) =>
    definitionsNamed(name, app.injector).some((definition) => definition.controller === type),
  );
}

/** Warns, once for each class, of a controller that is being constructed with parameters left out. */
export function checkInject(controller: object, host: Host): void {
  const type = controller.constructor as Constructor | undefined;
  if (!type || unannotatedLength(type) <= BASE_INJECT.length) return;
  const warned = warnedOf(host.app);
  if (warned.has(type) || !(heirs.has(type) || isBareInDefinition(type, host))) return;
  warned.add(type);
  warnOfShortInject(type, host.app.injector, host.node);
}
