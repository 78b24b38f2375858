// One part of a directive on its own: its controller, or its link function.
import angular from 'angular';
import { kinError } from '../shared/errors';
import { directiveName } from '../shared/host/directive-name';
import { definitionOf, type Which } from './definitions';
import { injector, newElement, newScope } from './harness';

/** What both `createController` and `callLink` take. */
export interface IsolateOptions {
  /** Values for the scope. */
  scope?: object;
  /** Attributes, by their normalised names. */
  attrs?: Record<string, string>;
  /** The controllers that the directive requires, by directive name. An optional one may be left out. */
  controllers?: Record<string, object>;
  /** Chooses among directives of one name. */
  which?: Which;
}

/** How to build a controller. */
export interface ControllerOptions extends IsolateOptions {
  /** Injected in place of services. */
  locals?: Record<string, unknown>;
  /** Set on the controller before `$onInit`. */
  bindings?: object;
  /** `false` leaves `$onChanges` and `$onInit` for the test to call. */
  init?: boolean;
}

/** What a link function was called with. */
export interface Linked {
  readonly scope: angular.IScope;
  readonly element: JQLite;
  readonly attrs: angular.IAttributes;
}

/** Fills in a `require` of any shape, as `$compile` would. */
function resolveRequire(require: unknown, name: string, given: Record<string, object>): unknown {
  if (Array.isArray(require)) return require.map((each) => resolveRequire(each, name, given));
  if (typeof require !== 'string') {
    const resolved: Record<string, unknown> = {};
    angular.forEach(require, (each: unknown, key: string) => (resolved[key] = resolveRequire(each, name, given)));
    return require && resolved;
  }
  const wanted = require.replace(/^[?^]+/, '');
  const key = Object.keys(given).find((other) => directiveName(other) === wanted);
  if (key) return given[key];
  if (require.includes('?')) return null;
  throw kinError('nocontroller', `"${name}" requires "${wanted}". Pass one as controllers.${wanted}.`);
}

/** A real `Attributes`, so that `$observe` and `$set` work. Only `$compile` can make one. */
function newAttributes(element: JQLite): angular.IAttributes {
  const borrowed = definitionOf('ngCloak', 0);
  const { compile } = borrowed;
  let prototype: unknown;
  borrowed.compile = (_, attrs) => void (prototype = Object.getPrototypeOf(attrs));
  try {
    injector().get('$compile')(newElement('<div ng-cloak></div>'));
  } finally {
    borrowed.compile = compile;
  }
  const attrs = Object.assign(Object.create(prototype as object) as angular.IAttributes, {
    $attr: {},
    $$element: element,
  });
  for (const { name, value } of Array.from((element[0] as Element).attributes)) attrs[attrs.$normalize(name)] = value;
  return attrs;
}

function prepare(options: IsolateOptions, markup?: string): Linked {
  const element = newElement(markup);
  return { scope: newScope(options.scope), element, attrs: Object.assign(newAttributes(element), options.attrs) };
}

/** Builds a directive's controller with no template and no document. */
export function createController<Controller = object>(name: string, options: ControllerOptions = {}): Controller {
  const definition = definitionOf(name, options.which);
  if (!definition.controller) throw kinError('nocontroller', `The directive "${name}" has no controller.`);
  const { scope, element, attrs } = prepare(options);
  const locals = { $scope: scope, $element: element, $attrs: attrs, $transclude: undefined, ...options.locals };
  const $controller = injector().get<(...args: unknown[]) => angular.IController>('$controller');
  // angular-mocks sets bindings given this way at the moment that this version of AngularJS would.
  const controller = $controller(definition.controller, locals, options.bindings ?? {}, definition.controllerAs);
  element.data(`$${directiveName(name)}Controller`, controller);

  const { require } = definition;
  if (definition.bindToController && typeof require === 'object' && !Array.isArray(require)) {
    Object.assign(controller, resolveRequire(require, name, options.controllers ?? {}));
  }
  if (options.init !== false) {
    const changes: angular.IOnChangesObject = {};
    angular.forEach(options.bindings, (currentValue: unknown, key: string) => {
      changes[key] = { currentValue, previousValue: undefined, isFirstChange: () => true };
    });
    controller.$onChanges?.(changes);
    controller.$onInit?.();
  }
  if (controller.$onDestroy) scope.$on('$destroy', () => controller.$onDestroy?.());
  return controller as Controller;
}

/** Calls a directive's link functions alone: no controller is built and no template is compiled. */
export function callLink(name: string, options: IsolateOptions & { element?: string } = {}): Linked {
  const definition = definitionOf(name, options.which);
  const linked = prepare(options, options.element);
  const { scope, element, attrs } = linked;
  const noTransclude = undefined as unknown as angular.ITranscludeFunction;
  const link = definition.compile?.(element, attrs, noTransclude);
  if (!link)
    throw kinError('nolink', `The directive "${name}" has no link function. Use createController() or mount().`);
  const controllers = resolveRequire(definition.require, name, { [directiveName(name)]: {}, ...options.controllers });
  for (const phase of typeof link === 'function' ? [link] : [link.pre, link.post]) {
    phase?.call(definition, scope, element, attrs, controllers as angular.IController, noTransclude);
  }
  return linked;
}
