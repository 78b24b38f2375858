// What the definition of a child's directive says about its parent.
import type * as angular from 'angular';
import { directiveName } from '../../shared/host/directive-name';
import { perApp } from '../../shared/host/app';
import type { Host } from '../../shared/host/host';
import { definitionsNamed, nameOfController } from '../lookup/lookup';
import { ChildDirective } from './directives';

/** One entry of a `require` that looks up the tree. */
export interface Requirement {
  /** The name of the directive. */
  readonly name: string;
  /** Its key, if the `require` is an object. */
  readonly key: string | undefined;
  /** Whether it has `^^`, which does not look at the child's own element. */
  readonly skipsOwnElement: boolean;
}

export interface Declared {
  readonly controller?: unknown;
  readonly requirements: readonly Requirement[];
  /** Whether it is a `ChildDirective` that is not optional. Its `require` always is, to get past `ctreq`. */
  readonly needsParent: boolean;
  /** The binding that has the name `parent`, such as `'=?'`. */
  readonly parentBinding: string | undefined;
}

const NOTHING: Declared = { requirements: [], needsParent: false, parentBinding: undefined };
const declaredByName = perApp(() => new Map<string, Declared[]>());

function requirementsOf({ require = [] }: angular.IDirective): Requirement[] {
  const entries: [key: string | undefined, text: string][] =
    typeof require === 'string' || Array.isArray(require)
      ? ([] as string[]).concat(require).map((text) => [undefined, text])
      : Object.keys(require).map((key) => [key, require[key] as string]);
  return entries
    .filter(([, text]) => text.includes('^'))
    .map(([key, text]) => ({ key, name: text.replace(/^[?^]+/, ''), skipsOwnElement: text.includes('^^') }));
}

function parentBindingOf({ bindToController, scope }: angular.IDirective): string | undefined {
  const bindings = bindToController === true ? scope : bindToController;
  return typeof bindings === 'object' ? bindings.parent?.trim() : undefined;
}

function read(definition: angular.IDirective): Declared {
  return {
    controller: definition.controller,
    requirements: requirementsOf(definition),
    needsParent: definition instanceof ChildDirective && !definition.optional,
    parentBinding: parentBindingOf(definition),
  };
}

/** What the directive of a controller declares. One that `$controller()` made has no directive. */
export function declaredFor(controller: object, { node, app }: Host): Declared {
  const name = nameOfController(node, controller);
  if (!name) return NOTHING;
  const known = declaredByName(app);
  let all = known.get(name);
  if (!all) {
    all = definitionsNamed(name, app.injector)
      .filter((definition) => definition.controller)
      .map(read);
    known.set(name, all);
  }
  // Several directives may share a name.
  return all.find((each) => each.controller === controller.constructor) ?? all[0] ?? NOTHING;
}

/** As `Declared.parentBinding`, for an isolate scope. Its directive may have no controller to be found by. */
export function parentBindingOfScope(scope: angular.IScope): string | undefined {
  type Bindings = Partial<Record<string, { mode: string; optional: boolean; attrName: string }>>;
  const binding = (scope as { $$isolateBindings?: Bindings | null }).$$isolateBindings?.parent;
  return binding && `${binding.mode}${binding.optional ? '?' : ''}${binding.attrName}`;
}

/** Whether AngularJS keeps `parent` in step with the markup. An optional binding with no attribute does nothing. */
export function isParentBound(parentBinding: string | undefined, node: Node): boolean {
  if (!parentBinding) return false;
  const attribute = parentBinding.replace(/^[@&=<*?\s]+/, '') || 'parent';
  const written = Array.from((node as Partial<Element>).attributes ?? [], ({ name }) => name.replace(/^ng-attr-/, ''));
  return /^[=&][^?]*$/.test(parentBinding) || written.map(directiveName).includes(attribute);
}
