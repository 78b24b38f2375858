// Slides an element open or shut with the browser's own animations, which need neither ngAnimate nor a stylesheet.
import { perApp, type App } from '../shared/host/app';
import type { Host } from '../shared/host/host';

const TIMING = { duration: 200, easing: 'ease-out' };

/** All that gives a box its height. */
const SIZES = [
  'height',
  'minHeight',
  'paddingTop',
  'paddingBottom',
  'marginTop',
  'marginBottom',
  'borderTopWidth',
  'borderBottomWidth',
] as const;

const running = perApp(() => new Set<Slide>());

export function isAnySliding(app: App): boolean {
  return running(app).size > 0;
}

export function canSlide(element: HTMLElement): boolean {
  return 'animate' in element && !matchMedia('(prefers-reduced-motion: reduce)').matches;
}

/** The sizes that `element` has now, or with none those of a box that is shut. */
function sizesOf(element?: HTMLElement): Keyframe {
  const style = element && getComputedStyle(element);
  const sizes: Keyframe = {};
  for (const name of SIZES) sizes[name] = style && style[name] !== 'auto' ? style[name] : '0px';
  return sizes;
}

export class Slide {
  private animation?: Animation;
  private frame = 0;
  private authoredOverflow = '';

  constructor(
    private readonly host: Host,
    private readonly element: HTMLElement,
    private readonly finished: () => void,
  ) {
    host.onEnd(() => this.stop());
  }

  get isRunning(): boolean {
    return !!this.animation;
  }

  /** A slide that is running turns round where it is. */
  start(isOpening: boolean): void {
    const { element } = this;
    const from = sizesOf(isOpening && !this.isRunning ? undefined : element);
    this.stop();
    running(this.host.app).add(this);
    this.authoredOverflow = element.style.overflow;
    element.style.overflow = 'hidden';
    if (!isOpening) element.setAttribute('inert', '');
    // Content that is linked in this digest has its full height only afterwards. So the first frame is held.
    this.animation = element.animate([from, from], { ...TIMING, fill: 'forwards' });
    this.frame = requestAnimationFrame(() => this.move(from, isOpening));
  }

  stop(): void {
    if (!this.animation) return;
    cancelAnimationFrame(this.frame);
    this.animation.onfinish = null;
    this.animation.cancel();
    this.animation = undefined;
    this.element.style.overflow = this.authoredOverflow;
    this.element.removeAttribute('inert');
    running(this.host.app).delete(this);
  }

  private move(from: Keyframe, isOpening: boolean): void {
    const { element } = this;
    this.animation?.cancel();
    const to = sizesOf(isOpening ? element : undefined);
    this.animation = element.animate([from, to], { ...TIMING, fill: 'forwards' });
    this.animation.onfinish = () => {
      this.stop();
      // Content may be destroyed now, and its fields leave their form.
      this.host.app.root.$apply(this.finished);
    };
  }
}
