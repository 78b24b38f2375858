import { kinError, tagOf } from '../errors';
import { firstOf } from '../lists';
import { isPresent } from './document-order';
import type { Family } from './family';
import { hostOf, type Host } from '../host/host';
import { controllersOn, findAncestor, matchesOn, type Class, type Match } from '../host/lookup';

/** What a child asks of the DOM above it. */
export interface Need {
  readonly _match: Match<unknown>;
  readonly _optional?: boolean;
}

interface ChildStatics {
  parentType?: Class<unknown>;
  parentOptional?: boolean;
}

const isParent = (controller: object): boolean => !!hostOf(controller)?.family;

/** What a child with no `require` and no `kin-parent` asks for. A branch may be the root. */
export function ownNeed(controller: object, host: Host): Need {
  const { parentType, parentOptional } = controller.constructor as ChildStatics;
  return { _match: parentType ?? isParent, _optional: parentOptional ?? !!host.family };
}

/** What a `ChildDirective` asks for. Its `require` is always optional, to get past `ctreq`. */
export function directiveNeed(controller: object, host: Host): Need | undefined {
  const injector = host.app.injector;
  let need: Need | undefined;
  controllersOn(host.node).forEach((other, name) => {
    if (other !== controller || !injector.has(name + 'Directive')) return;
    need = firstOf(injector.get<{ _need?: Need }[]>(name + 'Directive'), (definition) => definition._need);
  });
  return need;
}

export function requireFamily(parent: object, child: Node): Family {
  const family = hostOf(parent)?.family;
  if (family) return family;
  const holder = (node: Node | null): string =>
    !node ? 'a parent' : matchesOn(node, (other) => other === parent).length ? tagOf(node) : holder(node.parentNode);
  throw kinError(
    'notparent',
    `cannot join ${holder(child)}, whose controller must extend ParentController or call asParent().`,
    child,
  );
}

export function findParent(node: Node, need: Need, child: object): object | null {
  if (need._match !== isParent) return findAncestor(node, need._match as Match<object>);
  return findAncestor(node, (controller: object) => {
    const family = hostOf(controller)?.family;
    return family && (!family._host._bound || !family.controller.acceptsChild || family.controller.acceptsChild(child));
  });
}

export function noParentError(node: Node, { _match: match }: Need): Error {
  const wanted = typeof match === 'string' ? match : match === isParent ? '' : match.name;
  const holds = (other: Node): boolean => matchesOn(other, match).length > 0;
  const fix = holds(node)
    ? 'It is on the same element: move the child inside.'
    : firstOf(node.parentNode?.childNodes ?? [], holds)
      ? 'It is a sibling: move the child inside, or use kin-parent or kin-coordinator.'
      : isPresent(node)
        ? 'Put it inside one, or make the parent optional.'
        : 'The element is not attached yet: put it inside one before linking it.';
  return kinError('noparent', `has no parent ${wanted && `"${wanted}" `}above it. ${fix}`, node);
}
