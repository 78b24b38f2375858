import { safe } from '../../shared/forms';
import { sizeOf, spanOf, type Axis, type Heading, type Span } from '../geometry';
import { isViewport, viewportOf } from './boxes';
import { closest, documentOf, parentOf, styleOf } from './dom';

/** An element's scrolling along one axis. */
export class Track {
  constructor(
    readonly element: Element,
    readonly axis: Axis,
  ) {}

  /** The track of the page itself. */
  static ofPage(document: Document, axis: Axis): Track {
    return new Track(document.scrollingElement ?? document.documentElement, axis);
  }

  get isPage(): boolean {
    return this.element === Track.ofPage(documentOf(this.element), this.axis).element;
  }

  /** How many pixels on screen one of its own takes. */
  get scale(): number {
    const own = safe(this.element as HTMLElement);
    const size = sizeOf(spanOf(own.getBoundingClientRect(), this.axis));
    return this.isPage ? 1 : size / (this.axis === 'x' ? own.offsetWidth : own.offsetHeight) || 1;
  }

  /** The part of the screen that it shows. */
  get view(): Span {
    const { element, axis, scale } = this;
    if (this.isPage) return spanOf(viewportOf(documentOf(element)), axis);
    const own = safe(element);
    const start =
      spanOf(own.getBoundingClientRect(), axis).start + (axis === 'x' ? own.clientLeft : own.clientTop) * scale;
    return { start, end: start + this.visibleSize * scale };
  }

  /** Whether this is a box of its own that cuts off what overflows it. */
  get clips(): boolean {
    const { display, contain, contentVisibility } = styleOf(this.element);
    const isCut = this.overflow !== 'visible' || /paint|strict|content|hidden/.test(contain + contentVisibility);
    return isCut && !/^(inline|contents|table-row.*)$/.test(display) && !isViewport(this.element);
  }

  get position(): number {
    return safe(this.element)[this.axis === 'x' ? 'scrollLeft' : 'scrollTop'];
  }

  get visibleSize(): number {
    return safe(this.element)[this.axis === 'x' ? 'clientWidth' : 'clientHeight'];
  }

  /** How far the content reaches beyond the box. */
  get excess(): number {
    return safe(this.element)[this.axis === 'x' ? 'scrollWidth' : 'scrollHeight'] - this.visibleSize;
  }

  /** The positions that it can take. They are negative where the content starts at the right or the bottom. */
  get range(): Span {
    const { position, excess } = this;
    const isReversed = position < 0 || (position === 0 && this.startsAtFarEnd());
    return isReversed ? { start: -excess, end: 0 } : { start: 0, end: excess };
  }

  /** Whether this is a box of its own that a script can scroll. */
  get scrolls(): boolean {
    return this.excess > 0 && !/visible|clip/.test(this.overflow) && !isViewport(this.element);
  }

  /** Whether the user can scroll it too. */
  get hasScrollbar(): boolean {
    return this.scrolls && this.overflow !== 'hidden';
  }

  get isSmooth(): boolean {
    return styleOf(this.element).scrollBehavior === 'smooth';
  }

  /** All the places on screen to which scrolling can take a span of its content. */
  sweep({ start, end }: Span): Span {
    const { position, range, scale } = this;
    return { start: start + (position - range.end) * scale, end: end + (position - range.start) * scale };
  }

  hasRoom(step: number): boolean {
    const { start, end } = this.range;
    // Positions have fractions, and sizes do not.
    return (step > 0 ? end - this.position : this.position - start) >= 1;
  }

  /** Follows the element's `scroll-behavior`, unless given another. */
  scrollTo(position: number, behavior?: ScrollBehavior): void {
    const own = safe(this.element);
    if ((own as Partial<Element>).scrollTo) own.scrollTo({ [this.axis === 'x' ? 'left' : 'top']: position, behavior });
    else own[this.axis === 'x' ? 'scrollLeft' : 'scrollTop'] = position;
  }

  private get overflow(): string {
    return styleOf(this.element)[this.axis === 'x' ? 'overflowX' : 'overflowY'];
  }

  private startsAtFarEnd(): boolean {
    const { direction, display, flexDirection } = styleOf(this.element);
    const flow = display.endsWith('flex') ? flexDirection : '';
    return this.axis === 'y' ? flow === 'column-reverse' : (direction === 'rtl') !== (flow === 'row-reverse');
  }
}

/** Whether an element has a scrollbar, which in some browsers makes it a Tab stop. */
export function isScroller(element: Element): boolean {
  return new Track(element, 'x').hasScrollbar || new Track(element, 'y').hasScrollbar;
}

export function canScroll(element: Element, { axis, step }: Heading): boolean {
  const track = new Track(element, axis);
  return track.hasScrollbar && track.hasRoom(step);
}

/** What a key at `element` would scroll: the nearest box with room to, else the page. */
export function trackToScroll(element: Element, heading: Heading): Track | undefined {
  const scroller = closest(element, (other) => canScroll(other, heading));
  if (scroller) return new Track(scroller, heading.axis);
  const document = documentOf(element);
  return isPageLocked(document, heading.axis) ? undefined : Track.ofPage(document, heading.axis);
}

/** Whether the page's styles keep the user from scrolling it. */
export function isPageLocked({ documentElement, body }: Document, axis: Axis): boolean {
  const overflowOf = (element: Element): string => styleOf(element)[axis === 'x' ? 'overflowX' : 'overflowY'];
  return [documentElement, body].some((element) => isViewport(element) && /hidden|clip/.test(overflowOf(element)));
}

/** The nearest box around an element that scrolls along an axis. */
export function scrollerAround(element: Element, axis: Axis): HTMLElement | undefined {
  return closest(parentOf(element), (other) => new Track(other, axis).scrolls);
}

/** How far PageUp and PageDown go: the visible size of what scrolls around `element`. */
export function pageSize(element: Element, axis: Axis): number {
  const view = documentOf(element).defaultView ?? window;
  const scroller = scrollerAround(element, axis);
  const size = scroller ? new Track(scroller, axis).visibleSize : Infinity;
  return Math.min(size, axis === 'x' ? view.innerWidth : view.innerHeight);
}
