import { safe } from '../../shared/forms';
import { firstOf, sameItems } from '../../shared/lists';
import { closest, parentOf, pathOf } from '../browser/dom';
import { isDisabled, isFocusable, isFocusGroup, isInert, isNative } from '../browser/focusable';
import type { Alignment, Alignments } from '../browser/reveal';
import { isRendered } from '../browser/sight';
import type { Axis } from '../geometry';
import { hasRoleOfLayer } from '../guesses/popups';
import { MARK } from '../marks';
import { Coordinator, Membership } from './coordinator';
import { Definitions } from './custom-elements';
import type { Declaration, Layout } from './declaration';
import type { Handle } from './hooks';
import { dependsOnAncestors, includes, type Inclusion } from './inclusion';
import type { ListOwner } from './member-list';
import type { Scan } from './scan';
import { Tabindexes } from './tabindexes';

export interface TreeListener {
  /** A coordinator's members, or its own place in the tree, have changed or are about to. */
  onMembers(coordinator: Coordinator): void;
  onAttribute(coordinator: Coordinator, element: HTMLElement, name: string): void;
}

/** The coordinators and members of one document. */
export class FocusTree {
  readonly declarations = new Map<HTMLElement, Declaration>();
  readonly coordinators = new Map<HTMLElement, Coordinator>();
  readonly handles = new WeakMap<HTMLElement, Handle>();
  readonly tabindexes = new Tabindexes();

  private readonly members = new WeakMap<HTMLElement, Membership>();
  /** Layers that no tag or role gives away. They are found by their layout, once focus comes near. */
  private readonly foundLayers = new WeakSet<HTMLElement>();
  /** For each coordinator, its `focus-include` and those of the coordinators around it. */
  private inclusions = new WeakMap<Coordinator, Inclusion[]>();
  private readonly stale = new Set<Coordinator>();
  private readonly definitions: Definitions;

  constructor(
    readonly document: Document,
    private readonly listener: TreeListener,
  ) {
    this.definitions = new Definitions(document, () => this.coordinators.forEach(({ list }) => list.touch()));
  }

  /** Takes in what a declaration says now. */
  update(declaration: Declaration): void {
    const { element, layout } = declaration;
    this.declarations.set(element, declaration);
    const coordinator = this.coordinators.get(element) ?? (layout && this.addCoordinator(declaration, layout));
    if (coordinator) this.configure(coordinator);
    this.changeRole(element);
  }

  /** Takes in the attributes that decide a coordinator's members and Tab stops. */
  configure(coordinator: Coordinator): void {
    const { wantsOneStop } = coordinator;
    const { include } = coordinator.options;
    if (wantsOneStop !== coordinator.isRoving) coordinator.list.touch();
    coordinator.isRoving = wantsOneStop;
    if (include === coordinator.include) return;
    coordinator.include = include;
    this.includeAnew(coordinator.element);
  }

  isLayer(element: HTMLElement): boolean {
    return this.foundLayers.has(element) || hasRoleOfLayer(element);
  }

  /** From now on, what is in an element keeps its own Tab stops. */
  addLayer(element: HTMLElement): void {
    if (this.foundLayers.has(element)) return;
    this.foundLayers.add(element);
    this.coordinatorAt(parentOf(element))?.list.touch(element);
  }

  /** Whether Enter and Space click an element, by `focus-node` or by `focus-include`. */
  isNode(element: HTMLElement): boolean {
    return !!this.declarations.get(element)?.isNode || !!this.members.get(element)?.isIncluded;
  }

  remove({ element }: Declaration): void {
    const coordinator = this.coordinators.get(element);
    this.declarations.delete(element);
    if (coordinator) {
      this.coordinators.delete(element);
      this.stale.delete(coordinator);
      safe(element).removeAttribute(MARK);
      for (const member of coordinator.list.close()) this.release(member, coordinator);
      if (coordinator.include) this.includeAnew(element);
    }
    this.changeRole(element);
  }

