// Each outermost coordinator is one Tab stop: one member has tabindex 0, and the others -1.
import { attributeOf, closest, contains, parentOf, shadowOf } from '../browser/dom';
import { isNegative } from '../browser/focusable';
import { RadioGroups } from '../browser/radios';
import { isRendered } from '../browser/sight';
import type { Coordinator } from './coordinator';
import { EntryFinder } from './entry';
import type { FocusTree } from './tree';

/** These are rare, and may make another member the stop. Others matter only on the way to it. */
const AVAILABILITY = ['disabled', 'hidden', 'inert', 'aria-selected', 'autofocus'];

export class TabStops {
  private readonly due = new Set<Coordinator>();
  /** Coordinators with nothing to show for now. Any change inside may alter that. */
  private readonly hidden = new WeakSet<Coordinator>();
  private focused?: HTMLElement;

  constructor(private readonly tree: FocusTree) {}

  invalidate(coordinator: Coordinator | undefined): void {
    if (coordinator) this.due.add(coordinator);
  }

  /** A style sheet or a checked radio may have changed any stop, which no observer sees. */
  invalidateAll(): void {
    this.tree.coordinators.forEach((coordinator) => this.due.add(coordinator));
  }

  /** Returns whether the change may move a stop. */
  noteAttribute(coordinator: Coordinator, element: HTMLElement, name: string): boolean {
    const holder = this.tree.holderFor(coordinator);
    // Whoever tracks focus watches the way to the focused element.
    const isOnTheWay = holder.stop !== this.focused && contains(element, holder.stop);
    const matters = isOnTheWay || AVAILABILITY.includes(name) || this.hidden.has(holder);
    if (matters) this.due.add(holder);
    return matters;
  }

  /** The focused member is its coordinator's stop. */
  follow(element: HTMLElement | undefined): void {
    const holder = element && !this.tree.coordinators.has(element) ? this.tree.holderOf(element) : undefined;
    this.focused = holder && element;
    if (holder) this.set(holder, element);
  }

  place(): void {
    const holders = new Set<Coordinator>();
    this.due.forEach((coordinator) => {
      this.due.delete(coordinator);
      if (!this.tree.isLive(coordinator)) return;
      const holder = this.tree.holderFor(coordinator);
      if (holder !== coordinator || !holder.isRoving) this.set(coordinator, undefined);
      if (holder.isRoving) holders.add(holder);
    });
    // All the reading comes first, so that styles are worked out once.
    const radios = new RadioGroups();
    const stops = Array.from(holders, (holder) => ({ holder, stop: this.choose(holder, radios) }));
    for (const { holder, stop } of stops) this.set(holder, stop);
  }

  private choose(holder: Coordinator, radios: RadioGroups): HTMLElement | undefined {
    const { tree, focused } = this;
    const mayStop = (element: HTMLElement): boolean =>
      tree.holderOf(element) === holder && tree.isEnabled(element) && !this.isInSkippedHost(element);
    const canStop = (element: HTMLElement): boolean => isRendered(element) && mayStop(element);
    const entryIf = (test: (element: HTMLElement) => boolean): HTMLElement | undefined =>
      new EntryFinder(tree, test).of(holder.element);

    // A busy control stays the stop though it is disabled, so that Tab goes on from it as if it still had focus.
    const isHere =
      !!focused && tree.holderOf(focused) === holder && isRendered(focused) && !this.isInSkippedHost(focused);
    const entry = isHere ? focused : entryIf(canStop);
    if (entry) this.hidden.delete(holder);
    else this.hidden.add(holder);
    // A coordinator that is hidden for now needs a stop for when it is shown.
    if (!entry) return entryIf(mayStop);

    const rivalOf = (element: HTMLElement): HTMLElement | undefined => radios.stopInsteadOf(element, holder.element);
    const rival = entry !== focused && rivalOf(entry);
    if (!rival) return entry;
    return canStop(rival) ? rival : (entryIf((other) => canStop(other) && !rivalOf(other)) ?? entry);
  }

  /** Tab passes over all that a shadow host shows, if the host has tabindex -1, as a member does. */
  private isInSkippedHost(element: HTMLElement): boolean {
    const isSkipped = (host: HTMLElement): boolean =>
      !!this.tree.membershipOf(host) || isNegative(attributeOf(host, 'tabindex'));
    return !!closest(parentOf(element), (other) => shadowOf(other) && isSkipped(other));
  }

  private set(holder: Coordinator, stop: HTMLElement | undefined): void {
    const previous = holder.stop;
    holder.stop = stop;
    const before = previous && previous !== stop && this.tree.membershipOf(previous);
    if (before && before.stopOf === holder) {
      before.stopOf = undefined;
      this.tree.writeTabindex(previous);
    }
    const member = stop && this.tree.membershipOf(stop);
    if (!member) return;
    member.stopOf = holder;
    this.tree.writeTabindex(stop);
  }
}
