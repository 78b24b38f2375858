import type { Coordinator } from '../tree/coordinator';
import { nameOf, namedAmong } from '../tree/names';
import type { FocusTree } from '../tree/tree';
import type { TrailStep } from './trails';

export interface Found {
  readonly element: HTMLElement;
  /** Whether this is the member itself, so that there is no better one to wait for. */
  readonly isExact: boolean;
}

/** Where a trail leads in a coordinator as it is now: by name, else by position. */
export function followTrail(tree: FocusTree, coordinator: Coordinator, steps: readonly TrailStep[]): Found | undefined {
  const [step, ...rest] = steps;
  const { members } = coordinator;
  if (!step) return undefined;

  const named = step.name === undefined ? undefined : members.find((member) => nameOf(member) === step.name);
  // A list that has become shorter offers its last member, but never another row.
  const member = named ?? members[rest.length ? step.index : Math.min(step.index, members.length - 1)];
  const isSame = !!named || (step.name === undefined && step.index < members.length);
  const nested = member && tree.coordinators.get(member);
  const onTheWay = nested ? followTrail(tree, nested, rest) : leafOf(tree, member, rest);
  if (onTheWay?.isExact && isSame) return onTheWay;

  // The member may have moved to another row. It is not the same one if its own row has yet to come.
  const name = steps[steps.length - 1]?.name;
  const moved = name === undefined ? undefined : namedAmong(tree, members, name).find((other) => tree.isUsable(other));
  if (moved) return { element: moved, isExact: !rest.length || step.name === undefined };
  return onTheWay && { element: onTheWay.element, isExact: false };
}

function leafOf(tree: FocusTree, member: HTMLElement | undefined, rest: readonly TrailStep[]): Found | undefined {
  return member && !rest.length && tree.isUsable(member) ? { element: member, isExact: true } : undefined;
}
