// The stack of what is open over the page, and what that leaves within reach.
import { safe } from '../../shared/forms';
import { firstOf } from '../../shared/lists';
import { floats } from '../browser/boxes';
import { activeElement, closest, contains, pathOf, styleOf } from '../browser/dom';
import { isInert } from '../browser/focusable';
import { actsAsModal, isDialog, isExpanded, topModal } from '../browser/popups';
import { isOpaque, isOpen, isRendered } from '../browser/sight';
import { discoverLayers } from '../guesses/layers';
import { findControlOf, floatsApartFrom, popupOf } from '../guesses/popups';
import type { Move, Tracker } from '../keeping/tracker';
import { placeAlone, placeInPage, placesOn, type Place } from '../keeping/places';
import type { UserInput } from '../keeping/user-input';
import type { FocusTree } from '../tree/tree';
import type { Layer, OpenTrap } from './layer';

/** A menu, a list or a calendar that is open, and the control that it belongs to. */
export interface Popup {
  readonly element: HTMLElement;
  readonly control: HTMLElement;
}

/** A trap joins the stack when it shows. Any other layer joins when focus enters it, and leaves when focus does. */
export class Layers {
  /** The topmost comes last. */
  private stack: Layer[] = [];
  private readonly controls = new WeakMap<HTMLElement, HTMLElement>();

  constructor(
    private readonly tree: FocusTree,
    private readonly tracker: Tracker,
    private readonly input: UserInput,
  ) {
    tracker.moving.on((move) => this.onMove(move));
  }

  /** The topmost trap that is neither paused nor inert behind a modal dialog. A popup may have focus meanwhile. */
  get topTrap(): OpenTrap | undefined {
    const traps = this.stack.map(({ trap }) => trap).filter((trap) => !!trap && this.isSwitchedOn(trap));
    const modal = traps.length ? topModal(this.tree.document) : undefined;
    const top = traps.filter((trap) => !modal || contains(modal, trap?.element)).pop();
    return top?.coordinator.declaration.settings.isPaused ? undefined : top;
  }

  /** The trap that holds focus now. */
  get holdingTrap(): OpenTrap | undefined {
    const { topTrap } = this;
    return topTrap?.yieldsTo(activeElement(this.tree.document)) ? undefined : topTrap;
  }

  /** What focus may not be moved out of, even by the app. */
  get boundary(): HTMLElement | undefined {
    return this.holdingTrap?.element ?? topModal(this.tree.document);
  }

  /** What keys may not move focus out of. Another library's modal dialog counts too. */
  get userBoundary(): HTMLElement | undefined {
    const { boundary, stack, top } = this;
    const isModalAroundTop = (element: HTMLElement): boolean => contains(element, top) && actsAsModal(element);
    const modal = stack.filter(({ element }) => isModalAroundTop(element)).pop()?.element;
    return modal && (!boundary || contains(boundary, modal)) ? modal : boundary;
  }

  /** The topmost layer's element. */
  get top(): HTMLElement | undefined {
    return this.stack[this.stack.length - 1]?.element;
  }

  trapOn(element: HTMLElement): OpenTrap | undefined {
    return this.layerOn(element)?.trap;
  }

  /** Puts a trap on top, but under any that is inside it. `wayBack` is not asked if focus is in it already. */
  openTrap(trap: OpenTrap, wayBack: () => readonly Place[]): void {
    const known = this.layerOn(trap.element);
    const below = this.stack.filter((layer) => layer.trap).pop();
    // If the trap below closes first, its way back is the rest of this one's. It may be part of that already.
    const places = known?.wayBack ?? Array.from(new Set(wayBack().concat(below?.wayBack ?? [])));
    const layer = { element: trap.element, trap, wayBack: places };
    this.stack = this.stack.filter((other) => other !== known);
    const inner = this.stack.findIndex(({ element }) => contains(trap.element, element));
    this.stack.splice(inner < 0 ? this.stack.length : inner, 0, layer);
  }

  /** Takes the layers that have closed off the stack. Returns the one that was on top, if it is among them. */
  dropClosed(): Layer | undefined {
    const { stack, holdingTrap } = this;
    this.stack = stack.filter((layer) => this.staysOpen(layer, holdingTrap));
    const closed = stack.filter((layer) => !this.stack.includes(layer)).pop();
    const isCovered = (layer: Layer): boolean => stack.slice(stack.indexOf(layer) + 1).some(({ trap }) => trap);
    return closed && !isCovered(closed) ? closed : undefined;
  }

  /** The popup that an element has open, or else is in. */
  popupAt(target: HTMLElement): Popup | undefined {
    const opened = this.discoverPopupOf(target);
    if (opened) return { element: opened, control: target };
    const around = this.stack.filter(({ element }) => contains(element, target)).reverse();
    return firstOf(around, ({ element }) => {
      const control = this.controlOf(element);
      return control && { element, control };
    });
  }

  /** What Escape at an element is for before it is for a trap: a popup, or another library's dialog, which is its own control. */
  innermostAt(target: HTMLElement): Popup | undefined {
    const { top, topTrap } = this;
    // A toggle that takes no focus leaves it elsewhere in the trap.
    const toggle = topTrap && safe(topTrap.element).querySelector<HTMLElement>('[aria-haspopup][aria-expanded=true]');
    const element = top === topTrap?.element ? toggle : top;
    return this.popupAt(target) ?? (element ? { element, control: element } : undefined);
  }

