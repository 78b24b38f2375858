// A backdrop is a coloured box that covers the screen, to set what lies behind it out of use.
import { coversBox, viewportOf } from './boxes';
import { follows, parentOf, pathOf, styleOf } from './dom';
import { floats } from './popups';
import { isInTopLayer } from './top-layer';
import { intersection, middleOf, spanOf, type Box } from '../geometry';

/** What is not positioned is painted below what is, and above a negative `z-index`. */
const IN_FLOW = -0.5;

function isColoured(element: Element): boolean {
  const { backgroundColor, opacity } = styleOf(element);
  return opacity !== '0' && !/^(transparent|rgba\(.*, 0\))$/.test(backgroundColor);
}

/** The topmost backdrop over the viewport, or over the part of it that `screen` takes up. */
export function findBackdrop(document: Document, screen?: Box): HTMLElement | undefined {
  const viewport = viewportOf(document);
  const area = (screen && intersection(screen, viewport)) ?? viewport;
  // Any point would do. The browser goes through all that lies there, which is least at the top, above any long list.
  const [x, y] = [middleOf(spanOf(area, 'x')), area.top + 2];
  // jsdom has no such method.
  const stack = ((document as Partial<Document>).elementsFromPoint?.(x, y) ?? []) as HTMLElement[];
  return stack.find((element) => floats(element) && coversBox(element, area) && isColoured(element));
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
export function isBehind(element: HTMLElement, backdrop: HTMLElement): boolean {
  const [own, other] = [pathOf(element), pathOf(backdrop)];
  if (own.includes(backdrop) || other.includes(element)) return false;
  const levelApart = (path: HTMLElement[], shared: HTMLElement[]): number =>
    paintLevelOf(path.filter((step) => !shared.includes(step)).reverse());
  const lead = levelApart(own, other) - levelApart(other, own);
  return lead ? lead < 0 : follows(backdrop, element);
}
