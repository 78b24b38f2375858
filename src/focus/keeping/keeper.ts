// Keeps focus from being lost: it follows focus, and after each batch of changes puts it right.
import { activeElement, contains, isElement, shadowRootsAround, targetOf } from '../browser/dom';
import { isDisabled, isShown } from '../browser/focusable';
import { after, listen, stopAll, type Stop } from '../browser/zone';
import type { TabStops } from '../tree/tab-stops';
import type { FocusTree } from '../tree/tree';
import type { Batch } from './batch';
import { Focuser } from './focuser';
import { Memory } from './memory';
import { Recovery } from './recovery';
import { Roots } from './roots';
import { Tracker } from './tracker';
import { Traps } from './traps';

/** Returns whether it has dealt with focus that arrived at an element, by sending it elsewhere. */
export type Interceptor = (element: HTMLElement) => boolean;

/** Whether a document has frames, or is in one. */
function hasOtherWindows({ defaultView: view }: Document): boolean {
  return !!view && (view.length > 0 || view.parent !== view);
}

export class Keeper {
  readonly tracker: Tracker;
  readonly focuser: Focuser;
  readonly traps: Traps;
  readonly roots: Roots;
  readonly memory: Memory;

  private readonly recovery: Recovery;
  /** Set between a blur and the focus that follows. Focusing anything then would cancel the user's move. */
  private isInTransit?: () => boolean;
  private intercept?: Interceptor;
  private readonly shadowListeners: Stop[] = [];

  constructor(
    private readonly tree: FocusTree,
    stops: TabStops,
    private readonly batch: Batch,
  ) {
    const onChange = (): void => batch.request();
    this.tracker = new Tracker(tree, stops, onChange);
    this.focuser = new Focuser(tree, this.tracker);
    this.traps = new Traps(tree, this.tracker, this.focuser, onChange);
    this.roots = new Roots(tree, this.focuser, onChange);
    this.memory = new Memory(tree, this.tracker, this.focuser);
    this.recovery = new Recovery(tree, this.tracker, this.focuser);
  }

  listen(view: Window, intercept: Interceptor): Stop[] {
    const { document } = this.tree;
    this.intercept = intercept;
    return [
      ...this.listenForFocus(document),
      listen(document, 'mousedown', (event) => this.onPointerDown(event)),
      // The only sign that focus has gone into a frame.
      listen(view, 'blur', () => this.waitForTransit(), 'bubble'),
      // A dialog or a popover that closes may leave a trap in charge again.
      listen(view, 'close', () => this.batch.request()),
      listen(view, 'toggle', () => this.batch.request()),
      () => {
        this.intercept = undefined;
        stopAll(this.shadowListeners);
      },
    ];
  }

  keep(): void {
    if (this.isInTransit?.()) {
      this.waitForTransit();
      return;
    }
    const { tracker, traps, focuser } = this;
    const boundary = (): HTMLElement | undefined => traps.boundary;
    const wasKeeping = focuser.isKeeping;
    this.isInTransit = undefined;
    focuser.isKeeping = true;
    try {
      traps.update();
      this.roots.admit(boundary);
      this.recovery.recover(boundary);
      traps.hold();
      this.memory.pursue(boundary);
      // What a focus handler has changed is for the next round, which must still know where focus was.
      tracker.catchUp();
      if (!this.batch.isDue) this.trackActive();
    } finally {
      focuser.isKeeping = wasKeeping;
    }
  }

  private trackActive(): void {
    const active = activeElement(this.tree.document);
    if (this.focuser.given !== active) this.focuser.given = undefined;
    this.listenAround(active);
    this.tracker.track(active);
  }

  private listenForFocus(target: EventTarget): Stop[] {
    return [
      listen(target, 'focus', (event) => this.onFocus(event)),
      listen(target, 'blur', (event) => this.onBlur(event)),
    ];
  }

  /** The document does not hear focus move within one shadow root. */
  private listenAround(element: HTMLElement | null): void {
    stopAll(this.shadowListeners);
    if (!element || !this.intercept) return;
    for (const root of shadowRootsAround(element)) this.shadowListeners.push(...this.listenForFocus(root));
  }

  private onFocus(event: FocusEvent): void {
    const element = targetOf(event);
    // An earlier listener may have sent focus on.
    if (!element || !contains(element, activeElement(this.tree.document))) return;
    this.isInTransit = undefined;
    this.recovery.letGo();
    this.listenAround(element);
    if (this.intercept?.(element)) return;
    const trap = this.traps.holding?.element;
    if (trap && (trap === element || !contains(trap, element))) this.batch.request();
    else this.focuser.arrive(element);
  }

  private onBlur(event: FocusEvent): void {
    const { document } = this.tree;
    const [blurred, next] = [targetOf(event), event.relatedTarget];
    const whileUsable = (element: HTMLElement) => () =>
      !activeElement(document) && isShown(element) && !isDisabled(element);
    if (isElement(next)) this.isInTransit = whileUsable(next);
    else if (blurred && this.traps.top && hasOtherWindows(document)) this.waitForTransit(whileUsable(blurred));
    else if (this.tracker.position.element ?? this.traps.top) this.batch.request();
  }

  /** A blur does not say that focus is going to another window, and no event tells of its arrival there. */
  private waitForTransit(isInTransit = this.isInTransit): void {
    this.isInTransit = isInTransit;
    after(0, () => {
      this.isInTransit = undefined;
      this.batch.request();
    });
  }

  private onPointerDown(event: MouseEvent): void {
    const { element } = this.tracker.position;
    this.isInTransit = undefined;
    this.recovery.letGo();
    if (element && contains(element, targetOf(event))) this.memory.acceptPosition();
  }
}
