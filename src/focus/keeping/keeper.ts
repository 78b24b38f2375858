// Keeps focus from being lost: it follows focus, and after each batch of changes puts it right.
import { activeElement, contains, isElement, pathOf, shadowRootsAround, targetOf } from '../browser/dom';
import { isShown } from '../browser/focusable';
import { listen, stopAll, type Stop } from '../../shared/zone';
import type { Layer } from '../layers/layer';
import { Layers } from '../layers/layers';
import { Traps } from '../layers/traps';
import { VisibilityWatch } from '../layers/visibility-watch';
import type { Coordinator } from '../tree/coordinator';
import type { TabStops } from '../tree/tab-stops';
import type { FocusTree } from '../tree/tree';
import type { Batch } from './batch';
import { Focuser } from './focuser';
import { Memory } from './memory';
import { PathWatch } from './path-watch';
import { Recovery } from './recovery';
import { Roots } from './roots';
import { Tracker } from './tracker';
import { Transit } from './transit';
import { listenAtDisabled, UserInput } from './user-input';

/** Returns whether it has dealt with focus that arrived at an element, by sending it elsewhere. */
export type Interceptor = (element: HTMLElement) => boolean;

/** Whether a document has frames, or is in one. */
function hasOtherWindows({ defaultView: view }: Document): boolean {
  return !!view && (view.length > 0 || view.parent !== view);
}

export class Keeper {
  readonly tracker: Tracker;
  readonly focuser: Focuser;
  readonly input: UserInput;
  readonly layers: Layers;
  readonly roots: Roots;
  readonly memory: Memory;
  readonly traps: Traps;

  private readonly recovery: Recovery;
  private readonly visibility: VisibilityWatch;
  private readonly layerWatch: PathWatch;
  private readonly transit: Transit;
  private intercept?: Interceptor;
  private readonly shadowListeners: Stop[] = [];

  constructor(
    view: Window,
    private readonly tree: FocusTree,
    stops: TabStops,
    private readonly batch: Batch,
  ) {
    const onChange = (): void => batch.request();
    const tracker = (this.tracker = new Tracker(tree, stops, onChange));
    const input = (this.input = new UserInput(tree.document, () => this.layers.topTrap && onChange()));
    const focuser = (this.focuser = new Focuser(tree, tracker, input));
    const layers = (this.layers = new Layers(tree, tracker, input));
    this.traps = new Traps(tree, tracker, focuser, layers, input);
    this.roots = new Roots(tree, focuser, tracker.moves, layers);
    this.memory = new Memory(tree, tracker, focuser);
    this.recovery = new Recovery(tree, tracker, focuser, layers, input, onChange);
    this.visibility = new VisibilityWatch(view, onChange);
    this.layerWatch = new PathWatch(onChange);
    this.transit = new Transit(tree.document, onChange);
  }

  /** Where keys start from: the focused element, or the busy control that focus is waiting for. */
  get focused(): HTMLElement | undefined {
    const active = activeElement(this.tree.document);
    const { busy } = this.recovery;
    return busy && !(active && isShown(active)) ? busy : (active ?? undefined);
  }

  /** Takes in whether a coordinator is a trap, a root, both or neither. */
  setRoles(coordinator: Coordinator, { isTrap, isRoot }: { isTrap: boolean; isRoot: boolean }): void {
    this.traps.set(coordinator, isTrap);
    this.roots.set(coordinator, isRoot);
    this.visibility.set(coordinator.element, isTrap || isRoot);
  }

  listen(view: Window, intercept: Interceptor): Stop[] {
    const { document } = this.tree;
    const active = activeElement(document);
    this.intercept = intercept;
    // The page's first focus directive may be on a dialog, which must know where focus was before it.
    if (active) this.tracker.moves.add({ cause: 'app', element: active, path: pathOf(active), isOurs: false });
    return [
      ...this.input.listen(view),
      ...this.listenForFocus(document),
      listen(view, 'change', (event) => this.onChange(event)),
      listen(document, 'mousedown', (event) => this.onPointerDown(event)),
      listenAtDisabled(view, 'pointerdown', (event) => this.onPointerDown(event)),
      // The only sign that focus has gone into a frame.
      listen(view, 'blur', () => this.transit.endWithTask(), 'bubble'),
      // A dialog or a popover that closes may leave a trap in charge again.
      listen(view, 'close', () => this.batch.request()),
      listen(view, 'toggle', () => this.batch.request()),
      () => {
        this.intercept = undefined;
        this.tracker.moves.clear();
        stopAll(this.shadowListeners);
      },
    ];
  }

