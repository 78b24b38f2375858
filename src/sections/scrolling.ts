// Scrolling that keeps a header in sight.
import { distanceToShow } from '../shared/scrolling';
import { ancestorsOf } from '../shared/host/nodes';
import type { KinController } from '../shared/messages/owner';
import { afterDigest } from '../core/controller-tools/timing';

/** How far `box` must scroll, across and down, to show `element`. */
export function distancesWithin(element: Element, box: Element): [number, number] {
  const inner = element.getBoundingClientRect();
  const outer = box.getBoundingClientRect();
  const left = outer.left + box.clientLeft;
  const top = outer.top + box.clientTop;
  return [
    distanceToShow({ start: inner.left, end: inner.right }, { start: left, end: left + box.clientWidth }),
    distanceToShow({ start: inner.top, end: inner.bottom }, { start: top, end: top + box.clientHeight }),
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
