// Up and Down go from member to member, but must not skip text that the user has had no chance to see.
import { safe } from '../../shared/forms';
import { middleOf, sizeOf, spanOf, type Box, type Step } from '../geometry';
import { boxOf } from './boxes';
import { closest, contains, documentOf, follows, parentOf, rootOf } from './dom';
import { distanceToAlign, tracksAround, viewOf, type Alignment } from './reveal';
import { canScroll, Track } from './scrollers';

/** A gap between two members that is smaller than this, in pixels, holds no box of text. */
const MIN_GAP = 40;

/** A member that is smaller than this fits in any view. */
const SMALL = 100;

/** A move of focus up or down. */
export interface VerticalMove {
  readonly from: HTMLElement;
  readonly to: HTMLElement;
  readonly step: Step;
}

/** Whether any text or picture comes between the two members in the document. Empty space need not be seen. */
function hasContentBetween({ from, to }: VerticalMove): boolean {
  // A range cannot reach into a shadow root.
  if (rootOf(from) !== rootOf(to)) return true;
  const [first, last] = follows(to, from) ? [from, to] : [to, from];
  const between = documentOf(from).createRange();
  between.setStartAfter(first);
  between.setEndBefore(last);
  if (between.toString().trim()) return true;
  const pictures = safe(between.commonAncestorContainer as HTMLElement).querySelectorAll('img,svg,canvas,video');
  return Array.from(pictures).some((picture) => between.intersectsNode(picture));
}

function scrollerAt(start: Element | null, { to, step }: VerticalMove): Track | undefined {
  const found = closest(start, (other) => contains(other, to) || canScroll(other, { axis: 'y', step }));
  return found && !contains(found, to) ? new Track(found, 'y') : undefined;
}

/** The scroller that the move would leave, if it has more text beyond its last member. */
function leftBehind(move: VerticalMove): Track | undefined {
  const { from, step } = move;
  const track = scrollerAt(parentOf(from), move);
  if (!track) return undefined;
  const rest = documentOf(from).createRange();
  rest.selectNodeContents(track.element);
  rest[step > 0 ? 'setStartAfter' : 'setEndBefore'](from);
  const { view } = viewOf(track);
  const isCutOff = spanOf(rest.getBoundingClientRect(), 'y', step).end > (step > 0 ? view.end : -view.start) + 1;
  return isCutOff && rest.toString().trim() ? track : undefined;
}

/** A scroller that lies between the two members, as a dialog's body does between its header and its footer. */
function passedOver(move: VerticalMove, origin: Box, target: Box): Track | undefined {
  const [start, end] = [spanOf(origin, 'y', move.step).end, spanOf(target, 'y', move.step).start];
  if (end - start < MIN_GAP) return undefined;
  const [x, y] = [middleOf(spanOf(origin, 'x')) / 2 + middleOf(spanOf(target, 'x')) / 2, middleOf({ start, end })];
  const track = scrollerAt(documentOf(move.from).elementFromPoint(x, y * move.step), move);
  return track && !contains(track.element, move.from) ? track : undefined;
}

/** The scroller that would jump by more than it shows, over a long stretch that has no members. */
function jumped({ to, step }: VerticalMove, origin: Box, target: Box, alignment: Alignment): Track | undefined {
  const jumps = (track: Track): boolean => {
    const { view } = viewOf(track);
    const viewEnd = step > 0 ? view.end : -view.start;
    const own = spanOf(origin, 'y', step);
    // The user has scrolled away from the focused member, so the key only brings them back.
    if (own.start >= viewEnd) return false;
    const stretch = spanOf(target, 'y', step).start - Math.min(own.end, viewEnd);
    const distance = distanceToAlign(spanOf(target, 'y'), view, alignment, false) * step;
    return stretch > sizeOf(view) / 2 && distance > sizeOf(view) && track.hasRoom(step);
  };
  return tracksAround(to, 'y').reverse().find(jumps);
}

/** What must be scrolled further before the move may be made. `alignmentOf` tells where a member is scrolled to. */
export function findUnread(move: VerticalMove, alignmentOf: (member: HTMLElement) => Alignment): Track | undefined {
  const { from, to, step } = move;
  const [origin, target] = [boxOf(from), boxOf(to)];
  if (!origin || !target) return undefined;
  const [own, other] = [spanOf(origin, 'y', step), spanOf(target, 'y', step)];
  const isNextDoor =
    parentOf(from) === parentOf(to) && other.start - own.start < SMALL && other.start - own.end < MIN_GAP;
  const alignment = isNextDoor ? 'none' : alignmentOf(to);
  if (alignment === 'none') return undefined;
  // In a scroller, the focused member may have been scrolled past the target.
  const isAhead = other.end > own.start;
  const skipped = isAhead ? (passedOver(move, origin, target) ?? jumped(move, origin, target, alignment)) : undefined;
  return leftBehind(move) ?? (skipped && hasContentBetween(move) ? skipped : undefined);
}
