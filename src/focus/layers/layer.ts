import { floats } from '../browser/boxes';
import { childrenOf, contains, documentOf, matches, parentOf, pathOf } from '../browser/dom';
import { isRendered } from '../browser/sight';
import { isInTopLayer, popoverAround } from '../browser/popups';
import { floatingOnBody, hasRoleOfLayer, shownPopups } from '../guesses/popups';
import type { Place } from '../keeping/places';
import type { Coordinator } from '../tree/coordinator';

/** Something that is open over the page: a `<dialog>`, a popover, a trap, or another library's dialog or menu. */
export interface Layer {
  readonly element: HTMLElement;
  /** Where focus goes when it closes. */
  readonly wayBack: readonly Place[];
  /** Set if it is a `focus-trap`. */
  trap?: OpenTrap;
  /** Whether the user has been able to see it. A library may focus its dialog before that begins to fade in. */
  wasSeen?: boolean;
}

/** A `focus-trap` that is showing. It holds focus against all that was there before it, and yields to what came later. */
export class OpenTrap {
  readonly element: HTMLElement;
  /** Whether it has had focus. */
  wasEntered = false;
  /** Where another script put focus back at once, the last time that the trap took it. */
  rival?: HTMLElement;
  /** The children of `body` and the popups that were showing when it opened. */
  private readonly earlier: Set<Element>;

  constructor(
    readonly coordinator: Coordinator,
    opener: HTMLElement | null,
  ) {
    this.element = coordinator.element;
    const document = documentOf(this.element);
    const shown = childrenOf(document.body)
      .filter(isRendered)
      .concat(floatingOnBody(document.body), shownPopups(document));
    this.earlier = new Set(
      shown.filter((element) => !matches(element, '[popover]')).concat(popoverAround(opener) ?? []),
    );
  }

  /** Whether an element is in a popup that came after the trap, and is no part of it. */
  yieldsTo(element: HTMLElement | null): boolean {
    if (!element || contains(this.element, element)) return false;
    const outside = pathOf(element).filter((other) => !contains(other, this.element));
    const isNew = (other: HTMLElement): boolean => !this.earlier.has(other);
    if (outside.some((other) => isNew(other) && (isInTopLayer(other) || hasRoleOfLayer(other)))) return true;

    // Other libraries put a popup on `body`, though it was opened from inside the trap. It may have no role.
    const { body } = documentOf(element);
    const top = outside[outside.length - 1];
    if (!top || parentOf(top) !== body) return false;
    if (isNew(top)) return outside.some(floats);
    return floatingOnBody(body).some((popup) => isNew(popup) && outside.includes(popup));
  }
}
