import { contains, documentOf, pathOf } from '../browser/dom';
import { isDismissible, isModal, openPopovers } from '../browser/top-layer';
import type { Declaration } from '../tree/declaration';
import type { FocusTree } from '../tree/tree';
import { plainName, rawKey, type KeyMap } from './key-names';

/** One key, on its way from the focused element outwards. */
export interface KeyPress {
  /** Its name in the app's map, in lower case. */
  readonly name: string;
  /** What it types, or is called on the keyboard. */
  readonly raw: string;
  /** The name of the key that the browser is about to act on. There is none for `kinFocus.press`. */
  readonly browserKey: string | undefined;
  readonly event: KeyboardEvent | undefined;
  /** Whether this is a repeat of a held key that has moved focus. */
  readonly isEcho: boolean;
  readonly target: HTMLElement;
  /** The elements of the tree on and above `target`, innermost first, and those of them whose handlers hear it. */
  readonly chain: readonly HTMLElement[];
  readonly audience: readonly HTMLElement[];
  /** The way to the app. */
  readonly declaration: Declaration;
}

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
  return { name: keyMap.nameOf(key), raw: rawKey(key), browserKey: plainName(key), event: key };
}

/** Nothing if `target` is outside the tree, or its app has paused. */
export function keyPressAt(
  tree: FocusTree,
  target: HTMLElement,
  key: KeyboardEvent | string,
  isEcho = false,
): KeyPress | undefined {
  const path = pathOf(target);
  const chain = tree.chainIn(path);
  const declaration = tree.declarationIn(chain);
  if (!declaration || declaration.settings.isPaused) return undefined;
  const { name, raw, browserKey, event } = identify(key, declaration.settings.keyMap);
  const layer = layerHearing(event, path, documentOf(target));
  const audience = layer ? chain.filter((element) => contains(layer, element)) : chain;
  return { name, raw, browserKey, event, isEcho, target, chain, audience, declaration };
}

/** A key that the page has dealt with, a shortcut, and a part of a composed character are left alone. */
export function isOurs(event: KeyboardEvent): boolean {
  // 229 is the key code of anything that an input method is composing.
  const isComposing = event.isComposing || event.keyCode === 229;
  return !(event.defaultPrevented || event.ctrlKey || event.altKey || event.metaKey || isComposing);
}

/** What tells one held key from another. */
export function idOf(event: KeyboardEvent): number | string {
  return event.keyCode || event.key;
}
