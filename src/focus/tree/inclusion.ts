// `focus-include`: which elements become members as if they had `focus-node`.
import { safe } from '../../shared/forms';
import { actsOn } from '../../shared/event-attributes';
import { matches, parentOf } from '../browser/dom';
import { isDialog } from '../browser/popups';
import { GUARD } from '../marks';

/** A bare `focus-include`. */
export const BY_CLICK = true;

/** Every `ng-click`, or what a CSS selector picks. */
export type Inclusion = typeof BY_CLICK | string;

export function isSelector(text: string): boolean {
  try {
    window.document.createDocumentFragment().querySelector(text);
    return true;
  } catch {
    return false;
  }
}

/** Whether a selector has a combinator or a pseudo-class, so that a change on one element may pick others. */
export function dependsOnAncestors(inclusion: Inclusion): boolean {
  return inclusion !== BY_CLICK && inclusion.split(/\s*,\s*/).some((part) => /[\s>+~:]/.test(part));
}

/**
 * Some clickable elements are no controls of their own. A dialog listens for a click on its backdrop, and the stars of a
 * rating or the options of a `<select>` are parts of a control that has its own keys.
 */
function isPartOfAnother(element: HTMLElement): boolean {
  const parent = parentOf(element);
  return isDialog(element) || (!!parent && !!safe(parent).closest('select,[role=slider]'));
}

export function includes(inclusions: readonly Inclusion[], element: HTMLElement): boolean {
  for (const inclusion of inclusions) {
    if (inclusion === BY_CLICK) {
      if (actsOn(element, 'click') && !isPartOfAnother(element)) return true;
    } else if (matches(element, inclusion) && !matches(element, `[${GUARD}]`)) return true;
  }
  return false;
}
