import type * as angular from 'angular';
import { kinError, tagOf } from '../errors';
import type { Host } from '../host/host';
import { controllersOn, definitionsNamed, directiveName, matchesOn } from '../host/lookup';
import type { Class, Match } from '../host/match';
import { ancestorsOf, isPresent } from '../host/nodes';
import { firstOf } from '../lists';
import { ChildDirective } from './directives';
import { familyOf } from './family';

/** What a child asks of the DOM above it. */
export interface Need {
  /** A directive's name or a class. Without one, any parent that accepts the child will do. */
  readonly kind: string | Class<object> | undefined;
  readonly isOptional: boolean;
}

interface ChildStatics {
  parentType?: Class<object>;
  parentOptional?: boolean;
}

/** What a child with no `require` and no `kin-parent` asks for. A branch may be the root. */
export function needOfClass(child: object): Need {
  const { parentType, parentOptional } = child.constructor as ChildStatics;
  return { kind: parentType, isOptional: parentOptional ?? !!familyOf(child) };
}

function needOfDefinition(definition: angular.IDirective): Need | undefined {
  // Its `require` is always optional, to get past `ctreq`.
  if (definition instanceof ChildDirective) {
    return { kind: directiveName(definition.parent), isOptional: definition.optional };
  }
  const required = (definition.require as { parent?: string } | undefined)?.parent;
  // Without a `^` it is for the child's own element, which no move changes.
  return required?.includes('^') ? { kind: required.replace(/^[?^]+/, ''), isOptional: true } : undefined;
}

/** What a child's `require` asks for. AngularJS looks only once, perhaps before the element is attached. */
export function needOfRequire(child: object, { node, app }: Host): Need | undefined {
  const controllers = controllersOn(node);
  const name = Array.from(controllers.keys()).find((key) => controllers.get(key) === child);
  return name ? firstOf(definitionsNamed(name, app.injector), needOfDefinition) : undefined;
}

function adviceFor(node: Node, match: Match<unknown>): string {
  const holdsMatch = (other: Node): boolean => matchesOn(other, match).length > 0;
  const declining = ancestorsOf(node).find(holdsMatch);
  if (declining) return `${tagOf(declining)} does not accept it: put it inside one that does.`;
  if (holdsMatch(node)) return 'It is on the same element: move the child inside.';
  if (firstOf(node.parentNode?.childNodes ?? [], holdsMatch)) {
    return 'It is a sibling: move the child inside, or use kin-parent or kin-coordinator.';
  }
  if (isPresent(node)) return 'Put it inside one, or make the parent optional.';
  return 'The element is not attached yet: put it inside one before linking it.';
}

export function noParentError(node: Node, { kind }: Need): Error {
  const name = typeof kind === 'string' ? kind : kind?.name;
  const advice = adviceFor(node, kind ?? { where: familyOf });
  return kinError('noparent', `has no parent ${name ? `"${name}" ` : ''}above it. ${advice}`, node);
}
