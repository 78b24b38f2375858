import type { Parent } from '../family/controllers';
import { hostOf } from '../host/host';
import { controllersOn } from '../host/lookup';
import type { Class } from '../host/match';
import { ancestorsOf } from '../host/nodes';
import type { KinController } from '../messages/owner';
import { hostOfOwner } from './owner';

interface Hooks {
  acceptsChild?(child: object): unknown;
  childAdded?(child: object): void;
  childRemoved?(child: object): void;
}

function isWillingParent(controller: object, child: object): boolean {
  const isParent = !!hostOf(controller) && 'children' in controller && 'register' in controller;
  const hooks: Hooks = controller;
  return isParent && (!hooks.acceptsChild || !!hooks.acceptsChild(child));
}

function hasWillingParentAbove(node: Node, child: object): boolean {
  return ancestorsOf(node).some((above) =>
    Array.from(controllersOn(above).values()).some((other) => isWillingParent(other, child)),
  );
}

/**
 * For a parent whose panels hold other people's markup: it has no children but instances of `type`, and
 * its hooks hear of no others. Another child joins a parent further up. Where there is none, it is left
 * without a parent, and that is no error. Call it in the constructor; it defines `acceptsChild`.
 */
export function acceptOnly(parent: KinController, type: Class<object>): void {
  const { node } = hostOfOwner(parent);
  const hooks = parent as Parent & Hooks;
  const childAdded = hooks.childAdded?.bind(parent);
  const childRemoved = hooks.childRemoved?.bind(parent);

  // A child that every parent declines is an error, so the last one takes it and lets it go.
  hooks.acceptsChild = (child) => child instanceof type || !hasWillingParentAbove(node, child);
  hooks.childAdded = (child) => (child instanceof type ? childAdded?.(child) : hooks.unregister(child));
  hooks.childRemoved = (child) => child instanceof type && childRemoved?.(child);
}
