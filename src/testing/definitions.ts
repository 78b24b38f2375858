import type * as angular from 'angular';
import { kinError } from '../shared/errors';
import { directiveName } from '../shared/host/directive-name';
import { didYouMean } from '../shared/near-matches';
import { directiveModules } from './catalogue';
import { afterTest, injector } from './harness';

/** Chooses among directives of one name: by order of registration, or by a test. */
export type Which = number | ((definition: angular.IDirective) => unknown);

export function isDirective(name: string): boolean {
  return injector().has(directiveName(name) + 'Directive');
}

/** What is likely to be wrong with a name that is no directive; nothing if there is no clue. */
export function hintFor(written: string): string {
  const name = directiveName(written);
  const modules = directiveModules();
  const module = modules.get(name);
  return module
    ? ` It is in the module "${module}": load that with angular.mock.module().`
    : didYouMean(name, [...modules.keys()]);
}

export function unknownDirective(name: string): Error {
  return kinError(
    'unknowndirective',
    `There is no directive "${directiveName(name)}".${hintFor(name) || ' Load its file and its module.'}`,
  );
}

/** The very array that `$compile` reads, so a change to it holds for this injector. */
export function definitionsOf(name: string): angular.IDirective[] {
  if (!isDirective(name)) throw unknownDirective(name);
  return injector().get(directiveName(name) + 'Directive');
}

/** A directive's or component's definition, as AngularJS has completed it. */
export function definitionOf(name: string, which?: Which): angular.IDirective {
  const all = definitionsOf(name);
  const chosen = all.filter((definition, index) =>
    typeof which === 'function' ? which(definition) : (which ?? index) === index,
  );
  if (chosen[0] && chosen.length === 1) return chosen[0];
  const listing = all.map(
    (definition, index) =>
      `${index} (restrict ${String(definition.restrict)}, priority ${String(definition.priority)})`,
  );
  throw kinError(
    'ambiguous',
    `${chosen.length} directives named "${name}" match. Choose one with \`which\`: ${listing.join(', ')}.`,
  );
}

/** Sets a field of a definition until the test ends: an injector may be shared between tests. */
export function override<Key extends keyof angular.IDirective>(
  definition: angular.IDirective,
  key: Key,
  value: angular.IDirective[Key],
): void {
  const original = definition[key];
  definition[key] = value;
  afterTest(() => (definition[key] = original));
}

/** Gives a directive another controller, for this test. Call it before `mount`. */
export function replaceController(
  name: string,
  controller: NonNullable<angular.IDirective['controller']>,
  which?: Which,
): void {
  override(definitionOf(name, which), 'controller', controller);
}

/** Reduces directives to their bindings, for this test: no template, no link, an empty controller. */
export function stubDirectives(...names: string[]): void {
  for (const definitions of names.map(definitionsOf)) {
    const originals = definitions.slice();
    originals.forEach((original: angular.IDirective & { name?: string }, index) => {
      const { name, restrict, priority, scope, bindToController, controllerAs } = original;
      const stub = { name, restrict, priority, scope, bindToController, controllerAs, index };
      definitions[index] = { ...stub, controller: function Stub(): void {} };
    });
    afterTest(() => definitions.splice(0, definitions.length, ...originals));
  }
}
