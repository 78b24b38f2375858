import { attributeOf, documentOf, rootOf } from './browser/dom';
import { isNegative } from './browser/focusable';
import { listen, stopAll, type Stop } from '../shared/zone';
import { Candidates } from './input/candidates';
import { Destinations } from './input/destinations';
import { KeyTable } from './input/key-table';
import { Keyboard } from './input/keyboard';
import { Mover } from './input/mover';
import { Pointer } from './input/pointer';
import { TabKey } from './input/tab-key';
import { Batch } from './keeping/batch';
import { FocusEvents } from './keeping/focus-events';
import { Focuser } from './keeping/focuser';
import { Memory } from './keeping/memory';
import { Parking } from './keeping/parking';
import { Recovery } from './keeping/recovery';
import { Roots } from './keeping/roots';
import { Tracker } from './keeping/tracker';
import { UserInput } from './keeping/user-input';
import { Layers } from './layers/layers';
import { Traps } from './layers/traps';
import { VisibilityWatch } from './layers/visibility-watch';
import { PAGE } from './marks';
import type { Coordinator } from './tree/coordinator';
import type { Declaration } from './tree/declaration';
import { TabStops } from './tree/tab-stops';
import { FocusTree } from './tree/tree';

/** All of one document's focus state. It listens to the document only while some element has a focus directive. */
export class FocusPage {
  readonly tree: FocusTree;
  readonly tracker: Tracker;
  readonly focuser: Focuser;
  readonly layers: Layers;
  readonly roots: Roots;
  readonly keyboard: Keyboard;
  readonly batch = new Batch(() => this.settle());

  private readonly stops: TabStops;
  private readonly input: UserInput;
  private readonly traps: Traps;
  private readonly memory: Memory;
  private readonly recovery: Recovery;
  private readonly visibility: VisibilityWatch;
  private readonly events: FocusEvents;
  private readonly pointer: Pointer;
  private readonly listeners: Stop[] = [];
  private readonly ownListeners = new Map<Coordinator, Stop[]>();
  /** Coordinators that are new, or whose own attributes have changed. */
  private readonly unread = new Set<Coordinator>();
  /** Elements that are new, and so may be about to be put in another document. */
  private readonly newcomers = new Set<HTMLElement>();

  private constructor(private readonly view: Window) {
    const { document } = view;
    const onChange = (): void => this.batch.request();
    const tree = (this.tree = new FocusTree(document, {
      onMembers: (coordinator) => this.invalidate(coordinator),
      onAttribute: (coordinator, element, name) => this.onAttribute(coordinator, element, name),
    }));
    this.stops = new TabStops(tree);
    this.visibility = new VisibilityWatch(view, onChange);

    const tracker = (this.tracker = new Tracker(tree, this.stops, onChange));
    const input = (this.input = new UserInput(document, () => this.layers.topTrap && onChange()));
    const focuser = (this.focuser = new Focuser(tree, tracker, input));
    const layers = (this.layers = new Layers(tree, tracker, input));
    const parking = new Parking(tree, tracker);
    const traps = (this.traps = new Traps(tree, tracker, focuser, layers, input, parking));
    const roots = (this.roots = new Roots(tree, focuser, tracker.moves, layers));
    const memory = (this.memory = new Memory(tree, tracker, focuser));
    const recovery = (this.recovery = new Recovery(tree, tracker, focuser, layers, input, parking, onChange));

    const destinations = new Destinations(tree, focuser, new Candidates(tree, focuser, layers, input, tracker.moves));
    const mover = new Mover(tree, focuser, layers, destinations);
    const tabKey = new TabKey(tree, focuser, layers, parking, recovery);
    const table = new KeyTable(tree, tracker, layers, roots, memory, mover, tabKey);
    const intercept = (element: HTMLElement): boolean => tabKey.onFocus(element);
    this.keyboard = new Keyboard(tree, tracker, focuser, layers, roots, recovery, input, table, this);
    this.pointer = new Pointer(tree, focuser, layers);
    this.events = new FocusEvents(document, tracker, focuser, layers, traps, memory, recovery, intercept, onChange);
  }

  /** A document that is not shown, such as a template's, has no focus. Its elements wait in the main one. */
  static of(document: Document): FocusPage {
    const view = document.defaultView ?? window;
    const known = (view.document as Document & { [PAGE]?: FocusPage })[PAGE];
    if (known) return known;
    const page = new FocusPage(view);
    Object.defineProperty(view.document, PAGE, { value: page });
    return page;
  }

  /** Takes in a declaration, or a change to one. */
  update(declaration: Declaration): void {
    const { tree } = this;
    const { element } = declaration;
    if (!tree.declarations.size) this.listen();
    if (!tree.declarations.has(element)) this.newcomers.add(element);
    declaration.settings.documents.add(tree.document);
    tree.update(declaration);
    this.invalidate(tree.coordinatorAt(element));

    const coordinator = tree.coordinators.get(element);
    if (!coordinator) return;
    if (!this.ownListeners.has(coordinator)) this.adopt(coordinator);
    this.setRoles(coordinator, declaration.isTrap, declaration.isRoot);
  }

