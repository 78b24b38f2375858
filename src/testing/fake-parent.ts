import { asParent, type Parent } from 'angular-kin';
import { newElement, newScope } from './harness';

/** A working parent that keeps a record. */
export interface FakeParent<Child = object> extends Parent<Child> {
  /** Each child that has joined, in the order of joining. */
  readonly joined: Child[];
  /** Each child that has left, in the order of leaving. */
  readonly left: Child[];
}

/** Stands in for a `ParentController`. `members` are the methods and routes that the child uses. */
export function fakeParent<Child = object, Members extends object = object>(
  members?: Members,
): FakeParent<Child> & Members {
  const record = { joined: [] as Child[], left: [] as Child[] };
  const parent = asParent<Child>(Object.assign(record, members), newScope(), newElement());
  parent.childEvents.added.on((child) => record.joined.push(child as Child));
  parent.childEvents.removed.on((child) => record.left.push(child as Child));
  // No directive does this for it, and a child waits for its parent's `$onInit`.
  (parent as { $onInit?: () => void }).$onInit?.();
  return parent as FakeParent<Child> & Members;
}
