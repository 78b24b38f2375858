import { emitter } from 'angular-kin';
import { findAll } from './dom';
import type { FromFrame } from './messages';

const TAB_STOPS = 'a[href], button, input, iframe, [tabindex]';
/** Content as tall as its frame, plus a margin, would otherwise grow for ever. */
const MOST_HEIGHT = 900;

function focusNeighbour(frame: HTMLElement, isBackwards: boolean): void {
  const stops = findAll(TAB_STOPS).filter((element) => element.tabIndex >= 0 && element.getClientRects().length > 0);
  const neighbour = stops[stops.indexOf(frame) + (isBackwards ? -1 : 1)] ?? stops[0];
  neighbour?.focus();
}

/** The place of a frame whose page behaves as a guest. */
export class Stage {
  readonly messages = emitter<FromFrame>();
  frame?: HTMLIFrameElement;

  constructor(private readonly element: HTMLElement) {
    window.addEventListener('message', ({ source, data }: MessageEvent<FromFrame>) => {
      if (this.frame && source === this.frame.contentWindow) this.hear(this.frame, data);
    });
    // No selector matches a frame that has focus inside it.
    const showFocus = (): void => void element.classList.toggle('entered', document.activeElement === this.frame);
    for (const type of ['blur', 'focus']) window.addEventListener(type, () => setTimeout(showFocus));
    this.messages.on(showFocus);
  }

  /** Each page gets a new frame, since loading it into the old one would add to the browser's history. */
  show(attributes: Record<string, string>): HTMLIFrameElement {
    this.frame?.remove();
    this.frame = document.createElement('iframe');
    for (const [name, value] of Object.entries(attributes)) this.frame.setAttribute(name, value);
    this.element.prepend(this.frame);
    return this.frame;
  }

  private hear(frame: HTMLIFrameElement, message: FromFrame): void {
    if (message.type === 'height')
      this.element.style.setProperty('--height', `${Math.min(message.height, MOST_HEIGHT)}px`);
    if (message.type === 'leave' && document.activeElement === frame) focusNeighbour(frame, message.isBackwards);
    this.messages.emit(message);
  }
}