  keep(): void {
    if (this.transit.isUnderWay) {
      this.transit.endWithTask();
      return;
    }
    const { tracker, layers, traps, recovery } = this;
    this.transit.end();
    this.visibility.followIntoShadows();
    traps.openThoseShowing();
    this.returnFromClosedLayer();
    this.roots.focusThoseNew();
    recovery.recover();
    traps.hold(recovery.busy);
    this.memory.restore(() => layers.boundary);
    // What a focus handler has changed is for the next round, which must still know where focus was.
    tracker.catchUp();
    if (!this.batch.isDue) this.refresh();
  }

  private returnFromClosedLayer(): void {
    const closed = this.layers.dropClosed();
    const active = activeElement(this.tree.document);
    if (!closed || (active && !contains(closed.element, active))) return;
    if (closed.trap ?? this.isOursToLeave(closed)) this.recovery.goBack(closed);
  }

  /** Another library's layer is its own business, unless it is in the tree or was opened from there. */
  private isOursToLeave({ element, wayBack }: Layer): boolean {
    const { position, moves } = this.tracker;
    if (position.path.includes(element)) return true;
    const wasUserInside = (this.input.pressed ?? moves.last?.path)?.includes(element);
    return !!wasUserInside && wayBack.some(({ coordinator }) => coordinator);
  }

  private refresh(): void {
    this.listenAround(activeElement(this.tree.document));
    this.tracker.refresh(this.focused ?? null);
    this.watchTopLayer();
  }

  /** The tracker hears of changes only around focus that is in the tree. */
  private watchTopLayer(): void {
    const isNeeded = !!this.intercept && !this.tracker.position.element;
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
    if (!element || !this.intercept) return;
    for (const root of shadowRootsAround(element)) {
      const stopChange = listen(root, 'change', (event) => this.onChange(event));
      this.shadowListeners.push(...this.listenForFocus(root), stopChange);
    }
  }

  private onFocus(event: FocusEvent): void {
    const element = targetOf(event);
    // An earlier listener may have sent focus on.
    if (!element || !contains(element, activeElement(this.tree.document))) return;
    this.transit.end();
    this.recovery.cancel();
    this.listenAround(element);
    if (this.intercept?.(element)) return;
    const trap = this.layers.holdingTrap?.element;
    const hasEscaped = !!trap && !contains(trap, element);
    if (!hasEscaped) this.focuser.arrive(element);
    this.watchTopLayer();
    if (hasEscaped || element === trap) this.batch.request();
  }

  /** A field that has been typed in tells of its change after it has lost focus, and before its blur. */
  private onChange(event: Event): void {
    const field = targetOf(event);
    const isLeaving = !!field && !!this.tracker.moves.to(field) && !activeElement(this.tree.document);
    if (isLeaving && event.isTrusted) this.beginTransitFrom(field);
  }

  private onBlur(event: FocusEvent): void {
    const [blurred, next] = [targetOf(event), event.relatedTarget];
    const { topTrap } = this.layers;
    // Firefox blurs the document too, on the way into a frame.
    if (!blurred) return;
    this.transit.end();
    if (isElement(next)) this.transit.begin(next);
    else if (topTrap && hasOtherWindows(this.tree.document)) this.beginTransitFrom(blurred);
    else if (this.tracker.position.element ?? topTrap) this.batch.request();
  }

  private beginTransitFrom(element: HTMLElement): void {
    this.transit.begin(element);
    this.transit.endWithTask();
  }

  private onPointerDown(event: MouseEvent): void {
    const { element } = this.tracker.position;
    const target = targetOf(event);
    const { busy } = this.recovery;
    this.transit.end();
    if (element && contains(element, target)) this.memory.acceptPosition();
    if (busy && contains(busy, target)) return;
    if (target) this.traps.beforePress(target);
    this.recovery.cancel();
    if (busy) this.refresh();
  }
}
