// Recognises the dialogs, menus and popovers of any library, by their roles, their ARIA states and their layout.
import { safe } from '../../shared/forms';
import { firstOf } from '../../shared/lists';
import { intersection, sizeOf, spanOf, type Box } from '../geometry';
import { boxOf, coversBox, viewportOf } from './boxes';
import { attributeOf, childrenOf, contains, documentOf, matches, parentOf, referredTo, styleOf } from './dom';
import { FOCUSABLE, isShown } from './focusable';
import { mayEnterTopLayer } from './top-layer';

const POPUP_ROLES = '[role=dialog],[role=alertdialog],[role=menu],[role=listbox],[role=tooltip]';

/** Bootstrap's popups start at this `z-index`, and many libraries follow it. */
const POPUP_Z_INDEX = 1000;

/** How many wrappers may stand between a menu and the box that positions it. */
const MAX_WRAPPERS = 2;

/** An element with more children than this is a list or a form, and no single widget. */
const MAX_PARTS = 8;

export function floats(element: Element): boolean {
  const { position } = styleOf(element);
  return position === 'absolute' || position === 'fixed';
}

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

export function isDialog(element: Element): boolean {
  return matches(element, 'dialog,[role=dialog],[role=alertdialog]');
}

/** Whether an element's tag or role says that it is a layer. A menu or a listbox is one only if it floats. */
export function declaresLayer(element: Element): boolean {
  const role = attributeOf(element, 'role');
  if (mayEnterTopLayer(element) || role === 'dialog' || role === 'alertdialog') return true;
  return (role === 'menu' || role === 'listbox' || role === 'tooltip') && isInFloatingBox(element);
}

export function coversViewport(element: Element): boolean {
  return floats(element) && coversBox(element, viewportOf(documentOf(element)));
}

/** Whether a dialog that is not the browser's own shuts the user off from the page. */
export function actsAsModal(element: Element): boolean {
  return isDialog(element) && (attributeOf(element, 'aria-modal') === 'true' || coversViewport(element));
}

/** Whether a sibling is of the same make, as the tiles of a rail are, and a drawer or a popup is not. */
export function isOneOfASeries(element: Element): boolean {
  const makeOf = (other: Element): string =>
    [safe(other).localName, attributeOf(other, 'class')?.trim().split(/\s/)[0], styleOf(other).position].join();
  const { previousElementSibling, nextElementSibling } = safe(element);
  return [previousElementSibling, nextElementSibling].some((other) => other && makeOf(other) === makeOf(element));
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
  return (hangsOut || parent === documentOf(element).body) && !isOneOfASeries(element);
}

export function isExpanded(control: Element): boolean {
  return attributeOf(control, 'aria-expanded') === 'true';
}

export function hasPopup(control: Element): boolean {
  return (attributeOf(control, 'aria-haspopup') ?? 'false') !== 'false';
}

/** The shown boxes that float on `body`, directly or in wrappers that take up no room. */
export function floatingOnBody(parent: HTMLElement, found: HTMLElement[] = []): HTMLElement[] {
  for (const child of childrenOf(parent).filter(isShown)) {
    if (floats(child)) found.push(child);
    else if (!safe(child).offsetHeight) floatingOnBody(child, found);
  }
  return found;
}

/** The shown elements that declare themselves a layer by their role. */
export function shownPopups(document: Document): HTMLElement[] {
  return Array.from(document.querySelectorAll<HTMLElement>(POPUP_ROLES)).filter(isShown).filter(declaresLayer);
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
  const isPopup = (other: HTMLElement): boolean => isShown(other) && (looksLikePopup(other) || declaresLayer(other));
  if (!isExpanded(control)) {
    // A tooltip follows its control too, but holds nothing to focus.
    const next = safe(control).nextElementSibling as HTMLElement | null;
    return next && looksLikePopup(next) && isShown(next) && safe(next).querySelector(FOCUSABLE) ? next : undefined;
  }
  const named = namedBy(control);
  if (named.length) return named.find((other) => isShown(other) && isInFloatingBox(other));
  if (!hasPopup(control)) return siblingsAfter(control).find(isPopup);
  return (
    firstOf([control, parentOf(control)], (start) => siblingsAfter(start).find((one) => isShown(one) && floats(one))) ??
    floatingOnBody(documentOf(control).body).filter(isPopup).pop()
  );
}
