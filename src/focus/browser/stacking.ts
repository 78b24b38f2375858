// What lies over what.
import { middleOf, spanOf, type Box } from '../geometry';
import { follows, parentOf, pathOf, rootOf, styleOf } from './dom';
import { isInTopLayer } from './top-layer';

/** What is not positioned is painted below what is, and above a negative `z-index`. */
const IN_FLOW = -0.5;

/** All that the browser finds in the middle of a box, topmost first, as seen from the document or shadow root of `near`. */
export function stackAt(box: Box, near: Element): HTMLElement[] {
  // jsdom has no such method.
  const root = rootOf(near) as Partial<Document>;
  return (root.elementsFromPoint?.(middleOf(spanOf(box, 'x')), middleOf(spanOf(box, 'y'))) ?? []) as HTMLElement[];
}

/** Whether an element's background colour lets nothing through. */
export function isOpaque(element: Element): boolean {
  const isFaint = (other: Element): boolean => styleOf(other).opacity !== '1';
  return !/rgba|transparent|\//.test(styleOf(element).backgroundColor) && !pathOf(element).some(isFaint);
}

/** How high the end of a branch is painted. The outermost element that makes a stacking context decides. */
function paintLevelOf(outermostFirst: readonly HTMLElement[]): number {
  if (outermostFirst.some(isInTopLayer)) return Number.MAX_VALUE;
  let level = IN_FLOW;
  for (const element of outermostFirst) {
    const { position, zIndex, transform, opacity } = styleOf(element);
    const takesZIndex = position !== 'static' || /flex|grid/.test(styleOf(parentOf(element) ?? element).display);
    if (takesZIndex && zIndex !== 'auto') return Number(zIndex);
    if (position === 'fixed' || position === 'sticky' || transform !== 'none' || opacity !== '1') return 0;
    if (position !== 'static') level = 0;
  }
  return level;
}

/** Goes by the rules of stacking, since the browser can only say what is on top at a point that is on screen. */
export function isBehind(element: HTMLElement, cover: HTMLElement): boolean {
  const [own, other] = [pathOf(element), pathOf(cover)];
  if (own.includes(cover) || other.includes(element)) return false;
  const levelApart = (path: HTMLElement[], shared: HTMLElement[]): number =>
    paintLevelOf(path.filter((step) => !shared.includes(step)).reverse());
  const lead = levelApart(own, other) - levelApart(other, own);
  return lead ? lead < 0 : follows(cover, element);
}
