// What the page declares of its dialogs and popups.
import { coversBox, floats, viewportOf } from './boxes';
import { attributeOf, documentOf, matches } from './dom';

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