  /** Brings the lists that are known to be stale up to date. */
  catchUp(): void {
    this.stale.forEach((coordinator) => {
      this.stale.delete(coordinator);
      coordinator.list.read();
    });
  }

  membershipOf(element: HTMLElement): Membership | undefined {
    return this.members.get(element);
  }

  /** Whether an element is a member that takes focus itself, as a nested coordinator does not. */
  isControl(element: HTMLElement): boolean {
    return this.members.has(element) && !this.coordinators.has(element);
  }

  isLive(coordinator: Coordinator): boolean {
    return this.coordinators.get(coordinator.element) === coordinator;
  }

  /** The coordinator on or nearest above an element. */
  coordinatorAt(element: HTMLElement | null): Coordinator | undefined {
    const found = closest(element, (other) => this.coordinators.has(other));
    return found && this.coordinators.get(found);
  }

  /** The members and the elements with a focus directive, on and above an element, innermost first. */
  chainOf(element: HTMLElement | null): HTMLElement[] {
    return this.chainIn(pathOf(element));
  }

  /** As `chainOf`, for a caller that has the element's path. */
  chainIn(path: readonly HTMLElement[]): HTMLElement[] {
    for (const other of path) this.coordinators.get(other)?.list.read();
    return path.filter((other) => this.members.has(other) || this.declarations.has(other));
  }

  coordinatorsIn(chain: readonly HTMLElement[]): Coordinator[] {
    return chain.map((element) => this.coordinators.get(element)).filter((found) => found !== undefined);
  }

  /** What `focus-scroll` says for an element. */
  alignmentsIn(chain: readonly HTMLElement[]): Alignments {
    const coordinators = this.coordinatorsIn(chain);
    const along = (axis: Axis): Alignment =>
      firstOf(coordinators, (coordinator) => coordinator.movesAlong(axis) && coordinator.options.scroll) ?? 'nearest';
    return { x: along('x'), y: along('y') };
  }

  /** The declaration through which a chain reaches its app. */
  declarationIn(chain: readonly HTMLElement[]): Declaration | undefined {
    return firstOf(chain, (element) => this.declarations.get(element));
  }

  /** The coordinator whose one Tab stop stands for an element, if any does. */
  holderOf(element: HTMLElement): Coordinator | undefined {
    const member = this.members.get(element);
    return member?.isRoving ? (this.holderOf(member.owner.element) ?? member.owner) : undefined;
  }

  /** The coordinator whose one Tab stop stands for this one's members. */
  holderFor(coordinator: Coordinator): Coordinator {
    return this.holderOf(coordinator.element) ?? coordinator;
  }

  isEnabled(element: HTMLElement): boolean {
    const switchesOff = (other: HTMLElement): boolean => isInert(other) || !!this.declarations.get(other)?.isDisabled;
    return !isDisabled(element) && !closest(element, switchesOff);
  }

  isUsable(element: HTMLElement): boolean {
    return isRendered(element) && isFocusable(element) && this.isEnabled(element);
  }

  /** Gives an element the `tabindex` that its place in the tree calls for. */
  writeTabindex(element: HTMLElement): void {
    this.tabindexes.write(element, this.tabindexFor(element));
  }

  private tabindexFor(element: HTMLElement): string | null {
    const member = this.members.get(element);
    const isNested = !!member && this.coordinators.has(element);
    if (member?.isRoving && !isNested) return member.stopOf ? '0' : '-1';
    // A `focus-node` has to be focusable on its own too.
    const needsOne = this.isNode(element) && !isNative(element);
    const own = this.tabindexes.ownOf(element) ?? (needsOne ? '0' : null);
    return isNested && own !== null ? '-1' : own;
  }

  private changeRole(element: HTMLElement): void {
    this.writeTabindex(element);
    this.coordinatorAt(parentOf(element))?.list.touch(element);
  }

