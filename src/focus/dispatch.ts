// A key starts at the focused node, and climbs until a handler or a move uses it.
import { kinError } from '../errors';
import { firstOf } from '../lists';
import { current, enter, giveFocus } from './current';
import { applying, click } from './digest';
import { activeElement, NATIVE } from './elements';
import { isField, keepsKey } from './fields';
import { appOf, chainOf, entryOf, items, type Item } from './item';
import { flush, roots, schedule } from './keeper';
import { keyName, rawKey } from './keys';
import { memberByKey, memberByText, stopTyping } from './navigate';
import { pressTab, topTrap } from './traps';
import type { FocusMove, KeyListeners } from './types';

const ARROWS = ['left', 'right', 'up', 'down'];
const handled = new WeakMap<Event, true>();

function runHandlers(item: Item, key: string, chain: Item[], event?: KeyboardEvent): boolean {
  if (!item._listeners && !item._settings?._keys) return false;
  const app = appOf(chain);
  const names = event ? [key, rawKey(event)] : [key];
  const ask = (listeners: KeyListeners | undefined, receiverOf?: (handler: unknown) => unknown): boolean => {
    const handler =
      listeners &&
      firstOf(names, (name) =>
        firstOf(Object.keys(listeners), (given) => given.toLowerCase() === name && listeners[given]),
      );
    let result: unknown = !!handler;
    if (handler && app) {
      applying(app, () => {
        if (typeof handler !== 'function') {
          throw kinError('badhandler', `needs a function for the key "${key}", such as $ctrl.play.`, item._element);
        }
        result = handler.call(receiverOf?.(handler) ?? listeners, event);
      });
    }
    return result !== false;
  };
  return ask(item._listeners) || ask(item._settings?._keys?.(), item._settings?._receiverOf);
}

/** Offers a move to everyone around the focused element, and then makes it. */
function move(target: Item, key: string, from: HTMLElement, chain: Item[]): boolean {
  let destination = target._members ? entryOf(target) : target;
  if (!destination) return false;
  const app = appOf(chain);
  if (app && chain.some((item) => item._beforeMove?.hasHandlers())) {
    const offer = {
      key,
      from,
      to: destination._element,
      cancel() {
        destination = undefined;
      },
      redirect(to: HTMLElement) {
        destination = entryOf(items.get(to) ?? { _element: to });
        offer.to = destination?._element ?? from;
      },
    } satisfies FocusMove;
    applying(app, ...chain.map((item) => () => destination && item._beforeMove?.emit(offer)));
    enter(destination);
  } else giveFocus(destination._element);
  return true;
}

/** Enter and Space click a `focus-node`, unless the browser or ngAria is about to. */
function activate(target: HTMLElement, key: string, event?: KeyboardEvent): boolean {
  const settings = items.get(target)?._settings;
  if (key !== 'enter' && key !== 'space') return false;
  if (event && (!settings?._isNode || (target.matches(NATIVE) && !(key === 'space' && target.matches('a')))))
    return false;
  if (!event || !(event.repeat || settings?._clicksItself)) click(appOf(chainOf(target)), target);
  return true;
}

function dispatch(target: HTMLElement, chain: Item[], key: string, event?: KeyboardEvent): boolean {
  const isArrow = ARROWS.includes(key);
  const raw = event && !isArrow ? rawKey(event) : key;
  const nearest = chain[0] as Item;
  const isKept = !!event && !(nearest._isReleased && isArrow) && keepsKey(target, key, event);
  nearest._isReleased = !isKept && key === 'back';
  if (isKept) return nearest._element === target && runHandlers(nearest, key, chain, event);

  // Handlers above a trap still hear keys, but no move leaves it.
  const trap = topTrap();
  const movers = trap ? chain.slice(0, chain.indexOf(trap) + 1) : chain;
  const tryMove = (item: Item, anyAxis: boolean): boolean => {
    const members = item._members;
    if (!members || !movers.includes(item)) return false;
    const from = firstOf(chain, (other) => other._owner === item && other);
    const to =
      raw.length === 1
        ? !anyAxis && item._settings?._types?.() && memberByText(members, from, raw)
        : memberByKey(item, from, key, target, anyAxis);
    return !!to && move(to, key, target, chain);
  };
  if (raw.length > 1 && raw !== 'shift') stopTyping();
  return (
    chain.some((item) => runHandlers(item, key, chain, event) || tryMove(item, false)) ||
    ((/^page/.test(key) || isField(target)) && chain.some((item) => tryMove(item, true))) ||
    activate(target, key, event) ||
    (key === 'tab' && !!trap && pressTab(trap, target, event))
  );
}

/** Who stands in while nothing has focus. */
function standIn(): Item | undefined {
  return topTrap() ?? firstOf(Array.from(roots).reverse(), (root) => entryOf(root) && root);
}

function dispatchUnfocused(root: Item, key: string, event?: KeyboardEvent): boolean {
  const chain = chainOf(root._element);
  return ARROWS.includes(key) ? enter(root) : chain.some((item) => runHandlers(item, key, chain, event));
}

export function onKeyDown(event: KeyboardEvent): void {
  // The outermost coordinator acts for all, so that a listener on any wrapper inside it goes first.
  if (handled.has(event) || items.get(event.currentTarget as Element)?._owner) return;
  handled.set(event, true);
  // 229 is the key code of anything that an input method is composing.
  if (
    event.defaultPrevented ||
    event.ctrlKey ||
    event.altKey ||
    event.metaKey ||
    event.isComposing ||
    event.keyCode === 229
  )
    return;
  // A style sheet may have hidden a Tab stop, which no observer sees.
  if (event.keyCode === 9) schedule();
  flush();

  const source = event.target as HTMLElement;
  const target =
    source !== current._element && /^(BODY|HTML|#document)$/.test(source.nodeName) ? activeElement() : source;
  const root = target ? undefined : standIn();
  const chain = chainOf(target ?? root?._element ?? null);
  const keyMap = firstOf(chain, (item) => item._settings)?._keyMap;
  if (!keyMap) return;
  const key = keyName(keyMap, event);
  if (target ? dispatch(target, chain, key, event) : dispatchUnfocused(root as Item, key, event))
    event.preventDefault();
}

/** A key from a gamepad or an on-screen remote, whose own button may have taken focus. */
export function press(name: string): boolean {
  const key = name.toLowerCase();
  flush();
  const tree = current._element ? undefined : (topTrap() ?? current._tree ?? standIn());
  const target = current._element ?? (tree?._memory && entryOf(tree)?._element);
  if (!target) return !!tree && dispatchUnfocused(tree, key);
  if (tree) enter(tree);
  return dispatch(target, chainOf(target), key);
}
