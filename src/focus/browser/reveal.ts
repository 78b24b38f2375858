// Scrolling a focused element into view.
import { distanceToShow } from '../../shared/scrolling';
import { safe } from '../../shared/forms';
import { middleOf, sizeOf, spanOf, type Axis, type Span, type Step } from '../geometry';
import { boxOf } from './boxes';
import { documentOf, isRightToLeft, pathOf, styleOf } from './dom';
import { isArea } from './focusable';
import { Track } from './scrollers';

export type Alignment = 'nearest' | 'center' | 'start' | 'none';
export type Alignments = Readonly<Record<Axis, Alignment>>;

/** `scrollIntoView` got its options together with `scroll-behavior`. */
const TAKES_OPTIONS = 'scrollBehavior' in window.document.documentElement.style;

const SIDES = { x: { start: 'left', end: 'right' }, y: { start: 'top', end: 'bottom' } } as const;

/** A span moved inwards (`scale` above 0) or outwards by a CSS property's lengths. */
function inset(span: Span, element: Element, property: string, axis: Axis, scale: number): Span {
  const lengthAt = (side: string): number => {
    const value = styleOf(element).getPropertyValue(`${property}-${side}`);
    return (parseFloat(value) || 0) * (value.endsWith('%') ? sizeOf(span) / 100 : scale);
  };
  return { start: span.start + lengthAt(SIDES[axis].start), end: span.end - lengthAt(SIDES[axis].end) };
}

/** The part of the screen that a track shows, less its `scroll-padding`. */
export function viewOf({ element, axis, view, scale, isPage }: Track): { view: Span; scale: number } {
  return {
    view: inset(view, isPage ? documentOf(element).documentElement : element, 'scroll-padding', axis, scale),
    scale,
  };
}

export function distanceToAlign(target: Span, view: Span, alignment: Alignment, startsAtEnd: boolean): number {
  if (alignment === 'center') return middleOf(target) - middleOf(view);
  if (alignment === 'start') return startsAtEnd ? target.end - view.end : target.start - view.start;
  return distanceToShow(target, view);
}

/** What carries an element along an axis, innermost first. Nothing beyond a fixed box does. */
export function tracksAround(element: Element, axis: Axis): Track[] {
  const path = pathOf(element);
  const fixed = path.findIndex((other) => styleOf(other).position === 'fixed');
  const tracks = path.slice(1, fixed < 0 ? undefined : fixed + 1).map((other) => new Track(other, axis));
  return tracks.filter((track) => track.scrolls).concat(fixed < 0 ? Track.ofPage(documentOf(element), axis) : []);
}

/** As `scrollIntoView`, on one axis. */
function revealAlong(element: Element, axis: Axis, alignment: Alignment, behavior?: ScrollBehavior): void {
  const box = boxOf(element);
  if (!box || alignment === 'none') return;
  let moved = 0;
  for (const track of tracksAround(element, axis)) {
    const { view, scale } = viewOf(track);
    const { start, end } = inset(spanOf(box, axis), element, 'scroll-margin', axis, -scale);
    const startsAtEnd = axis === 'x' && isRightToLeft(track.element);
    const distance = distanceToAlign({ start: start - moved, end: end - moved }, view, alignment, startsAtEnd);
    const { position, range } = track;
    const wanted = Math.max(range.start, Math.min(range.end, position + distance / scale));
    if (wanted !== position) track.scrollTo(wanted, behavior);
    moved += (wanted - position) * scale;
  }
}

function scrollIntoView(element: Element, inline: ScrollLogicalPosition, block: ScrollLogicalPosition): void {
  // jsdom has no such method.
  (safe(element) as Partial<Element>).scrollIntoView?.({ inline, block });
}

/**
 * In a frame, `scrollIntoView` would align the element in the pages around it too, which should only show it. So we align
 * it in its own page at once, and have the browser show it there. What scrolls smoothly then goes back and takes its time.
 */
function alignInFrame(element: Element, { x, y }: Alignments): void {
  const placeOf = ({ scrollLeft: left, scrollTop: top }: Element): ScrollToOptions => ({ left, top });
  const smooth = pathOf(element)
    .filter((other) => new Track(other, 'x').isSmooth)
    .map((other) => safe(other));
  const starts = smooth.map(placeOf);
  revealAlong(element, 'x', x, 'instant');
  revealAlong(element, 'y', y, 'instant');
  scrollIntoView(element, 'nearest', 'nearest');
  smooth.forEach((box, index) => {
    const end = placeOf(box);
    box.scrollTo({ ...starts[index], behavior: 'instant' });
    box.scrollTo(end);
  });
}

/** `scrollIntoView` cannot leave one axis alone, knows no `<area>`, and in old browsers takes no options. */
export function reveal(element: Element, { x, y }: Alignments): void {
  const view = documentOf(element).defaultView;
  if (!TAKES_OPTIONS || x === 'none' || y === 'none' || isArea(element)) {
    revealAlong(element, 'x', x);
    revealAlong(element, 'y', y);
  } else if (view?.parent === view || (x === 'nearest' && y === 'nearest')) scrollIntoView(element, x, y);
  else alignInFrame(element, { x, y });
}

/** Whether a track has yet to scroll on to show an element, or of one that is too large its first part. */
export function liesAhead(element: Element, track: Track, step: Step): boolean {
  const box = boxOf(element);
  if (!box) return false;
  const { view } = viewOf(track);
  const { start, end } = spanOf(box, track.axis, step);
  return Math.min(end, start + sizeOf(view)) > (step > 0 ? view.end : -view.start) + 1;
}

/** Where an element is laid out, as text to compare. Scrolling does not change it. */
export function layoutOf(element: HTMLElement): string {
  const { offsetWidth, offsetHeight } = safe(element);
  let [left, top] = [0, 0];
  for (let at: Element | null = element; at;) {
    const own: HTMLElement = safe(at as HTMLElement);
    left += own.offsetLeft;
    top += own.offsetTop;
    at = own.offsetParent;
  }
  return `${left} ${top} ${offsetWidth} ${offsetHeight}`;
}