  remove(declaration: Declaration): void {
    const { tree } = this;
    const coordinator = tree.coordinators.get(declaration.element);
    if (coordinator) this.dismiss(coordinator);
    tree.remove(declaration);
    this.newcomers.delete(declaration.element);
    this.batch.request();
    if (tree.declarations.size) return;
    declaration.settings.documents.delete(tree.document);
    stopAll(this.listeners);
  }

  /** Something has changed that may move a coordinator's Tab stop, or focus. */
  invalidate(coordinator: Coordinator | undefined): void {
    this.stops.invalidate(coordinator);
    this.batch.request();
  }

  /** Settles now, if anything is waiting. During a digest it is too soon: `ng-show` has yet to hide things. */
  catchUp(depth?: 'every stop'): void {
    if (depth) {
      this.stops.invalidateAll();
      this.batch.request();
    }
    this.tracker.catchUp();
    const declaration = this.tree.declarations.values().next().value;
    if (declaration?.isDigesting) this.read();
    else this.batch.flush();
  }

  /** Brings the tree up to date, and leaves focus alone. */
  read(): void {
    this.tree.catchUp();
    this.unread.forEach((coordinator) => {
      this.unread.delete(coordinator);
      this.tree.configure(coordinator);
      this.memory.recall(coordinator);
      this.pointer.set(coordinator, !!coordinator.options.hover);
      coordinator.options.check();
    });
    this.tree.catchUp();
  }

  /** AngularJS builds elements in its own document. Hands over those that have since been put in a frame. */
  handOver(): void {
    this.tree.declarations.forEach((declaration, element) => {
      const page = FocusPage.of(documentOf(element));
      if (page === this) return;
      const handle = this.tree.handles.get(element);
      this.remove(declaration);
      if (handle) page.tree.handles.set(element, handle);
      page.update(declaration);
    });
  }

  /** Whether an element is a member that arrows or Tab reach. */
  isMember(element: HTMLElement): boolean {
    const { tree } = this;
    this.read();
    tree.chainOf(element);
    const membership = tree.membershipOf(element);
    if (!membership || !tree.isUsable(element)) return false;
    return membership.owner.takesArrows || !isNegative(attributeOf(element, 'tabindex'));
  }

  private listen(): void {
    for (const part of [this.input, this.events, this.keyboard]) this.listeners.push(...part.listen(this.view));
  }

  private adopt(coordinator: Coordinator): void {
    const { element } = coordinator;
    const isInAnotherDocument = (): boolean => FocusPage.of(documentOf(element)) !== this;
    const onKeyDown = (event: KeyboardEvent): void =>
      isInAnotherDocument() ? this.handOver() : this.keyboard.onKeyDownAt(element, event);
    const listeners = [listen(element, 'keydown', onKeyDown, 'bubble')];
    // One that is linked before it is attached may be put in a frame at any time.
    if (rootOf(element) !== this.tree.document)
      listeners.push(listen(element, 'focus', () => isInAnotherDocument() && this.handOver()));
    this.ownListeners.set(coordinator, listeners);
    this.unread.add(coordinator);
  }

  private dismiss(coordinator: Coordinator): void {
    stopAll(this.ownListeners.get(coordinator) ?? []);
    this.ownListeners.delete(coordinator);
    this.unread.delete(coordinator);
    this.pointer.set(coordinator, false);
    this.setRoles(coordinator, false, false);
    this.memory.stopWaiting(coordinator);
  }

  private setRoles(coordinator: Coordinator, isTrap: boolean, isRoot: boolean): void {
    this.traps.set(coordinator, isTrap);
    this.roots.set(coordinator, isRoot);
    this.visibility.set(coordinator.element, isTrap || isRoot);
  }

  private onAttribute(coordinator: Coordinator, element: HTMLElement, name: string): void {
    const isOption = element === coordinator.element && /^(data-|x-)?focus-/.test(name);
    if (isOption) this.unread.add(coordinator);
    if (this.stops.noteAttribute(coordinator, element, name) || isOption || this.recovery.standIn) this.batch.request();
  }

  /** After each batch of changes: members, then focus, then Tab stops. */
  private settle(): void {
    const isAnyElsewhere = Array.from(this.newcomers).some((element) => documentOf(element) !== this.tree.document);
    this.newcomers.clear();
    if (isAnyElsewhere) this.handOver();
    this.read();
    if (!this.events.awaitTransit()) this.keepFocus();
    this.tree.catchUp();
    this.stops.place();
    this.keyboard.table.tabKey.guardFrames();
  }

  /** Each step may move focus, and the next takes it from there. */
  private keepFocus(): void {
    const { layers, traps, recovery } = this;
    this.visibility.followIntoShadows();
    traps.stackThoseOpen();
    const closed = layers.dropClosed();
    if (closed) recovery.goBack(closed);
    this.roots.focusThoseNew();
    recovery.recover();
    traps.hold(recovery.busy);
    this.memory.restore(() => layers.boundary);
    // What a focus handler has changed is for the next round, which must still know where focus was.
    this.tracker.catchUp();
    if (!this.batch.isDue) this.events.refresh();
  }
}
