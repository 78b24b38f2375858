// Whether a thing is shown. The question has three meanings, and each asks more than the first:
//
// - Rendered: `display` and `visibility` let it take focus.
// - Open: the browser paints some of it, on screen or where the user can scroll to. A trap, a root or a popup is there
//   for the user only while it is open.
// - Reachable: it is open, or would be once it had focus, and nothing hides it. An arrow goes only to such a member.
//
// The answers come from boxes and hit tests, so it does not matter which styles have moved, shrunk or cut a thing away.
import { safe } from '../../shared/forms';
import { intersection, middleOf, sizeOf, spanOf, type Axis, type Box, type Span } from '../geometry';
import { boxOf, containerOf, coversBox, isDisplaced, shapeOf, viewportOf } from './boxes';
import { childrenOf, closest, contains, documentOf, follows, matches, parentOf, pathOf, rootOf, styleOf } from './dom';
import { FOCUSABLE, imageOf, isArea } from './focusable';
import { isPageLocked, Track } from './scrollers';
import { isInTopLayer } from './popups';

/** What the browser cannot tell, since it depends on what the app will do or on what a user makes of the page. */
export interface Judgement {
  /** Whether a box that the user cannot scroll will move to show `inside[0]`. The list goes up from there to the box. */
  isBroughtIn(track: Track, inside: readonly HTMLElement[]): boolean;
  /** Whether a transparent element stays so. */
  staysTransparent(element: HTMLElement): boolean;
  /** Whether a shape leaves nothing of its element, where no hit test can show that. */
  isEmptyShape(element: HTMLElement): boolean;
  /** Whether an element hides what lies behind it. Without this, nothing does. */
  readonly hides?: (cover: HTMLElement) => boolean;
}

/** In doubt, a thing is not open. */
const FACTS: Judgement = {
  // A dialog locks the page behind it, which closes nothing that lies in the page's flow.
  isBroughtIn: ({ isPage, axis }, inside) => isPage && axis === 'y' && !inside.some(isDisplaced),
  staysTransparent: () => true,
  isEmptyShape: () => true,
};

/** Where to look for what a shape has left of a box, as parts of its width and its height. */
const SAMPLES = [0.5, 0.1, 0.9];

function isFoldedAway(element: Element): boolean {
  const parent = parentOf(element);
  return !!parent && matches(parent, 'details:not([open])') && !matches(element, 'summary');
}

function isRenderedByStyles(element: Element): boolean {
  const top = documentOf(element).documentElement;
  return (
    !/hidden|collapse/.test(styleOf(element).visibility) &&
    closest(element, (other) => other === top || styleOf(other).display === 'none' || isFoldedAway(other)) === top
  );
}

export function isRendered(element: Element): boolean {
  const own: Partial<Element> = safe(element);
  if (isArea(element)) {
    const image = imageOf(element);
    return !!image && isRendered(image);
  }
  return own.checkVisibility?.({ checkVisibilityCSS: true, visibilityProperty: true }) ?? isRenderedByStyles(element);
}

/** `hides` tells which elements close it by lying over it. */
export function isOpen(element: HTMLElement, hides?: Judgement['hides']): boolean {
  if (isRendered(element)) return isReachable(element, { ...FACTS, hides });
  if (styleOf(element).display === 'contents') return childrenOf(element).some((child) => isOpen(child, hides));
  // If only its `visibility` is off, a control inside may have switched that on again.
  const controls = boxOf(element) ? Array.from(safe(element).querySelectorAll<HTMLElement>(FOCUSABLE)) : [];
  return controls.some((control) => isRendered(control) && isOpen(control, hides));
}

/** Whether a rendered element is painted now, or will be once the animations on it, around it and in it have ended. */
export function isReachable(element: HTMLElement, judgement: Judgement): boolean {
  const document = documentOf(element);
  // jsdom lays nothing out, not even the page, so boxes say nothing there.
  if (!viewportOf(document).right || isPainted(element, judgement)) return true;

  const rewinds: (() => void)[] = [];
  for (const animation of (document as Partial<Document>).getAnimations?.() ?? []) {
    const { currentTime, playState } = animation;
    const effect = animation.effect as KeyframeEffect;
    const end = Number(effect.getComputedTiming().endTime);
    const isRelated = !!effect.target && (contains(effect.target, element) || contains(element, effect.target));
    if (!isRelated || playState !== 'running' || !isFinite(end)) continue;
    // Just short of the end, so that the page is not told that it has finished.
    animation.currentTime = end - 1;
    rewinds.push(() => (animation.currentTime = currentTime));
  }
  const willBePainted = rewinds.length > 0 && isPainted(element, judgement);
  for (const rewind of rewinds) rewind();
  return willBePainted;
}

