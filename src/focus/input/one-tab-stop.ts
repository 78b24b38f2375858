// What would make a coordinator more than one Tab stop, or another than the one where it was left.
import { contains, matches, parentOf } from '../browser/dom';
import { isFocusable } from '../browser/focusable';
import { isRadio } from '../browser/radios';
import { isScroller } from '../browser/scrollers';
import type { Coordinator } from '../tree/coordinator';
import { EntryFinder } from '../tree/entry';
import type { FocusTree } from '../tree/tree';

export class OneTabStop {
  private masked: HTMLElement[] = [];

  constructor(private readonly tree: FocusTree) {}

  /** Lets a Tab from `from` get past the scrollers of its own coordinator. */
  mask(from: HTMLElement | null): void {
    const holder = this.holderAt(from);
    this.unmask();
    this.masked = holder ? this.scrollersIn(holder) : [];
    for (const scroller of this.masked) this.tree.tabindexes.write(scroller, '-1');
  }

  unmask(): void {
    for (const scroller of this.masked.splice(0)) this.tree.writeTabindex(scroller);
  }

  /** Where a Tab from `from` should land, given that the browser has chosen `element`. */
  landingFor(element: HTMLElement, from: HTMLElement | null): HTMLElement {
    const holder = this.holderAt(element);
    if (!holder?.stop || contains(holder.element, from)) return element;
    if (element !== holder.stop && (isFocusable(element) || !this.scrollersIn(holder).includes(element)))
      return element;
    // The stop may be there in place of a radio that Tab passes over. A first visit goes to the checked one, as it would anyway.
    const entry = new EntryFinder(this.tree).of(holder.element);
    const isInPlaceOfRadio = !!entry && isRadio(entry) && (!!holder.memory || !matches(holder.stop, ':checked'));
    return isInPlaceOfRadio ? entry : holder.stop;
  }

  private holderAt(element: HTMLElement | null): Coordinator | undefined {
    const coordinator = this.tree.coordinatorAt(element);
    const holder = coordinator && this.tree.holderFor(coordinator);
    return holder?.isRoving ? holder : undefined;
  }

  /** The browser makes a stop of a scroller, in some cases because we have taken its members out of the order. */
  private scrollersIn(holder: Coordinator): HTMLElement[] {
    const wrappers = new Set([holder.element]);
    const visit = ({ members }: Coordinator): void => {
      for (const member of members.filter((other) => this.tree.membershipOf(other)?.isRoving)) {
        const nested = this.tree.coordinators.get(member);
        for (let at = parentOf(member); at && !wrappers.has(at); at = parentOf(at)) wrappers.add(at);
        if (nested) visit(nested);
      }
    };
    visit(holder);
    return Array.from(wrappers).filter((wrapper) => isScroller(wrapper) && !isFocusable(wrapper));
  }
}
