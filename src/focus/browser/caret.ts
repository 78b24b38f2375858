// Whether an arrow would move a field's caret.
import { documentOf, isShadowRoot, rootOf } from './dom';

function selectionAt(element: Element): Selection | null {
  const root = rootOf(element);
  // Chromium hides a selection in a shadow root from the document.
  const own = isShadowRoot(root) ? (root as ShadowRoot & Partial<Pick<Document, 'getSelection'>>) : undefined;
  return own?.getSelection?.() ?? documentOf(element).getSelection();
}

/** Asks the browser to select one more character, and takes that back. */
function canExtend(selection: Selection, isForwards: boolean): boolean {
  if (!(selection as Partial<Selection>).modify) return false;
  selection.modify('extend', isForwards ? 'forward' : 'backward', 'character');
  const hasMoved = selection.type === 'Range';
  if (hasMoved) selection.modify('move', isForwards ? 'backward' : 'forward', 'character');
  return hasMoved;
}

/** `undefined` if there is no way to tell. */
export function hasRoomInInput(
  input: HTMLInputElement | HTMLTextAreaElement,
  isForwards: boolean,
): boolean | undefined {
  if (input.selectionStart !== null) {
    const edge = isForwards ? input.value.length : 0;
    return input.selectionStart !== edge || input.selectionEnd !== edge;
  }
  // Number and email fields do not tell where their caret is, but some browsers let it be moved.
  const selection = selectionAt(input);
  if (!input.value && !input.validity.badInput) return false;
  if (!selection) return undefined;
  if (selection.type === 'Range' || canExtend(selection, isForwards)) return true;
  return canExtend(selection, !isForwards) ? false : undefined;
}

export function hasRoomInEditable(editable: HTMLElement, isForwards: boolean): boolean {
  const selection = selectionAt(editable);
  if (!selection?.focusNode || !editable.contains(selection.focusNode)) return false;
  if (!selection.isCollapsed) return true;
  const beyond = documentOf(editable).createRange();
  beyond.selectNodeContents(editable);
  beyond[isForwards ? 'setStart' : 'setEnd'](selection.focusNode, selection.focusOffset);
  // Text settles it. Only the browser knows which spaces, empty lines and images count.
  return !!beyond.toString().trim() || canExtend(selection, isForwards);
}
