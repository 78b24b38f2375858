import { kinError } from '../shared/errors';
import { didYouMean } from '../shared/near-matches';
import { digest } from './harness';

const KEY_CODES: Record<string, number> = {
  Backspace: 8,
  Tab: 9,
  Enter: 13,
  Escape: 27,
  Space: 32,
  PageUp: 33,
  PageDown: 34,
  End: 35,
  Home: 36,
  ArrowLeft: 37,
  ArrowUp: 38,
  ArrowRight: 39,
  ArrowDown: 40,
  Insert: 45,
  Delete: 46,
  Shift: 16,
  Control: 17,
  Alt: 18,
  ContextMenu: 93,
};

/** Where and how to press a key. */
export interface PressOptions extends Pick<KeyboardEventInit, 'altKey' | 'ctrlKey' | 'metaKey' | 'shiftKey'> {
  /** Focused first. Without it, the key goes to whatever has focus. */
  on?: HTMLElement;
}

function codeOf(key: string): number {
  if (/^F([1-9]|1\d|2[0-4])$/.test(key)) return 111 + Number(key.slice(1));
  return KEY_CODES[key] ?? (/^[a-z\d ]$/i.test(key) ? key.toUpperCase().charCodeAt(0) : 0);
}

/** There are hundreds of `event.key` values, so any name of that form is taken, unless it looks like a slip. */
function identify(key: string | number): { key: string; keyCode: number } {
  if (typeof key === 'number') return { key: 'Unidentified', keyCode: key };
  const names = Object.keys(KEY_CODES);
  const keyCode = codeOf(key);
  const isBareArrow = /^(Left|Right|Up|Down)$/.test(key);
  const suggestion = isBareArrow ? ` Did you mean "Arrow${key}"?` : keyCode ? '' : didYouMean(key, names);
  const isCharacter = Array.from(key).length === 1;
  if (isCharacter || (/^[A-Z][A-Za-z\d]+$/.test(key) && !suggestion))
    return { key: key === 'Space' ? ' ' : key, keyCode };
  throw kinError(
    'unknownkey',
    `There is no key "${key}".${suggestion} Use a character, a key code, or an event.key such as ArrowLeft, Enter or F2.`,
  );
}

/**
 * Sends `keydown` and `keyup`, digests, and returns whether the key was used (its default prevented).
 * The events are made by script, so the browser does not type, click or follow Tab for them.
 */
export function press(key: string | number, { on, ...modifiers }: PressOptions = {}): boolean {
  const { key: name, keyCode } = identify(key);
  const send = (type: string): boolean => {
    const event = new window.KeyboardEvent(type, { key: name, bubbles: true, cancelable: true, ...modifiers });
    Object.defineProperties(event, { keyCode: { value: keyCode }, which: { value: keyCode } });
    return !(type === 'keydown' && on ? on : (document.activeElement ?? document.body)).dispatchEvent(event);
  };
  on?.focus();
  const isUsed = send('keydown');
  send('keyup');
  digest();
  return isUsed;
}
