import angular from 'angular';
import { kinError } from '../../../shared/errors';
import { hide } from '../../../shared/non-enumerable';
import { appOf, type App } from '../../../shared/host/app';
import { isScope } from '../../../shared/host/scopes';
import { hasEnded, type Unsubscribe } from '../../../shared/messages/owner';
import { List, type ChildListOptions } from './list';
import { liveLists } from './live-lists';

/** A live list of any values, in the screen order of their elements. */
export interface ChildList<Item> {
  /**
   * The items: first those in the page, then those whose element is detached, then those with none.
   * The array is frozen, and the same until they change.
   */
  readonly items: readonly Item[];
  /**
   * Adds `item` at once, and returns a function that removes it. It also leaves when `$scope` is
   * destroyed or `$element` is removed. An item that is a scope needs no `$scope`. One that is added
   * from several places is listed once, and stays until all of them have ended.
   */
  readonly add: (item: Item, $scope?: angular.IScope | null, $element?: JQLite | Node | null) => Unsubscribe;
  /** Removes `item` at once. A stranger is ignored. */
  readonly remove: (item: Item) => void;
}

const OPTIONS = ['orderBy', 'added', 'removed', 'changed'];
const isGiven = <Value>(value: Value | null | undefined): value is Value => value !== undefined && value !== null;
const doNothing = (): void => {};

function assertOptions(options: unknown): void {
  const choices = OPTIONS.join(', ');
  if (typeof options !== 'object' || angular.isElement(options)) {
    throw kinError('badvalue', `childList() takes a scope, and then an object with any of ${choices}.`);
  }
  for (const name of OPTIONS) {
    const value = (options as Record<string, unknown>)[name];
    if (isGiven(value) && typeof value !== 'function') {
      throw kinError('badhandler', `The option ${name} of childList() must be a function, not ${typeof value}.`);
    }
  }
}

/** It is reported and not thrown, so the list still works. A class's instance may well have other members. */
function reportUnknownOptions(options: object, app: App): void {
  const isLiteral = Object.getPrototypeOf(options) === Object.prototype;
  const unknown = isLiteral && Object.keys(options).find((name) => !OPTIONS.includes(name));
  if (!unknown) return;
  const error = kinError('badvalue', `childList() has no option "${unknown}". Use any of ${OPTIONS.join(', ')}.`);
  app.injector.get('$exceptionHandler')(error);
}

function toElement(given: JQLite | Node): JQLite {
  // angular.element() would take a string for markup or a selector, and jQuery a form for its fields.
  const node = (given as Node).nodeType ? (given as Node) : (given as Partial<JQLite>)[0];
  if (!node?.nodeType) throw kinError('noelement', "The third argument of a list's add() must be an element.");
  return given instanceof angular.element && (given as JQLite).length === 1
    ? (given as JQLite)
    : angular.element([node] as unknown as JQLite);
}

/**
 * Makes a live list that ends with `$scope`, for children that register from a link function.
 * It needs no base class and no `$element`. A service passes `$rootScope`.
 */
export function childList<Item = unknown>(
  $scope: angular.IScope,
  options?: ChildListOptions<Item> | null,
): ChildList<Item> {
  if (!isScope($scope)) throw kinError('badowner', 'childList() needs the scope that it ends with. Pass $scope.');
  assertOptions(options ?? {});
  if (options && !hasEnded($scope)) reportUnknownOptions(options, appOf($scope));
  const list = hasEnded($scope) ? undefined : new List($scope, appOf($scope), options ?? {});
  const none: readonly Item[] = Object.freeze([]);

  const handle: ChildList<Item> = {
    get items() {
      return list?.read() ?? none;
    },
    add(item, scope, element) {
      if (isGiven(scope) && !isScope(scope)) {
        throw kinError('badowner', "The second argument of a list's add() must be a scope: add(item, scope, element).");
      }
      const $element = isGiven(element) ? toElement(element) : undefined;
      const owner = scope ?? (isScope(item) ? item : undefined);
      return !list || (owner && hasEnded(owner)) ? doNothing : list.add(item, owner, $element);
    },
    remove: (item) => list?.remove(item),
  };
  // Items are often scopes, which angular.copy() refuses.
  hide(handle, 'items');
  if (list) liveLists().set(list, handle);
  return handle;
}
