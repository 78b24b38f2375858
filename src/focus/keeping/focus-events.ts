// Where the browser's events of focus come in.
import { after, listen, stopAll, type Stop } from '../../shared/zone';
import { activeElement, contains, isElement, pathOf, shadowRootsAround, targetOf } from '../browser/dom';
import { isDisabled } from '../browser/focusable';
import { isRendered } from '../browser/sight';
import type { Layers } from '../layers/layers';
import type { Traps } from '../layers/traps';
import type { Focuser } from './focuser';
import type { Memory } from './memory';
import { PathWatch } from './path-watch';
import type { Recovery } from './recovery';
import type { Tracker } from './tracker';
import { listenAtDisabled } from './user-input';

/** Whether a document has frames, or is in one. */
function hasOtherWindows({ defaultView: view }: Document): boolean {
  return !!view && (view.length > 0 || view.parent !== view);
}

export class FocusEvents {
  /**
   * Set for the moment between a blur and the focus that follows it. Nothing has focus then, and yet it is not lost: to
   * focus anything would cancel the user's move. This is where focus is going, or else where it came from.
   */
  private transit?: HTMLElement;
  private isListening = false;
  private readonly layerWatch = new PathWatch(() => this.onChange());
  private readonly shadowListeners: Stop[] = [];

  /** `intercept` returns whether it has dealt with focus that arrived at an element, by sending it elsewhere. */
  constructor(
    private readonly document: Document,
    private readonly tracker: Tracker,
    private readonly focuser: Focuser,
    private readonly layers: Layers,
    private readonly traps: Traps,
    private readonly memory: Memory,
    private readonly recovery: Recovery,
    private readonly intercept: (element: HTMLElement) => boolean,
    private readonly onChange: () => void,
  ) {}

  listen(view: Window): Stop[] {
    const { document, onChange } = this;
    const active = activeElement(document);
    this.isListening = true;
    // The page's first focus directive may be on a dialog, which must know where focus was before it.
    if (active) this.tracker.moves.add({ cause: 'app', element: active, path: pathOf(active), isOurs: false });
    return [
      ...this.listenForFocus(document),
      listen(view, 'change', (event) => this.onFieldChange(event)),
      listen(document, 'mousedown', (event) => this.onPointerDown(event)),
      listenAtDisabled(view, 'pointerdown', (event) => this.onPointerDown(event)),
      // The only sign that focus has gone into a frame.
      listen(view, 'blur', () => this.endTransitWithTask(), 'bubble'),
      // A dialog or a popover that closes may leave a trap in charge again.
      listen(view, 'close', onChange),
      listen(view, 'toggle', onChange),
      () => {
        this.isListening = false;
        this.tracker.moves.clear();
        stopAll(this.shadowListeners);
      },
    ];
  }

  /** Whether focus is on its way from one element to another. If so, `onChange` is called once it has arrived. */
  awaitTransit(): boolean {
    const { transit } = this;
    const isUnderWay = !!transit && !activeElement(this.document) && isRendered(transit) && !isDisabled(transit);
    if (isUnderWay) this.endTransitWithTask();
    else this.transit = undefined;
    return isUnderWay;
  }

  /** Takes up where focus is after changes to the page. */
  refresh(): void {
    this.listenAround(activeElement(this.document));
    this.tracker.refresh(this.recovery.focused ?? null);
    this.watchTopLayer();
  }

  /** The tracker hears of changes only around focus that is in the tree. */
  private watchTopLayer(): void {
    const isNeeded = this.isListening && !this.tracker.position.element;
    this.layerWatch.watch(pathOf((isNeeded && this.layers.top) || null));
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
    if (!element || !this.isListening) return;
    for (const root of shadowRootsAround(element)) {
      const stopChange = listen(root, 'change', (event) => this.onFieldChange(event));
      this.shadowListeners.push(...this.listenForFocus(root), stopChange);
    }
  }

  private onFocus(event: FocusEvent): void {
    const element = targetOf(event);
    // An earlier listener may have sent focus on.
    if (!element || !contains(element, activeElement(this.document))) return;
    this.transit = undefined;
    if (element !== this.recovery.standIn) this.recovery.cancel();
    this.listenAround(element);
    if (this.intercept(element)) return;
    const trap = this.layers.holdingTrap?.element;
    const hasEscaped = !!trap && !contains(trap, element);
    if (!hasEscaped) this.focuser.arrive(element);
    this.watchTopLayer();
    if (hasEscaped || element === trap) this.onChange();
  }

  /** A field that has been typed in tells of its change after it has lost focus, and before its blur. */
  private onFieldChange(event: Event): void {
    const field = targetOf(event);
    const isLeaving = !!field && !!this.tracker.moves.to(field) && !activeElement(this.document);
    if (isLeaving && event.isTrusted) this.beginTransitFrom(field);
  }

  private onBlur(event: FocusEvent): void {
    const [blurred, next] = [targetOf(event), event.relatedTarget];
    const { topTrap } = this.layers;
    // Firefox blurs the document too, on the way into a frame.
    if (!blurred) return;
    this.transit = undefined;
    if (isElement(next)) this.transit = next;
    else if (topTrap && hasOtherWindows(this.document)) this.beginTransitFrom(blurred);
    else if (this.tracker.position.element ?? topTrap) this.onChange();
  }

  private beginTransitFrom(element: HTMLElement): void {
    this.transit = element;
    this.endTransitWithTask();
  }

  /** No event tells that focus has arrived in another window, or nowhere. It has by the next task. */
  private endTransitWithTask(): void {
    after(0, () => {
      this.transit = undefined;
      this.onChange();
    });
  }

  private onPointerDown(event: MouseEvent): void {
    const { element } = this.tracker.position;
    const target = targetOf(event);
    const { busy } = this.recovery;
    this.transit = undefined;
    if (element && contains(element, target)) this.memory.acceptPosition();
    if (busy && contains(busy, target)) return;
    if (target) this.traps.beforePress(target, event);
    this.recovery.cancel();
    if (busy) this.refresh();
  }
}
