// Up and Down go from member to member, but must not skip text that the user has had no chance to see.
import { safe } from '../../shared/forms';
import { gapBetween, sizeOf, spanOf, type Box, type Heading, type Step } from '../geometry';
import { boxOf, viewportOf } from './boxes';
import { closest, contains, documentOf, follows, matches, parentOf, rootOf, styleOf } from './dom';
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

/** What comes between the two members in the document. A range cannot reach into a shadow root. */
function rangeBetween({ from, to }: VerticalMove): Range | undefined {
  if (rootOf(from) !== rootOf(to)) return undefined;
  const [first, last] = follows(to, from) ? [from, to] : [to, from];
  const between = documentOf(from).createRange();
  between.setStartAfter(first);
  between.setEndBefore(last);
  return between;
}

/** The first element between the two members in the document that passes `test`. */
function findBetween({ from, to }: VerticalMove, test: (element: HTMLElement) => boolean): HTMLElement | undefined {
  const [first, last] = follows(to, from) ? [from, to] : [to, from];
  const walker = documentOf(from).createTreeWalker(rootOf(first), NodeFilter.SHOW_ELEMENT);
  walker.currentNode = first;
  for (let node; (node = walker.nextNode() as HTMLElement | null) && node !== last;) {
    if (!contains(first, node) && !contains(node, last) && test(node)) return node;
  }
  return undefined;
}

/** Empty space need not be seen. A box that is taller than the window may show something, if only from a style sheet. */
function hasContentBetween(move: VerticalMove): boolean {
  const isContent = (element: HTMLElement): boolean =>
    matches(element, 'img,svg,canvas,video,iframe') ||
    safe(element).offsetHeight > viewportOf(documentOf(element)).bottom;
  return rangeBetween(move)?.toString().trim() !== '' || !!findBetween(move, isContent);
}

/** A track, if it cuts off text of `rest` that lies ahead. */
function cuttingOff(track: Track | undefined, rest: Range | undefined, step: Step): Track | undefined {
  if (!track?.hasRoom(step) || !rest) return undefined;
  const { view } = viewOf(track);
  const isCutOff = spanOf(rest.getBoundingClientRect(), 'y', step).end > (step > 0 ? view.end : -view.start) + 1;
  return isCutOff && rest.toString().trim() ? track : undefined;
}

/** The scroller that has more text beyond the focused member, if the move would leave it or go to a bar that stays in view. */
function leftBehind(move: VerticalMove): Track | undefined {
  const { from, to, step } = move;
  const heading: Heading = { axis: 'y', step };
  const scroller = closest(parentOf(from), (other) => contains(other, to) || canScroll(other, heading));
  if (scroller && !contains(scroller, to)) {
    const rest = documentOf(from).createRange();
    rest.selectNodeContents(scroller);
    rest[step > 0 ? 'setStartAfter' : 'setEndBefore'](from);
    return cuttingOff(new Track(scroller, 'y'), rest, step);
  }
  const bar = closest(to, (other) => contains(other, from) || /sticky|fixed/.test(styleOf(other).position));
  const track = bar && !contains(bar, from) ? tracksAround(from, 'y')[0] : undefined;
  return track && cuttingOff(track, rangeBetween(move), step);
}

/** A scroller that lies between the two members, as a dialog's body does between its header and its footer. */
function passedOver(move: VerticalMove, origin: Box, target: Box): Track | undefined {
  const { step } = move;
  const gap = { start: spanOf(origin, 'y', step).end, end: spanOf(target, 'y', step).start };
  const isInGap = (element: HTMLElement): boolean =>
    canScroll(element, { axis: 'y', step }) && gapBetween(gap, spanOf(boxOf(element) ?? origin, 'y', step)) < 0;
  const scroller = sizeOf(gap) >= MIN_GAP && findBetween(move, isInGap);
  return scroller ? new Track(scroller, 'y') : undefined;
}

/** The scroller that would jump by more than it shows, over a long stretch that has no members. */
function jumped({ from, to, step }: VerticalMove, origin: Box, target: Box, alignment: Alignment): Track | undefined {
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
  // The text lies in the innermost box that holds both members. Failing that, it lies on the way in to the target.
  const tracks = tracksAround(to, 'y');
  return tracks.filter(({ element }) => contains(element, from)).find(jumps) ?? tracks.reverse().find(jumps);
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
