// Scrolling that keeps a header in sight.
import { ancestorsOf } from '../host/nodes';
import type { KinController } from '../messages/owner';
import { afterDigest } from '../widgets/timing';

/** How far to scroll so that the span from `start` to `end` lies between `min` and `max`, its start first. */
function overhang(start: number, end: number, min: number, max: number): number {
  return start < min ? start - min : Math.max(0, Math.min(end - max, start - min));
}

/** How far `box` must scroll, across and down, to show `element`. */
export function distanceToShow(element: Element, box: Element): [number, number] {
  const inner = element.getBoundingClientRect();
  const outer = box.getBoundingClientRect();
  const left = outer.left + box.clientLeft;
  const top = outer.top + box.clientTop;
  return [
    overhang(inner.left, inner.right, left, left + box.clientWidth),
    overhang(inner.top, inner.bottom, top, top + box.clientHeight),
  ];
}

/** Scrolls at once, whatever the box's `scroll-behavior` is. Old browsers have no `scrollBy` on an element. */
export function scrollBy(box: Element, across: number, down: number): void {
  if (!across && !down) return;
  if ((box as Partial<Element>).scrollBy) box.scrollBy({ left: across, top: down, behavior: 'instant' });
  else {
    box.scrollLeft += across;
    box.scrollTop += down;
  }
}

/**
 * Scrolls whatever is around `element`, so that it stays where it is on the screen through this digest,
 * and then for as long as `isLayoutMoving` says.
 */
export function keepInPlace(owner: KinController, element: Element, isLayoutMoving: () => boolean): void {
  const { top } = element.getBoundingClientRect();
  const putBack = (): void => {
    if (!element.getClientRects().length) return;
    for (const box of ancestorsOf(element).filter((node): node is Element => node instanceof Element)) {
      const drift = element.getBoundingClientRect().top - top;
      if (Math.abs(drift) < 1) break;
      scrollBy(box, 0, drift);
    }
    if (isLayoutMoving()) requestAnimationFrame(putBack);
  };
  afterDigest(owner, putBack);
}
