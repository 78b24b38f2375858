import { closest, contains, matches, parentOf, styleOf } from '../browser/dom';
import { isShown } from '../browser/focusable';
import { popoverAround } from '../browser/top-layer';
import type { Coordinator } from '../tree/coordinator';
import type { Place } from './places';

/** A trap that is open. */
export class Trap {
  readonly element: HTMLElement;
  /** Whether it has had focus. */
  wasEntered = false;
  /** What was showing when it opened: the children of `body`, and any popover that had focus. */
  private readonly earlier: Element[];

  constructor(
    readonly coordinator: Coordinator,
    readonly wayBack: readonly Place[],
    private readonly body: HTMLElement,
    opener: HTMLElement | null,
  ) {
    this.element = coordinator.element;
    this.earlier = Array.from(body.children)
      .filter(isShown)
      .filter((child) => !matches(child, '[popover]'))
      .concat(popoverAround(opener) ?? []);
  }

  /** Whether an element is in a popover or a popup that came after the trap, and is no part of it. */
  yieldsTo(element: HTMLElement | null): boolean {
    if (!element || contains(this.element, element)) return false;
    const popup = popoverAround(element) ?? this.popupAround(element);
    return !!popup && !this.earlier.includes(popup) && !contains(popup, this.element);
  }

  /** Other libraries put a select's menu or a modal on `body`, though it was opened from inside the trap. */
  private popupAround(element: HTMLElement): HTMLElement | undefined {
    const floats = (other: HTMLElement): boolean =>
      matches(other, '[role$=dialog]') || /fixed|absolute/.test(styleOf(other).position);
    const floating = closest(element, floats);
    return floating && closest(floating, (other) => parentOf(other) === this.body);
  }
}
