// What the user last did, which tells why focus moved and why a control was disabled.
import { activeElement, closest, contains, isElement, pathOf, targetOf } from '../browser/dom';
import { isDisabled } from '../browser/focusable';
import { listen, type Stop } from '../../shared/zone';
import type { Reason } from './tracker';

/** The event that is being dispatched, in browsers that tell. */
function currentEventIn(view: Window): Event | undefined {
  return (view as { event?: Event }).event;
}

/** A disabled control makes no `mousedown` or `mouseup`, so the pointer event has to stand in for it. */
export function listenAtDisabled(
  view: Window,
  type: 'pointerdown' | 'pointerup',
  listener: (event: MouseEvent) => void,
): Stop {
  return listen(view, type, (event) => {
    if (event.pointerType === 'mouse' && closest(targetOf(event) ?? null, isDisabled)) listener(event);
  });
}

export class UserInput {
  /** What the user touched last. A finger that drags counts as a wheel. */
  device?: 'key' | 'pointer' | 'wheel';
  isPointerDown = false;
  /** The way to where the pointer was last pressed, until focus arrives somewhere. */
  pressed?: readonly HTMLElement[];

  /** How many keys have been pressed. */
  keyCount = 0;
  /** The control that the user has activated, until focus goes to another. */
  justUsed?: HTMLElement;

  /** The last key event, or the click that the browser made of it. */
  private keyEvent?: Event;
  private isTabDown = false;
  /** Controls that have been clicked or changed since the user last came to them. */
  private readonly used = new WeakSet<HTMLElement>();

  constructor(
    private readonly document: Document,
    private readonly onPointerUp: () => void,
  ) {}

  listen(view: Window): Stop[] {
    // The page's first focus directive may be on a dialog that this very click has opened.
    const event = currentEventIn(view);
    if (event?.type === 'click') this.onClick(event as MouseEvent);
    const onScroll = (): void => void (this.device = 'wheel');
    return [
      listen(view, 'keydown', (key) => this.onKey(key)),
      listen(view, 'keyup', (key) => this.onKey(key)),
      listen(view, 'mousedown', (press) => this.onPointerDown(press)),
      listenAtDisabled(view, 'pointerdown', (press) => this.onPointerDown(press)),
      listen(view, 'mouseup', () => this.releasePointer()),
      listenAtDisabled(view, 'pointerup', () => this.releasePointer()),
      listen(view, 'dragend', () => this.releasePointer()),
      listen(view, 'click', (click) => this.onClick(click)),
      listen(view, 'change', (change) => this.noteUse(targetOf(change))),
      listen(view, 'wheel', onScroll, 'passive'),
      listen(view, 'touchmove', onScroll, 'passive'),
      () => {
        this.device = this.pressed = this.keyEvent = this.justUsed = undefined;
        this.isPointerDown = this.isTabDown = false;
      },
    ];
  }

  /** Whether the page's listeners for a key are running, so that what changes now is that key's doing. */
  get isHandlingKey(): boolean {
    return !!this.keyEvent?.eventPhase;
  }

  /** Why focus has moved, when it was not we who moved it. */
  get reason(): Reason {
    if (this.isPointerDown) return { cause: 'pointer' };
    return this.isTabDown ? { cause: 'key', key: 'tab' } : { cause: 'app' };
  }

  /** Focus has arrived. A control that the user comes to afresh has not been used yet. */
  noteArrival(element: HTMLElement, { cause }: Reason): void {
    this.pressed = undefined;
    this.isTabDown = false;
    if (element !== this.justUsed) this.justUsed = undefined;
    if (cause === 'key' || cause === 'pointer') this.used.delete(element);
  }

  /** Something has been activated. That counts for the focused element, if it is or holds `target`. */
  noteUse(target: HTMLElement | undefined): void {
    const active = activeElement(this.document);
    if (active && contains(active, target)) this.used.add((this.justUsed = active));
  }

  /** `kinFocus.press` acts as a key, though the user may have clicked an on-screen remote for it. */
  noteRemoteKey(): void {
    this.device = 'key';
    this.keyCount++;
    this.pressed = undefined;
  }

  wasUsed(element: HTMLElement): boolean {
    return this.used.has(element);
  }

  private onKey(event: KeyboardEvent): void {
    this.keyEvent = event;
    this.isTabDown = event.type === 'keydown' && event.keyCode === 9;
    if (event.type !== 'keydown') return;
    this.device = 'key';
    if (!event.repeat) this.keyCount++;
    // No release is heard after a context menu, or the list of a <select>.
    this.isPointerDown = false;
    if (event.keyCode === 13 || event.keyCode === 32) this.noteUse(targetOf(event));
  }

  private onPointerDown(event: MouseEvent): void {
    this.device = 'pointer';
    this.isPointerDown = true;
    this.pressed = pathOf(targetOf(event) ?? null);
  }

  private releasePointer(): void {
    this.isPointerDown = false;
    this.onPointerUp();
  }

  private onClick(event: MouseEvent): void {
    this.noteUse(targetOf(event));
    if (!event.isTrusted) return;
    // A click that a key made has no count of presses.
    if (!event.detail) this.keyEvent = event;
    this.device ??= event.detail ? 'pointer' : 'key';
    // Its target may have been removed by now, but the event still knows the way to it.
    if (!activeElement(this.document)) this.pressed ??= (event as Partial<Event>).composedPath?.().filter(isElement);
  }
}
