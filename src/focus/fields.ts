import { isRightToLeft } from './elements';

type Field = HTMLElement & Partial<Pick<HTMLInputElement, 'type' | 'value' | 'selectionStart' | 'selectionEnd'>>;

/** Whether an element uses arrows or typing itself. */
export function isField(element: HTMLElement): boolean {
  return (
    element.isContentEditable ||
    (element.matches('input,textarea,select,[role=slider]') &&
      !(element.matches('input') && /^(button|checkbox|color|file|image|radio|reset|submit)$/.test(element.type)))
  );
}

/** Whether the caret has nowhere to go: no selection, and no text on that side of it. */
function isCaretAtEdge(field: Field, atEnd: boolean): boolean {
  if (field.value !== undefined) {
    // Number and email fields do not tell where their caret is.
    const edge = atEnd ? field.value.length : 0;
    return !field.value || (field.selectionStart === edge && field.selectionEnd === edge);
  }
  const selection = window.getSelection();
  if (!selection?.focusNode || !selection.isCollapsed) return false;
  const beyond = field.ownerDocument.createRange();
  beyond.selectNodeContents(field);
  beyond[atEnd ? 'setStart' : 'setEnd'](selection.focusNode, selection.focusOffset);
  return !beyond.toString().trim();
}

/** Whether a field needs a key for itself. `key` is a key name, or a lower-case `event.key`. */
export function keepsKey(field: Field, key: string, event: KeyboardEvent): boolean {
  if (!isField(field)) return false;
  const horizontal = key === 'left' || key === 'right';
  const vertical = key === 'up' || key === 'down';
  const isMultiline = field.isContentEditable || field.type === 'textarea';
  const isSelect = field.matches('select');
  const isSlider = field.matches('[type=range],[role=slider]');

  if (!horizontal && !vertical) {
    if (key === 'enter') return isMultiline || isSelect;
    if (/^page/.test(key)) return isMultiline || isSelect || isSlider;
    // By the key itself, since an app may have mapped Backspace to "back" or a letter to an action.
    return /^(home|end|space|.)$/.test(key) || /^(Backspace|Delete|.)$/.test(event.key) || event.keyCode === 8;
  }
  if (isSelect) return vertical;
  if (isSlider) return vertical === field.matches('[aria-orientation=vertical],[orient=vertical]');
  if (event.shiftKey || /date|time|month|week/.test(field.type ?? '')) return true;
  if (vertical && !isMultiline) return field.matches('[type=number],[list],[role=combobox]');
  return !isCaretAtEdge(field, vertical ? key === 'down' : (key === 'right') !== isRightToLeft(field));
}
