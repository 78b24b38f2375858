import { plainName, rawKey, type KeyMap } from '../../shared/key-map';
import { contains, documentOf, pathOf } from '../browser/dom';
import { isDisabled } from '../browser/focusable';
import { isDismissible, isModal, openPopovers } from '../browser/popups';
import type { Layers, Popup } from '../layers/layers';
import type { Declaration } from '../tree/declaration';
import type { FocusTree } from '../tree/tree';
import { DOWN, LEFT, RIGHT, UP, type Heading } from '../geometry';

export const ARROWS = new Map<string, Heading>([
  ['left', LEFT],
  ['right', RIGHT],
  ['up', UP],
  ['down', DOWN],
]);

export const PAGES = new Map<string, Heading>([
  ['pageup', UP],
  ['pagedown', DOWN],
]);

export const ENDS = new Map<string, Heading>([
  ['home', UP],
  ['end', DOWN],
  ['ctrl+home', UP],
  ['ctrl+end', DOWN],
]);

/** The ends that only a `role="grid"` goes to. */
export const CORNERS = new Set(['ctrl+home', 'ctrl+end']);

export function isActivating(key: string | undefined): key is 'enter' | 'space' {
  return key === 'enter' || key === 'space';
}

/** Where a key that moves focus is heading. */
export function headingOf(name: string): Heading | undefined {
  return ARROWS.get(name) ?? PAGES.get(name) ?? ENDS.get(name);
}

/** What came before a key. */
export interface KeyHistory {
  readonly isRepeat: boolean;
  /** Whether this is a repeat of a held key that has moved focus. */
  readonly isEcho: boolean;
  /** Whether this is an arrow that follows Escape. It leaves the focused element, whatever that would do with it. */
  readonly isEscaping: boolean;
  /** Whether the press was kept from the browser in case it became a long one, and is acted on now that it has ended. */
  readonly wasPutOff?: boolean;
}

/** One key, on its way from the focused element outwards. */
export interface KeyPress extends KeyHistory {
  /** Its name in the app's map, in lower case. */
  readonly name: string;
  /** What it types, or is called on the keyboard. */
  readonly raw: string;
  /** The name of the key that the browser is about to act on. There is none for `kinFocus.press`, or if it was put off. */
  readonly browserKey: string | undefined;
  readonly event: KeyboardEvent | undefined;
  readonly target: HTMLElement;
  /** The elements of the tree on and above `target`, innermost first, and those of them whose handlers hear it. */
  readonly chain: readonly HTMLElement[];
  readonly audience: readonly HTMLElement[];
  /** The trap or modal dialog that it may not take focus out of. */
  readonly boundary: HTMLElement | undefined;
  /** For a key that moves focus: the popup that `target` has open, or is in. */
  readonly popup: Popup | undefined;
  /** The way to the app. */
  readonly declaration: Declaration;
}

const FIRST_PRESS: KeyHistory = { isRepeat: false, isEcho: false, isEscaping: false };

export const ON_RELEASE: KeyHistory = { ...FIRST_PRESS, wasPutOff: true };

/** What is behind a modal dialog hears nothing. Escape is for an open popover before it is for the page. */
function layerHearing(
  event: KeyboardEvent | undefined,
  path: HTMLElement[],
  document: Document,
): HTMLElement | undefined {
  const popovers = event?.keyCode === 27 ? openPopovers(document).filter(isDismissible) : [];
  return path.find((other) => popovers.includes(other)) ?? popovers.pop() ?? path.find(isModal);
}

function identify(
  key: KeyboardEvent | string,
  keyMap: KeyMap,
): Pick<KeyPress, 'name' | 'raw' | 'browserKey' | 'event'> {
  if (typeof key === 'string') return { name: key, raw: key, browserKey: undefined, event: undefined };
  const corner = cornerOf(key);
  return {
    name: corner ?? keyMap.nameOf(key),
    raw: corner ?? rawKey(key),
    browserKey: corner ?? plainName(key),
    event: key,
  };
}

function cornerOf(event: KeyboardEvent): string | undefined {
  const name = event.ctrlKey && `ctrl+${plainName(event)}`;
  return name && CORNERS.has(name) ? name : undefined;
}

/** Nothing if `target` is outside the tree, or its app has paused. */
export function keyPressAt(
  tree: FocusTree,
  layers: Layers,
  target: HTMLElement,
  key: KeyboardEvent | string,
  history = FIRST_PRESS,
): KeyPress | undefined {
  const path = pathOf(target);
  const chain = tree.chainIn(path);
  const declaration = tree.declarationIn(chain);
  if (!declaration || declaration.settings.isPaused) return undefined;
  const { name, raw, browserKey, event } = identify(key, declaration.settings.keyMap);
  const layer = layerHearing(event, path, documentOf(target));
  // A busy control's own handlers are as disabled as it is.
  const hears = (element: HTMLElement): boolean =>
    (!layer || contains(layer, element)) && !(element === target && isDisabled(element));
  return {
    name,
    raw,
    browserKey: history.wasPutOff ? undefined : browserKey,
    event,
    isRepeat: history.isRepeat,
    isEcho: history.isEcho,
    isEscaping: history.isEscaping && ARROWS.has(name),
    target,
    chain,
    audience: chain.filter(hears),
    boundary: layers.userBoundary,
    popup: headingOf(name) && layers.popupAt(target),
    declaration,
  };
}

/** A shortcut, and a part of a composed character, are left alone. Ctrl with Home or End is for a grid. */
export function isPlainKey(event: KeyboardEvent): boolean {
  // 229 is the key code of anything that an input method is composing.
  const isComposing = event.isComposing || event.keyCode === 229;
  return !((event.ctrlKey && !cornerOf(event)) || event.altKey || event.metaKey || isComposing);
}
