import { shadowRootsAround } from '../browser/dom';
import { createObserver, createResizeObserver, listen, nextFrame, stopAll, type Stop } from '../../shared/zone';

const EVERYTHING = { attributes: true, childList: true, subtree: true };

/** After these, styles may apply that no change to the DOM tells of: `:checked`, `:target`, a media query. */
const STATE_EVENTS = ['change', 'hashchange', 'resize'] as const;

const ANIMATION_EVENTS = [
  'transitionstart',
  'transitionend',
  'transitioncancel',
  'animationstart',
  'animationend',
] as const;

/** A transition of `visibility` takes effect only once it has got under way, a frame or two after it starts. */
const FRAMES_TO_LOOK = 3;

/**
 * Tells when a trap or a root may have been shown or hidden. Any change anywhere can do that, through a style sheet, so
 * one watch serves the whole page. It runs only while the page has a trap or a root.
 */
export class VisibilityWatch {
  private readonly elements = new Set<HTMLElement>();
  private readonly listeners: Stop[] = [];
  private readonly changes = createObserver(() => this.onChange());
  /** Hears of `display`, whatever set it. To move focus from its callback could change sizes again, so that waits. */
  private readonly sizes = createResizeObserver(() => this.lookForFrames(1));
  /** Those that have yet to be checked for shadow roots around them. */
  private unplaced: HTMLElement[] = [];
  private stopLooking?: Stop;

  constructor(
    private readonly view: Window,
    private readonly onChange: () => void,
  ) {}

  set(element: HTMLElement, isWatched: boolean): void {
    if (isWatched === this.elements.has(element)) return;
    if (isWatched) {
      if (!this.elements.size) this.start();
      this.elements.add(element);
      this.unplaced.push(element);
      this.sizes?.observe(element);
    } else {
      this.elements.delete(element);
      this.sizes?.unobserve(element);
      if (!this.elements.size) stopAll(this.listeners);
    }
  }

  /** Call once new elements are in their places. The document does not hear of changes in a shadow root. */
  followIntoShadows(): void {
    for (const element of this.unplaced.splice(0).filter((other) => this.elements.has(other))) {
      for (const root of shadowRootsAround(element)) this.changes.observe(root, EVERYTHING);
    }
  }

  private start(): void {
    const { view } = this;
    const onAnimation = (): void => {
      this.onChange();
      this.lookForFrames(FRAMES_TO_LOOK);
    };
    this.changes.observe(view.document, EVERYTHING);
    this.listeners.push(
      ...STATE_EVENTS.map((type) => listen(view, type, this.onChange)),
      ...ANIMATION_EVENTS.map((type) => listen(view, type, onAnimation)),
      () => {
        this.changes.disconnect();
        this.stopLooking?.();
        this.unplaced = [];
      },
    );
  }

  private lookForFrames(count: number): void {
    this.stopLooking?.();
    this.stopLooking = nextFrame(() => {
      this.onChange();
      if (count > 1) this.lookForFrames(count - 1);
    });
  }
}
