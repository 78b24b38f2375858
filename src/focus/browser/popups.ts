// What the page declares of its dialogs and popups, and which of them the browser shows in its top layer.
import { coversBox, floats, viewportOf } from './boxes';
import { activeElement, attributeOf, closest, documentOf, matches, styleOf } from './dom';
import { safe } from '../../shared/forms';

export function isDialog(element: Element): boolean {
  return matches(element, 'dialog,[role=dialog],[role=alertdialog]');
}

export function coversViewport(element: Element): boolean {
  return floats(element) && coversBox(element, viewportOf(documentOf(element)));
}

/** Whether a dialog that is not the browser's own shuts the user off from the page. */
export function actsAsModal(element: Element): boolean {
  return isDialog(element) && (attributeOf(element, 'aria-modal') === 'true' || coversViewport(element));
}

export function isExpanded(control: Element): boolean {
  return attributeOf(control, 'aria-expanded') === 'true';
}

export function hasPopup(control: Element): boolean {
  return (attributeOf(control, 'aria-haspopup') ?? 'false') !== 'false';
}

export function mayEnterTopLayer(element: Element): boolean {
  const own = safe(element);
  return own.localName === 'dialog' || own.hasAttribute('popover');
}

/** `undefined` if the browser does not know the selector. */
function tryToMatch(element: Element, selector: string): boolean | undefined {
  try {
    return matches(element, selector);
  } catch {
    return undefined;
  }
}

export function isModal(element: Element): boolean {
  if (safe(element).localName !== 'dialog' || !matches(element, '[open]')) return false;
  // Before `:modal`, the sign is that the browser's own styles make a modal dialog scroll.
  return tryToMatch(element, ':modal') ?? styleOf(element).overflowY === 'auto';
}

function isOpenPopover(element: Element): boolean {
  return matches(element, '[popover]') && !!tryToMatch(element, ':popover-open');
}

export function isInTopLayer(element: Element): boolean {
  return isModal(element) || isOpenPopover(element);
}

function modalAround(element: Element | null): HTMLElement | undefined {
  return closest(element, isModal);
}

export function popoverAround(element: Element | null): HTMLElement | undefined {
  return closest(element, isOpenPopover);
}

/** The modal dialog that makes the rest of the page inert. */
export function topModal(document: Document): HTMLElement | undefined {
  // Whatever has focus is not inert.
  const active = activeElement(document);
  if (active) return modalAround(active);
  const modals = Array.from(document.getElementsByTagName('dialog')).filter(isModal);
  // The backdrop of the top one covers the others.
  return modals.length > 1 ? (modalAround(document.elementFromPoint(0, 0)) ?? modals.pop()) : modals[0];
}

export function openPopovers(document: Document): HTMLElement[] {
  return Array.from(document.querySelectorAll<HTMLElement>('[popover]')).filter(isOpenPopover);
}

/** Whether Escape closes a popover. */
export function isDismissible(popover: HTMLElement): boolean {
  return safe(popover).popover !== 'manual';
}
