import { kinError, tagOf } from '../../shared/errors';
import { matchesOn } from '../lookup/lookup';
import type { Class, Match } from '../lookup/match';
import { ancestorsOf, isPresent } from '../../shared/host/nodes';
import { firstOf } from '../../shared/lists';
import { familyOf } from './family';

/** A directive's name or a class. Without one, any parent that accepts the child will do. */
export type ParentKind = string | Class<object> | undefined;

function adviceFor(node: Node, kind: ParentKind): string {
  const match: Match<unknown> = kind ?? { where: familyOf };
  const holdsMatch = (other: Node): boolean => matchesOn(other, match).length > 0;
  const above = ancestorsOf(node).find(holdsMatch);
  if (above && kind) return `Element data fences it off from ${tagOf(above)}: move it, or make the parent optional.`;
  if (above) return `${tagOf(above)} does not accept it: put it inside one that does.`;
  if (holdsMatch(node)) return 'It is on the same element: move the child inside.';
  if (firstOf(node.parentNode?.childNodes ?? [], holdsMatch)) {
    return 'It is a sibling: move the child inside, or use kin-parent or kin-coordinator.';
  }
  if (isPresent(node)) return 'Put it inside one, or make the parent optional.';
  return 'The element is not attached yet: put it inside one before linking it.';
}

export function noParentError(node: Node, kind: ParentKind): Error {
  const name = typeof kind === 'string' ? kind : kind?.name;
  return kinError('noparent', `has no parent ${name ? `"${name}" ` : ''}above it. ${adviceFor(node, kind)}`, node);
}
