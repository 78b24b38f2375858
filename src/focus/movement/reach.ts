// Going to the best neighbour can leave a member that no arrow leads to. This closes such gaps.
//
// Members are numbered from the top. Left and Right always go to the best neighbour. Up does too,
// unless the member just before would then be out of reach: then it goes there. So each member
// reaches all that come before it. Down does likewise where it has no neighbour further on, so each
// member also reaches the next.
import { DOWN, LEFT, lowest, RIGHT, UP, type Heading } from '../geometry';
import { NONE, stepInLine, type Members } from './line';

export interface Neighbours extends Members {
  /** The best neighbour in a direction. */
  readonly next: (from: number, heading: Heading) => number;
}

/** Ways on from a member. They are functions because most searches end before they need them all. */
type Ways = (index: number) => (() => number)[];

/** Searches nearest first, so that in a tidy layout it takes a step or two. */
function leadsTo(goal: number, starts: number[], waysFrom: Ways): boolean {
  const seen = new Set([NONE]);
  const open: number[] = [];
  const visit = (index: number): boolean => {
    if (!seen.has(index)) open.push(index);
    seen.add(index);
    return index === goal;
  };
  const takeNearest = (): number | undefined => {
    const nearest = lowest(open, (index) => Math.abs(index - goal));
    return nearest === undefined ? undefined : open.splice(open.indexOf(nearest), 1)[0];
  };
  if (starts.some(visit)) return true;
  for (let at = takeNearest(); at !== undefined; at = takeNearest()) {
    if (waysFrom(at).some((way) => visit(way()))) return true;
  }
  return false;
}

/** The moves that are never redirected, and the step back from each member that is `isProven` to reach it. */
function sureWays(members: Neighbours, isProven: (index: number) => boolean): Ways {
  return (index) => [
    () => (isProven(index) ? stepInLine(members, index, -1) : NONE),
    () => members.next(index, LEFT),
    () => members.next(index, RIGHT),
    () => (members.next(index, DOWN) > index ? members.next(index, DOWN) : NONE),
  ];
}

function stepUp(members: Neighbours, from: number, best: number): number {
  const reachesPrevious = (index: number, up: number, moreWays: Ways): boolean => {
    const previous = stepInLine(members, index, -1);
    const ways = sureWays(members, (other) => other < index);
    return previous === NONE || leadsTo(previous, [index, up], (other) => ways(other).concat(moreWays(other)));
  };
  // The search may also go Up from some other member, provided that this Up is not redirected in its turn. To find
  // that out in full would mean asking the same question again, without end. So it counts only where Left, Right and
  // Down already lead to the member before it, as they do in any tidy row.
  const sureUp: Ways = (index) => [
    () => {
      const up = index === from ? NONE : members.next(index, UP);
      return up !== NONE && reachesPrevious(index, up, () => []) ? up : NONE;
    },
  ];
  return reachesPrevious(from, best, sureUp) ? best : stepInLine(members, from, -1);
}

function stepDown(members: Neighbours, from: number, best: number): number {
  const following = best > from ? NONE : stepInLine(members, from, 1);
  const ways = sureWays(members, () => true);
  return following === NONE || leadsTo(following, [from], ways) ? best : following;
}

/** Where an arrow goes: to `best`, its best neighbour, unless that leaves a member out of reach. */
export function stepWithinReach(neighbours: Neighbours, from: number, heading: Heading, best: number): number {
  if (heading.axis === 'x') return best;
  const known = new Map<string, number>();
  const next = (index: number, towards: Heading): number => {
    const key = `${index} ${towards.axis} ${towards.step}`;
    const found = known.get(key) ?? neighbours.next(index, towards);
    known.set(key, found);
    return found;
  };
  const members = { count: neighbours.count, canEnter: neighbours.canEnter, next };
  return heading.step < 0 ? stepUp(members, from, best) : stepDown(members, from, best);
}
