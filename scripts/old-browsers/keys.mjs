/** By `event.key`: the key code, WebDriver's character for the key, and the text that it types. */
const NAMED = {
  Backspace: { keyCode: 8, webDriver: '\uE003' },
  Tab: { keyCode: 9, webDriver: '\uE004' },
  Enter: { keyCode: 13, webDriver: '\uE006', text: '\r' },
  Shift: { keyCode: 16, webDriver: '\uE008', modifier: 8 },
  Control: { keyCode: 17, webDriver: '\uE009', modifier: 2 },
  Alt: { keyCode: 18, webDriver: '\uE00A', modifier: 1 },
  Escape: { keyCode: 27, webDriver: '\uE00C' },
  Space: { keyCode: 32, webDriver: ' ', text: ' ', key: ' ' },
  PageUp: { keyCode: 33, webDriver: '\uE00E' },
  PageDown: { keyCode: 34, webDriver: '\uE00F' },
  End: { keyCode: 35, webDriver: '\uE010' },
  Home: { keyCode: 36, webDriver: '\uE011' },
  ArrowLeft: { keyCode: 37, webDriver: '\uE012' },
  ArrowUp: { keyCode: 38, webDriver: '\uE013' },
  ArrowRight: { keyCode: 39, webDriver: '\uE014' },
  ArrowDown: { keyCode: 40, webDriver: '\uE015' },
  Delete: { keyCode: 46, webDriver: '\uE017' },
};

/** Describes a key, given by one of the names above, as a letter or digit, or as a remote's key code. */
export function describeKey(key) {
  if (typeof key === 'number') return { key: 'Unidentified', keyCode: key };
  if (Object.hasOwn(NAMED, key)) return { key, ...NAMED[key] };
  if (/^[a-z\d]$/i.test(key)) return { key, keyCode: key.toUpperCase().charCodeAt(0), webDriver: key, text: key };
  throw new Error(`There is no key "${key}". Use a letter, a digit, a key code, or: ${Object.keys(NAMED).join(', ')}.`);
}
