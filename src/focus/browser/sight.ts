// Whether the user can see an element, or scroll to it. `isShown` only knows `display` and `visibility`.
import { safe } from '../../shared/forms';
import { gapBetween, sizeOf, spanOf, union, type Axis, type Box, type Span } from '../geometry';
import { isBehind } from './backdrop';
import { boxOf, isViewport, viewportOf } from './boxes';
import { childrenOf, closest, documentOf, matches, parentOf, pathOf, styleOf } from './dom';
import { isOneOfASeries } from './popups';
import { isPageLocked, Track } from './scrollers';

const AXES: Axis[] = ['x', 'y'];

function clips(element: Element, axis: Axis): boolean {
  const { overflowX, overflowY, display } = styleOf(element);
  const overflow = axis === 'x' ? overflowX : overflowY;
  return overflow !== 'visible' && display !== 'inline' && display !== 'contents' && !isViewport(element);
}

/** Whether an element has no size along an axis, and cuts off all that it holds. */
function isCollapsed(element: Element): boolean {
  const box = boxOf(element);
  return !!box && AXES.some((axis) => sizeOf(spanOf(box, axis)) < 1 && clips(element, axis));
}

function hasSize(element: HTMLElement): boolean {
  const box = boxOf(element);
  if (box && box.right > box.left && box.bottom > box.top) return true;
  return !isCollapsed(element) && ((!!box && box.right > box.left) || childrenOf(element).some(hasSize));
}

/** Whether styles have taken an element away from its place in the flow. */
function isDisplaced(element: HTMLElement): boolean {
  const { position, transform, translate, marginLeft } = styleOf(element) as Partial<CSSStyleDeclaration>;
  if (position === 'absolute' || position === 'fixed') return true;
  const isPulledOut =
    parseFloat(marginLeft ?? '') < 0 && -parseFloat(marginLeft ?? '') >= safe(element).offsetWidth / 2;
  return transform !== 'none' || (translate ?? 'none') !== 'none' || isPulledOut;
}

/** The part of the screen's plane that a track shows, or could be scrolled to show. */
function reachOf(track: Track, view: Span, isScrollable: boolean): Span {
  if (!isScrollable) return view;
  const { position, range } = track;
  return { start: view.start + range.start - position, end: view.end + range.end - position };
}

/** Whether a displaced element lies where no scrolling brings it, as a closed drawer does. */
function isOutOfReach(element: HTMLElement, box: Box, axis: Axis): boolean {
  const document = documentOf(element);
  const liesOutside = (reach: Span): boolean => sizeOf(reach) > 0 && gapBetween(spanOf(box, axis), reach) >= 0;
  const viewport = spanOf(viewportOf(document), axis);
  const { position } = styleOf(element);
  if (position === 'fixed') return liesOutside(viewport);

  const container = position === 'absolute' ? safe(element).offsetParent : parentOf(element);
  const frame = closest(container, (other) => clips(other, axis));
  const frameBox = frame && boxOf(frame);
  if (frame && frameBox) {
    const track = new Track(frame, axis);
    // The app moves a rail of like tiles as focus goes along it, though the user cannot scroll it.
    return liesOutside(reachOf(track, spanOf(frameBox, axis), track.hasScrollbar)) && !isOneOfASeries(element);
  }
  const isScrollable = !isPageLocked(document, axis) || isOneOfASeries(element);
  return liesOutside(reachOf(Track.ofPage(document, axis), viewport, isScrollable));
}

function isMoving(element: Element): boolean {
  const animations = (safe(element) as Partial<Element>).getAnimations?.() ?? [];
  return matches(element, '.ng-enter,.ng-animate') || animations.some(({ playState }) => playState === 'running');
}

/** Whether an element is transparent, collapsed or off screen, and no animation is about to change that. */
export function isPutAway(element: HTMLElement): boolean {
  const hides = (other: HTMLElement): boolean => {
    const box = isDisplaced(other) && boxOf(other);
    const hasArea = box && box.right > box.left && box.bottom > box.top;
    const isOffScreen = hasArea && AXES.some((axis) => isOutOfReach(other, box, axis));
    return isOffScreen || styleOf(other).opacity === '0' || (isCollapsed(other) && !isEscaped(other, element));
  };
  return pathOf(element).some((other) => hides(other) && !isMoving(other));
}

/** Whether positioning takes `inner` out of what `outer` cuts off. */
function isEscaped(outer: HTMLElement, inner: HTMLElement): boolean {
  const path = pathOf(inner);
  const escapes = (position: string): boolean =>
    position === 'fixed' || (position === 'absolute' && styleOf(outer).position === 'static');
  return path.slice(0, path.indexOf(outer)).some((other) => escapes(styleOf(other).position));
}

/** A code editor keeps its real field in a wrapper of no size, and draws the text itself. */
function isHiddenInput(element: HTMLElement, wrapper: HTMLElement): boolean {
  return matches(element, 'input,textarea') && parentOf(element) === wrapper && childrenOf(wrapper).length === 1;
}

/** What the user can see from the focused element, for one key press. What is around both is taken to be seen. */
export class Sight {
  private readonly shared: readonly HTMLElement[];

  /** `isRail` tells whether the app itself brings an element into view along an axis. */
  constructor(
    origin: HTMLElement,
    private readonly backdrop: () => HTMLElement | undefined,
    private readonly isRail: (element: HTMLElement, axis: Axis) => boolean,
  ) {
    this.shared = pathOf(origin);
  }

  /** A checkbox or a file field is often hidden, and drawn by its label. */
  has(element: HTMLElement): boolean {
    const labelsOf = (): HTMLElement[] => Array.from((element as Partial<HTMLInputElement>).labels ?? []);
    return this.shows(element) || labelsOf().some((label) => this.shows(label));
  }

  private shows(element: HTMLElement): boolean {
    // jsdom lays nothing out, not even the page, so sizes say nothing there.
    if (!hasSize(element)) return !boxOf(documentOf(element).documentElement);
    for (let at: HTMLElement | null = element; at && !this.shared.includes(at); at = parentOf(at)) {
      if (this.isOffScreen(at, element) || (at !== element && this.conceals(at, element))) return false;
    }
    const backdrop = this.backdrop();
    return !backdrop || !isBehind(element, backdrop);
  }

  private isOffScreen(wrapper: HTMLElement, element: HTMLElement): boolean {
    const own = isDisplaced(wrapper) && boxOf(element);
    if (!own) return false;
    const box = union(own, boxOf(wrapper) ?? own);
    return AXES.some((axis) => isOutOfReach(wrapper, box, axis) && !this.isRail(element, axis));
  }

  /** Buttons that are transparent until their row has focus are not concealed, but a faded-out dialog's are. */
  private conceals(wrapper: HTMLElement, element: HTMLElement): boolean {
    const { opacity, pointerEvents, position } = styleOf(wrapper);
    if (opacity === '0' && (pointerEvents === 'none' || position === 'fixed')) return true;
    return isCollapsed(wrapper) && !isEscaped(wrapper, element) && !isHiddenInput(element, wrapper);
  }
}
