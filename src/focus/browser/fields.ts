// Which keys a field uses itself.
import { safe } from '../../shared/forms';
import type { Heading } from '../geometry';
import { attributeOf, documentOf, isRightToLeft, isShadowRoot, matches, rootOf } from './dom';

/** `line` and `lines` hold text; `parts` is a date or a time. */
export type FieldKind = 'line' | 'lines' | 'number' | 'combobox' | 'parts' | 'select' | 'slider';

/** The most parts that a field of each type has, in any locale, without seconds. */
const PARTS: Partial<Record<string, number>> = { date: 3, 'datetime-local': 6, month: 2, time: 3, week: 2 };

function isInput(element: Element): element is HTMLInputElement {
  return safe(element).localName === 'input';
}

export function kindOf(element: HTMLElement): FieldKind | undefined {
  const { localName } = safe(element);
  if (attributeOf(element, 'role') === 'slider') return 'slider';
  if (localName === 'select') return 'select';
  if (localName === 'textarea') return 'lines';
  if (!isInput(element)) return safe(element).isContentEditable ? 'lines' : undefined;
  if (element.type === 'range') return 'slider';
  if (/^(button|checkbox|color|file|image|radio|reset|submit)$/.test(element.type)) return undefined;
  if (element.type === 'number') return 'number';
  if (PARTS[element.type]) return 'parts';
  return matches(element, '[list],[role=combobox]') ? 'combobox' : 'line';
}

/** Whether the user types into an element. */
export function takesText(element: HTMLElement): boolean {
  const kind = kindOf(element);
  return !!kind && kind !== 'select' && kind !== 'slider';
}

/** Whether the browser would change an element's value for an arrow that is left to it. */
export function isChangedByArrows(element: HTMLElement): boolean {
  return (
    matches(element, 'input[type=radio],input[type=range],input[type=number],select') || kindOf(element) === 'parts'
  );
}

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
function hasRoomInInput(input: HTMLInputElement | HTMLTextAreaElement, isForwards: boolean): boolean | undefined {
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

function hasRoomInEditable(editable: HTMLElement, isForwards: boolean): boolean {
  const selection = selectionAt(editable);
  if (!selection?.focusNode || !editable.contains(selection.focusNode)) return false;
  if (!selection.isCollapsed) return true;
  const beyond = documentOf(editable).createRange();
  beyond.selectNodeContents(editable);
  beyond[isForwards ? 'setStart' : 'setEnd'](selection.focusNode, selection.focusOffset);
  // Text settles it. Only the browser knows which spaces, empty lines and images count.
  return !!beyond.toString().trim() || canExtend(selection, isForwards);
}

function pressesForCaret(field: HTMLElement, { axis, step }: Heading): number {
  const isForwards = axis === 'x' && isRightToLeft(field) ? step < 0 : step > 0;
  if (!matches(field, 'input,textarea')) return hasRoomInEditable(field, isForwards) ? Infinity : 0;
  const input = field as HTMLInputElement;
  const hasRoom = hasRoomInInput(input, isForwards);
  // Wherever the caret was, that many presses have taken it to the edge.
  if (hasRoom === undefined) return input.value.length;
  return hasRoom ? Infinity : 0;
}

function pressesForParts(input: HTMLInputElement): number {
  const hasSeconds = input.type.includes('time') && (Number(input.step) % 60 !== 0 || /:.*:/.test(input.value));
  return (PARTS[input.type] ?? 1) - 1 + (hasSeconds ? 2 : 0);
}

/** How many presses of an arrow in a row a field may need: 0 for none, and `Infinity` for at least this one. */
export function pressesNeeded(field: HTMLElement, kind: FieldKind, heading: Heading, isSelecting: boolean): number {
  const isVertical = heading.axis === 'y';
  const allIf = (isNeeded: boolean): number => (isNeeded ? Infinity : 0);
  if (kind === 'select') return allIf(isVertical);
  if (kind === 'slider') return allIf(isVertical === matches(field, '[aria-orientation=vertical],[orient=vertical]'));
  if (isSelecting) return Infinity;
  if (isVertical && kind !== 'lines') return allIf(kind !== 'line');
  return kind === 'parts' ? pressesForParts(field as HTMLInputElement) : pressesForCaret(field, heading);
}

/** What an arrow changes in a field, as text to compare; `undefined` where that cannot be read. */
export function stateOf(field: HTMLElement, kind: FieldKind, { axis }: Heading): string | undefined {
  if (kind === 'select') {
    const chosen = (field as HTMLSelectElement).selectedOptions;
    return Array.from(chosen, ({ index }) => index).join();
  }
  if (!matches(field, 'input,textarea')) return attributeOf(field, 'aria-valuenow') ?? undefined;
  const { value, selectionStart, selectionEnd, scrollTop } = field as HTMLInputElement;
  if (kind === 'slider' || (kind === 'number' && axis === 'y')) return value;
  const movesCaret = selectionStart !== null && (axis === 'x' || kind === 'lines');
  return movesCaret ? [selectionStart, selectionEnd, scrollTop].join() : undefined;
}
