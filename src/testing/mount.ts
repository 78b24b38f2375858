import angular from 'angular';
import { directiveName } from '../shared/host/directive-name';
import { kinError } from '../shared/errors';
import { controllersOn, matchesOn } from '../core/lookup/lookup';
import { didYouMean } from '../shared/near-matches';
import { checkMarkup } from './check-markup';
import { definitionOf, isDirective, override, unknownDirective } from './definitions';
import { digest, injector, newElement, newScope } from './harness';

/** How to mount markup. Controllers are named by their directives. */
export interface MountOptions<Values extends object> {
  /** Values for the scope. */
  scope?: Values;
  /** Fake controllers above the markup, for `^` and `^^` requires. */
  parents?: Record<string, object>;
  /** Fake controllers on the markup's own element, for requires with no prefix. */
  sameElement?: Record<string, object>;
  /** Called with each real controller of that name, after its `$onInit` and before its children link. */
  beforeChildren?: Record<string, (controller: never) => void>;
}

/** Markup that is linked, digested and in the document. */
export interface Mounted<Values extends object = object> {
  /** The first element of the markup, as it is now. */
  readonly element: JQLite;
  readonly scope: angular.IScope & Values;
  /** The first controller of that directive, on or inside the markup. With no name, the first of any. */
  controller<Controller = object>(name?: string): Controller;
  /** Every controller of that directive, in document order. */
  controllers<Controller = object>(name: string): Controller[];
  /** The first element that matches a CSS selector. It throws if there is none. */
  find(selector: string): HTMLElement;
  /** Every element that matches a CSS selector. */
  findAll(selector: string): HTMLElement[];
  /** Sets scope values, and digests. */
  update(values?: Partial<Values>): void;
  /** Destroys the scope and removes the markup. The end of the test does this too. */
  destroy(): void;
}

function setControllers(element: JQLite, controllers: Record<string, object> = {}): void {
  angular.forEach(controllers, (controller, name) => element.data(`$${directiveName(name)}Controller`, controller));
}

function callBeforeChildren(name: string, callback: (controller: never) => void): void {
  const definition = definitionOf(name, (candidate) => candidate.controller);
  const compile = definition.compile;
  override(definition, 'compile', function (this: unknown, ...args) {
    const link = compile?.apply(this, args);
    const { pre, post } = typeof link === 'function' ? { pre: undefined, post: link } : (link ?? {});
    return {
      pre(...linkArgs) {
        callback(linkArgs[1].controller(directiveName(name)) as never);
        pre?.apply(this, linkArgs);
      },
      post: post?.bind(this),
    };
  });
}

/** Links markup in the document, and digests. */
export function mount<Values extends object = Record<string, unknown>>(
  markup: string,
  options: MountOptions<Values> = {},
): Mounted<Values> {
  const scope = newScope(options.scope);
  const container = newElement();
  const root = container[0] as HTMLElement;
  // angular.element() knows what a <tr> or an <option> must be parsed inside.
  container.append(angular.element(markup.trim()));
  checkMarkup(root);
  document.body.appendChild(root);
  container.data('$injector', injector());
  setControllers(container, options.parents);
  angular.forEach(options.beforeChildren ?? {}, (callback, name) => {
    callBeforeChildren(name, callback);
  });

  const link = injector().get('$compile')(container.contents());
  setControllers(container.children(), options.sameElement);
  link(scope);
  digest();

  const findAll = (selector: string): HTMLElement[] => Array.from(root.querySelectorAll<HTMLElement>(selector));
  const controllers = <Controller>(name?: string): Controller[] => {
    const found = ([] as object[]).concat(...findAll('*').map((element) => matchesOn(element, name ?? (() => true))));
    if (name && !found.length && !isDirective(name)) throw unknownDirective(name);
    return [...new Set(found)] as Controller[];
  };
  return {
    get element() {
      return container.children().eq(0);
    },
    scope,
    controllers,
    controller<Controller>(name?: string) {
      const [first] = controllers<Controller>(name);
      if (first) return first;
      const present = ([] as string[]).concat(...findAll('*').map((element) => [...controllersOn(element).keys()]));
      throw kinError(
        'nocontroller',
        `The markup has no controller${name ? ` "${name}".${didYouMean(name, present)}` : '.'}`,
      );
    },
    findAll,
    find(selector) {
      const [first] = findAll(selector);
      if (first) return first;
      throw kinError('noelement', `Nothing in the markup matches "${selector}".`);
    },
    update(values) {
      Object.assign(scope, values);
      digest();
    },
    destroy() {
      scope.$destroy();
      container.remove();
    },
  };
}