  /** Whether a member is in some control's popup that does not hold `focused`. Arrows enter that only from the control. */
  isInOtherPopup(member: HTMLElement, focused: HTMLElement): boolean {
    if (!this.tree.membershipOf(member)?.isInLayer) return false;
    const popup = closest(member, (other) => this.tree.isLayer(other) && this.controlOf(other));
    return !!popup && !contains(popup, focused);
  }

  /** Before Tab, whatever lies around focus or hangs from it must have its own Tab stops. */
  discoverAround(element: HTMLElement, path: readonly HTMLElement[]): void {
    discoverLayers(this.tree, path);
    this.discoverPopupOf(element);
  }

  /** The way back to where the user is now, for a layer that is about to take focus. */
  wayBackToHere(): Place[] {
    const { document } = this.tree;
    const { position, moves } = this.tracker;
    const active = activeElement(document);
    return this.wayBackTo(active && active !== position.element ? pathOf(active) : this.lastPath(moves.last));
  }

  /** The way back from a place. Out of a layer it leads to where that was opened, and not to what lies beside it. */
  wayBackFrom(path: readonly HTMLElement[], places: readonly Place[]): Place[] {
    const within = path.find((element) => this.layerOn(element) ?? this.tree.isLayer(element));
    if (!within) return places.slice();
    const control = this.controls.get(within) ?? (this.standsAlone(within) ? undefined : findControlOf(within));
    return places
      .map((place): Place => ({ ...place, within }))
      .concat(control ? placeAlone(control) : [], this.layerOn(within)?.wayBack ?? []);
  }

  /** Where the user was before a move: at the last element to have focus, unless they have since pressed elsewhere. */
  private lastPath(last: Move | undefined): readonly HTMLElement[] {
    const { position } = this.tracker;
    if (position.element) return position.path;
    return this.input.pressed ?? last?.path ?? [];
  }

  private wayBackTo(path: readonly HTMLElement[]): Place[] {
    if (!path.length) return [];
    const { position } = this.tracker;
    const inTree = position.element === path[0] ? position.places : placesOn(this.tree, path);
    const inPage = placeInPage(this.tree.document, path);
    return this.wayBackFrom(path, inTree.concat(inPage)).concat(inPage);
  }

  private onMove({ path, cause, key }: Move): void {
    const { tree, tracker } = this;
    const from = this.lastPath(tracker.moves.last);
    const entered = path.filter((element) => !from.includes(element));
    // An arrow goes only to members, so it cannot find anything new.
    if (cause !== 'key' || key === 'tab') discoverLayers(tree, entered);

    const isLayer = (element: HTMLElement): boolean =>
      tree.isLayer(element) || !!tree.declarations.get(element)?.isTrap;
    const opened = path.filter((element) => !this.layerOn(element) && isLayer(element)).reverse();
    if (!opened.length) {
      this.leaveAllAbove(path);
      return;
    }
    const wayBack = this.wayBackTo(from);
    for (const element of opened) {
      if (from[0] && isExpanded(from[0]) && !contains(element, from[0])) this.link(element, from[0]);
      this.stack.push({ element, wayBack });
    }
  }

  private leaveAllAbove(path: readonly HTMLElement[]): void {
    const innermost = this.stack.filter(({ element }) => path.includes(element)).pop();
    const height = innermost ? this.stack.indexOf(innermost) : -1;
    this.stack = this.stack.filter(({ trap }, index) => !!trap || index <= height);
  }

  private discoverPopupOf(control: HTMLElement): HTMLElement | undefined {
    const popup = popupOf(control);
    if (!popup || this.tree.isControl(popup)) return undefined;
    this.tree.addLayer(popup);
    this.link(popup, control);
    return this.controls.has(popup) ? popup : undefined;
  }

  /** A dialog belongs to no control, whatever opened it. */
  private standsAlone(layer: HTMLElement): boolean {
    return isDialog(layer) || !!this.tree.declarations.get(layer)?.isTrap;
  }

  private link(popup: HTMLElement, control: HTMLElement): void {
    if (!this.standsAlone(popup) && floatsApartFrom(control, popup)) this.controls.set(popup, control);
  }

  private controlOf(popup: HTMLElement): HTMLElement | undefined {
    const before = safe(popup).previousElementSibling as HTMLElement | null;
    if (before && isExpanded(before)) this.link(popup, before);
    const control = this.controls.get(popup);
    return control && isRendered(control) ? control : undefined;
  }

  private layerOn(element: HTMLElement): Layer | undefined {
    return this.stack.find((layer) => layer.element === element);
  }

  private isSwitchedOn({ coordinator }: OpenTrap): boolean {
    return this.tree.isLive(coordinator) && coordinator.declaration.isTrap;
  }

  private staysOpen(layer: Layer, holdingTrap: OpenTrap | undefined): boolean {
    const { element, trap } = layer;
    if (trap) {
      // A drawer closes when the page slides back over it. A trap that another layer covers only waits its turn.
      const isLayer = (other: HTMLElement): boolean => styleOf(other).position === 'fixed' || this.tree.isLayer(other);
      const isPage = (cover: HTMLElement): boolean =>
        isOpaque(cover) && !closest(cover, (other) => isLayer(other) && !contains(other, element));
      const mayBeCovered = trap === holdingTrap && closest(element, floats);
      return this.isSwitchedOn(trap) && isOpen(element, mayBeCovered ? isPage : undefined);
    }
    const isSeen = isOpen(element);
    layer.wasSeen ||= isSeen;
    return (layer.wasSeen ? isSeen : isRendered(element)) && !closest(element, isInert);
  }
}
