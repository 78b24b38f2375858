// Recognises the dialogs, menus and popovers of any library, where no tag says what they are or whose.
import { safe } from '../../shared/forms';
import { firstOf } from '../../shared/lists';
import { boxOf, floats, viewportOf } from '../browser/boxes';
import {
  attributeOf,
  childrenOf,
  closest,
  contains,
  documentOf,
  matches,
  parentOf,
  referredTo,
  styleOf,
} from '../browser/dom';
import { FOCUSABLE } from '../browser/focusable';
import { coversViewport, hasPopup, isExpanded, mayEnterTopLayer } from '../browser/popups';
import { isRendered, stackAt } from '../browser/sight';
import { intersection, sizeOf, spanOf, type Box } from '../geometry';
import { hidesWhatIsBehind, siblingsLike } from './reach';

const POPUP_ROLES = '[role=dialog],[role=alertdialog],[role=menu],[role=listbox],[role=tooltip]';

/** Bootstrap's popups start at this `z-index`, and many libraries follow it. */
const POPUP_Z_INDEX = 1000;

/** How many wrappers may stand between a menu and the box that positions it. */
const MAX_WRAPPERS = 2;

/** An element with more children than this is a list or a form, and no single widget. */
const MAX_PARTS = 8;

function isRaised(element: Element): boolean {
  return floats(element) && Number(styleOf(element).zIndex) > 0;
}

/** Whether an element floats, or lies directly in a raised box that does. */
function isInFloatingBox(element: Element): boolean {
  let wrapper = parentOf(element);
  for (let depth = 0; wrapper && depth < MAX_WRAPPERS; depth++, wrapper = parentOf(wrapper)) {
    if (isRaised(wrapper)) return true;
  }
  return floats(element);
}

/** A popup floats apart from its control. A section of a fixed sidebar floats too, but together with its heading. */
export function floatsApartFrom(control: HTMLElement, popup: HTMLElement): boolean {
  return !!closest(popup, (other) => floats(other) && !contains(other, control));
}

/** Whether an element's tag or role says that it is a layer. A menu or a listbox is one only if it floats. */
export function hasRoleOfLayer(element: Element): boolean {
  const role = attributeOf(element, 'role');
  if (mayEnterTopLayer(element) || role === 'dialog' || role === 'alertdialog') return true;
  return (role === 'menu' || role === 'listbox' || role === 'tooltip') && isInFloatingBox(element);
}

function areaOf(box: Box | undefined): number {
  return box ? sizeOf(spanOf(box, 'x')) * sizeOf(spanOf(box, 'y')) : 0;
}

/**
 * Whether an element with no role is laid out as a popup: it is raised above the page, and it hangs out of its parent,
 * or was put on `body`, or is as high as popups are. A fixed box is not enough, since a page's header is one.
 */
export function looksLikePopup(element: Element): boolean {
  const { position, zIndex } = styleOf(element);
  const parent = position === 'absolute' && Number(zIndex) > 0 && parentOf(element);
  const box = parent && boxOf(element);
  if (!parent || !box || coversViewport(element)) return false;
  if (Number(zIndex) >= POPUP_Z_INDEX) return true;
  const parentBox = boxOf(parent);
  const hangsOut = areaOf(parentBox && intersection(box, parentBox)) < areaOf(box) / 2;
  return (hangsOut || parent === documentOf(element).body) && !siblingsLike(element).length;
}

/** The topmost box that covers the viewport, to set what lies behind it out of use. */
export function findBackdrop(document: Document): HTMLElement | undefined {
  const viewport = viewportOf(document);
  // Any point would do. The browser goes through all that lies there, which is least at the top, above any long list.
  const stack = stackAt({ ...viewport, bottom: 4 }, document.body);
  return stack.find((element) => coversViewport(element) && hidesWhatIsBehind(element));
}

/** The shown boxes that float on `body`, directly or in wrappers that take up no room. */
export function floatingOnBody(parent: HTMLElement, found: HTMLElement[] = []): HTMLElement[] {
  for (const child of childrenOf(parent).filter(isRendered)) {
    if (floats(child)) found.push(child);
    else if (!safe(child).offsetHeight) floatingOnBody(child, found);
  }
  return found;
}

/** The shown elements that declare themselves a layer by their role. */
export function shownPopups(document: Document): HTMLElement[] {
  return Array.from(document.querySelectorAll<HTMLElement>(POPUP_ROLES)).filter(isRendered).filter(hasRoleOfLayer);
}

/** The control that has a popup open, for when nobody saw it being opened. */
export function findControlOf(popup: HTMLElement): HTMLElement | undefined {
  const candidates = Array.from(documentOf(popup).querySelectorAll<HTMLElement>('[aria-haspopup]'));
  const controls = candidates.filter((control) => hasPopup(control) && !contains(popup, control));
  const names = (control: HTMLElement): boolean => namedBy(control).some((named) => contains(named, popup));
  return controls.find(names) ?? controls.filter(isExpanded).pop();
}

function namedBy(control: HTMLElement): HTMLElement[] {
  return referredTo(control, 'aria-controls').concat(referredTo(control, 'aria-owns'));
}

/**
 * Some select widgets draw a box for the mouse, with `tabindex="-1"`, and take keys in a hidden field beside it. The two
 * are one control, and the field is the part that works by keyboard.
 */
export function isFaceOfField(element: HTMLElement): boolean {
  const holdsField = (wrapper: HTMLElement | null): boolean =>
    !!wrapper &&
    safe(wrapper).childElementCount <= MAX_PARTS &&
    childrenOf(wrapper).some((part) => matches(part, 'input[role=button]') && hasPopup(part));
  const parent = parentOf(element);
  return holdsField(parent) || holdsField(parent && parentOf(parent));
}

function siblingsAfter(element: Element | null): HTMLElement[] {
  const next = element && safe(element).nextElementSibling;
  return [next, next && safe(next).nextElementSibling].filter((other) => !!other) as HTMLElement[];
}

/** The popup that a control has open: the one that it names, or that follows it, or else the last one on `body`. */
export function popupOf(control: HTMLElement): HTMLElement | undefined {
  const isPopup = (other: HTMLElement): boolean =>
    isRendered(other) && (looksLikePopup(other) || hasRoleOfLayer(other)) && floatsApartFrom(control, other);
  if (!isExpanded(control)) {
    // A tooltip follows its control too, but holds nothing to focus.
    const next = safe(control).nextElementSibling as HTMLElement | null;
    return next && looksLikePopup(next) && isRendered(next) && safe(next).querySelector(FOCUSABLE) ? next : undefined;
  }
  const named = namedBy(control);
  if (named.length)
    return named.find((other) => isRendered(other) && isInFloatingBox(other) && floatsApartFrom(control, other));
  if (!hasPopup(control)) return siblingsAfter(control).find(isPopup);
  return (
    firstOf([control, parentOf(control)], (start) =>
      siblingsAfter(start).find((one) => isRendered(one) && floats(one)),
    ) ?? floatingOnBody(documentOf(control).body).filter(isPopup).pop()
  );
}
