import { attributeOf, documentOf, rootOf } from './browser/dom';
import { isNegative } from './browser/focusable';
import { listen, stopAll, type Stop } from '../shared/zone';
import { Keyboard } from './input/keyboard';
import { Pointer } from './input/pointer';
import { Batch } from './keeping/batch';
import { Keeper } from './keeping/keeper';
import { PAGE } from './marks';
import type { Coordinator } from './tree/coordinator';
import type { Declaration } from './tree/declaration';
import { TabStops } from './tree/tab-stops';
import { FocusTree } from './tree/tree';

/** All of one document's focus state. It listens to the document only while some element has a focus directive. */
export class FocusPage {
  readonly tree: FocusTree;
  readonly keeper: Keeper;
  readonly keyboard: Keyboard;
  readonly batch = new Batch(() => this.settle());

  private readonly stops: TabStops;
  private readonly pointer: Pointer;
  private readonly listeners: Stop[] = [];
  private readonly ownListeners = new Map<Coordinator, Stop[]>();
  /** Coordinators that are new, or whose own attributes have changed. */
  private readonly unread = new Set<Coordinator>();
  /** Elements that are new, and so may be about to be put in another document. */
  private readonly newcomers = new Set<HTMLElement>();

  private constructor(private readonly view: Window) {
    this.tree = new FocusTree(view.document, {
      onMembers: (coordinator) => this.invalidate(coordinator),
      onAttribute: (coordinator, element, name) => this.onAttribute(coordinator, element, name),
    });
    this.stops = new TabStops(this.tree);
    this.keeper = new Keeper(view, this.tree, this.stops, this.batch);
    this.keyboard = new Keyboard(this.tree, this.keeper, this);
    this.pointer = new Pointer(this.tree, this.keeper);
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
    const { tree, keeper } = this;
    const { element } = declaration;
    if (!tree.declarations.size) this.listen();
    if (!tree.declarations.has(element)) this.newcomers.add(element);
    declaration.settings.documents.add(tree.document);
    tree.update(declaration);
    this.invalidate(tree.coordinatorAt(element));

    const coordinator = tree.coordinators.get(element);
    if (!coordinator) return;
    if (!this.ownListeners.has(coordinator)) this.adopt(coordinator);
    keeper.setRoles(coordinator, declaration);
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
    this.keeper.tracker.catchUp();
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
      this.keeper.memory.recall(coordinator);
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
    const { keeper, keyboard, view } = this;
    const { tabKey } = keyboard.table;
    this.listeners.push(...keeper.listen(view, (element) => tabKey.onFocus(element)), ...keyboard.listen(view));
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
    this.keeper.setRoles(coordinator, { isTrap: false, isRoot: false });
    this.keeper.memory.stopWaiting(coordinator);
  }

  private onAttribute(coordinator: Coordinator, element: HTMLElement, name: string): void {
    const isOption = element === coordinator.element && /^(data-|x-)?focus-/.test(name);
    if (isOption) this.unread.add(coordinator);
    if (this.stops.noteAttribute(coordinator, element, name) || isOption) this.batch.request();
  }

  /** After each batch of changes: members, then focus, then Tab stops. */
  private settle(): void {
    const isAnyElsewhere = Array.from(this.newcomers).some((element) => documentOf(element) !== this.tree.document);
    this.newcomers.clear();
    if (isAnyElsewhere) this.handOver();
    this.read();
    this.keeper.keep();
    this.tree.catchUp();
    this.stops.place();
    this.keyboard.table.tabKey.guardFrames();
  }
}