function isPainted(element: HTMLElement, judgement: Judgement): boolean {
  let box = boxOf(element);
  if (!box || isFlat(element, box)) {
    // What it holds may float out of it. An empty block counts as the line where it lies.
    const children = childrenOf(element).filter((child) => isRendered(child) || styleOf(child).display === 'contents');
    if (children.some((child) => isPainted(child, judgement))) return true;
    if (!box || children.some(boxOf) || new Track(element, 'y').clips) return false;
    box = { ...box, bottom: box.top + 1 };
  }
  const path = pathOf(element);
  const area = box.right > box.left && box.bottom > box.top && areaFor(element, box, judgement);
  if (!area || path.some((other) => isTransparent(other) && judgement.staysTransparent(other))) return false;

  const onScreen = intersection(box, area);
  const shaped = path.filter(hasShape);
  if (shaped.length && !(onScreen && isHit(element, onScreen))) {
    const isProven = !!onScreen && styleOf(element).pointerEvents !== 'none';
    if (isProven || shaped.some((other) => judgement.isEmptyShape(other))) return false;
  }
  return !isCovered(element, box, onScreen ?? area, judgement);
}

/** Whether layout gives an element no room for its content. A transform does not count, since it shrinks that too. */
function isFlat(element: HTMLElement, box: Box): boolean {
  const { offsetWidth = 0, offsetHeight = 0 } = safe(element) as Partial<HTMLElement>;
  const lacksRoom = (axis: Axis, size: number): boolean => {
    const track = new Track(element, axis);
    return !(track.clips ? track.visibleSize : size || sizeOf(spanOf(box, axis)));
  };
  return lacksRoom('x', offsetWidth) || lacksRoom('y', offsetHeight);
}

/** ngAnimate holds an element at the start of its fade for a frame before any animation runs. */
function isTransparent(element: HTMLElement): boolean {
  const { opacity, filter } = styleOf(element);
  return (opacity === '0' || /opacity\(0\)/.test(filter)) && !matches(element, '.ng-enter,.ng-animate');
}

/** Whether an element may be painted in less than its box: it is cut to a shape, or may have its back to the user. */
function hasShape(element: HTMLElement): boolean {
  return /\(/.test(shapeOf(element)) || /3d/.test(styleOf(element).transform);
}

function isHit(element: HTMLElement, { left, right, top, bottom }: Box): boolean {
  const isAt = (x: number, y: number): boolean =>
    stackAt({ left: x, right: x, top: y, bottom: y }, element).some((other) => contains(element, other));
  return SAMPLES.some((x) => SAMPLES.some((y) => isAt(left + (right - left) * x, top + (bottom - top) * y)));
}

/** Whether something hides an element, and no scrolling brings that out from under it, as it does from under a header. */
function isCovered(element: HTMLElement, box: Box, place: Box, judgement: Judgement): boolean {
  const { hides } = judgement;
  if (!hides) return false;
  const stack = stackAt(place, element);
  const depth = stack.findIndex((other) => contains(element, other));
  const above = depth < 0 ? stack.filter((other) => isBehind(element, other)) : stack.slice(0, depth);
  return above.some((cover) => {
    const area = hides(cover) && areaFor(element, box, judgement, cover);
    return area && coversBox(cover, area, 1);
  });
}

/**
 * The part of the screen in which scrolling can show an element, if there is any. With `cover`, only the scrolling that
 * moves the element and not the cover counts.
 */
function areaFor(element: HTMLElement, box: Box, judgement: Judgement, cover?: HTMLElement): Box | undefined {
  const document = documentOf(element);
  const own = containersOf(element);
  const shared = containersOf(cover);
  const along = (axis: Axis): Span | undefined => {
    let span: Span | undefined = spanOf(box, axis);
    for (let depth = 1; span && depth <= own.length && !shared.includes(own[depth] as HTMLElement); depth++) {
      const frame = own[depth];
      const track = frame ? new Track(frame, axis) : Track.ofPage(document, axis);
      if (frame && !track.clips) continue;
      const { view } = track;
      const isFixed = !frame && own[depth - 1] !== document.documentElement;
      const isScrolled = frame ? track.hasScrollbar : !isFixed && !isPageLocked(document, axis);
      span = within(view, isScrolled ? track.sweep(span) : span);
      if (!span && !isFixed && judgement.isBroughtIn(track, own.slice(0, depth))) span = within(view, view);
    }
    return span;
  };
  const [x, y] = [along('x'), along('y')];
  return x && y && { left: x.start, right: x.end, top: y.start, bottom: y.end };
}

/** An element and the boxes that carry it, and so may cut it off. They end with the root, or with a fixed box. */
function containersOf(element: HTMLElement | undefined): HTMLElement[] {
  return element ? [element].concat(containersOf(containerOf(element))) : [];
}

/** Rounding may leave a sliver of what lies just outside a view. */
function within(view: Span, { start, end }: Span): Span | undefined {
  const part = { start: Math.max(start, view.start), end: Math.min(end, view.end) };
  return sizeOf(part) > 0.5 ? part : undefined;
}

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