  /** A `focus-include` on an element has come, changed or gone. It reaches into nested coordinators too. */
  private includeAnew(element: HTMLElement): void {
    this.inclusions = new WeakMap();
    const nested = Array.from(safe(element).querySelectorAll<HTMLElement>(`[${MARK}]`));
    for (const { list } of this.coordinatorsIn([element, ...nested])) list.touch();
  }

  private inclusionsFor(coordinator: Coordinator): Inclusion[] {
    const known = this.inclusions.get(coordinator);
    if (known) return known;
    const around = this.coordinatorsIn(pathOf(coordinator.element));
    const inclusions = around.map(({ include }) => include).filter((include) => include !== undefined);
    this.inclusions.set(coordinator, inclusions);
    return inclusions;
  }

  private addCoordinator(declaration: Declaration, layout: Layout): Coordinator {
    const listOwner: ListOwner = {
      isCoordinator: (element) => this.coordinators.has(element),
      isMeant: (element) => {
        const { isNode, isDefault } = this.declarations.get(element) ?? {};
        return !!isNode || (!!isDefault && this.tabindexes.ownOf(element) !== null);
      },
      isIncluded: (element) => includes(this.inclusionsFor(coordinator), element),
      mayChangeInclusion: (element) => {
        const inclusions = this.inclusionsFor(coordinator);
        if (!inclusions.some((inclusion) => typeof inclusion === 'string')) return false;
        if (this.coordinatorAt(element) !== coordinator) return false;
        const wasIncluded = !!this.members.get(element)?.isIncluded;
        const hasChanged = element !== coordinator.element && includes(inclusions, element) !== wasIncluded;
        return hasChanged || inclusions.some(dependsOnAncestors);
      },
      keepsTabStops: (element) => this.isLayer(element) || isFocusGroup(element),
      ownTabindex: (element) => this.tabindexes.ownOf(element),
      isAsWritten: (element) => this.tabindexes.isAsWritten(element),
      onTags: (tags) => this.definitions.await(tags),
      onAttribute: (element, name) => this.listener.onAttribute(coordinator, element, name),
      onStale: () => {
        this.stale.add(coordinator);
        this.listener.onMembers(coordinator);
      },
      onScan: (scan, dropped, before, now) => {
        if (dropped.length === 1) coordinator.rememberSwap(dropped[0] as HTMLElement, before, now);
        for (const element of dropped) this.release(element, coordinator);
        for (const element of scan.members) this.admit(element, coordinator, scan);
      },
    };
    const coordinator = new Coordinator(declaration, layout, listOwner);
    this.coordinators.set(coordinator.element, coordinator);
    safe(coordinator.element).setAttribute(MARK, '');
    listOwner.onStale();
    return coordinator;
  }

  private admit(element: HTMLElement, owner: Coordinator, { layered, included }: Scan): void {
    const known = this.members.get(element);
    const member = known?.owner === owner ? known : new Membership(owner);
    member.isInLayer = layered.has(element);
    member.isIncluded = included.has(element);
    this.members.set(element, member);
    if (member !== known) this.inheritInclusions(element);
    this.moved(element);
  }

  /** A coordinator that was built elsewhere, and has now been put in another, comes under that one's `focus-include`. */
  private inheritInclusions(element: HTMLElement): void {
    const nested = this.coordinators.get(element);
    const before = nested && this.inclusions.get(nested);
    if (!nested || !before) return;
    this.inclusions.delete(nested);
    if (!sameItems(before, this.inclusionsFor(nested))) this.includeAnew(element);
  }

  private release(element: HTMLElement, owner: Coordinator): void {
    if (owner.memory === element) owner.memory = undefined;
    // Another coordinator may have taken it in already.
    if (this.members.get(element)?.owner !== owner) return;
    this.members.delete(element);
    this.moved(element);
  }

  private moved(element: HTMLElement): void {
    const nested = this.coordinators.get(element);
    this.writeTabindex(element);
    if (nested) this.listener.onMembers(nested);
  }
}
