import type { Host } from '../../shared/host/host';
import { firstOf } from '../../shared/lists';
import type { Choice, Choosable } from '../choice';
import { partsOf } from '../parts';
import { isUnderRoot } from './focus';
import { candidatesFor, ENDS, UP_AND_DOWN, type Move, type Moves } from './moves';

/** The headers that a choice has in one list, and the ways among them. */
export class HeaderRow<Child extends Choosable> {
  constructor(
    readonly host: Host,
    readonly list: HTMLElement,
    readonly choice: Choice<Child>,
  ) {}

  /** A remote has no Tab key. So under a `focus-root`, arrows must be able to leave the list at each end. */
  get wraps(): boolean {
    return !isUnderRoot(this.host, this.list);
  }

  /** Left and Right, which change places where text runs from right to left. */
  get movesAcross(): Moves {
    const isReversed = getComputedStyle(this.list).direction === 'rtl';
    return isReversed ? { left: 'next', right: 'previous' } : { left: 'previous', right: 'next' };
  }

  get moves(): Moves {
    return this.list.getAttribute('aria-orientation') === 'vertical' ? UP_AND_DOWN : { ...ENDS, ...this.movesAcross };
  }

  /** Where focus enters the list: the selected header, or else the first that is enabled. */
  get entry(): HTMLElement | undefined {
    const { selected, listed } = this.choice;
    return this.enabledHeaderOf(selected) ?? firstOf(listed, (child) => this.enabledHeaderOf(child));
  }

  /** A header that is drawn elsewhere, as in a menu, is not the row's. */
  headerOf(child: Child | undefined): HTMLElement | undefined {
    const header = child && partsOf(child)?.headerElement;
    return header && this.list.contains(header) ? header : undefined;
  }

  enabledHeaderOf(child: Child | undefined): HTMLElement | undefined {
    return child?.isDisabled ? undefined : this.headerOf(child);
  }

  childAround(element: HTMLElement): Child | undefined {
    return this.choice.listed.find((child) => partsOf(child)?.headerElement?.contains(element));
  }

  /** The enabled header at which a move from `child` ends, among those that pass `canFocus`. */
  headerAfter(move: Move, child: Child, canFocus: (header: HTMLElement) => boolean): HTMLElement | undefined {
    const { listed } = this.choice;
    return firstOf(candidatesFor(move, listed, listed.indexOf(child), this.wraps), (other) => {
      const header = this.enabledHeaderOf(other);
      return header && canFocus(header) && header;
    });
  }
}
