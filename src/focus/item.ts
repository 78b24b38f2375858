import type { App } from '../host/app';
import type { Host } from '../host/host';
import { firstOf } from '../lists';
import type { Emitter } from '../messages/emitter';
import { closest, FOCUSABLE, isShown } from './elements';
import type { KeyMap } from './keys';
import type { FocusMove, FocusNode, KeyListeners } from './types';

/** What is known of one element: a member, a coordinator, or the bearer of a focus attribute. */
export interface Item {
  readonly _element: HTMLElement;
  /** The coordinator that this is a member of, and its place there. */
  _owner?: Item;
  _index?: number;
  /** Set on a coordinator, and replaced, never changed, when its members change. */
  _members?: readonly Item[];
  /** The member that a coordinator was last in. */
  _memory?: Item;
  /** Set on a trap, where each member is a Tab stop as it would be with no coordinator. */
  _isTrap?: boolean;
  /** The one Tab stop of a coordinator that is outermost, or a member of a trap. */
  _stop?: Item;
  /** The grid column to keep to, the member that it holds for, and how many members away the last one was. */
  _column?: [column: number, at: Item, width: number];
  /** The author's `tabindex`, and the one last written over it. */
  _ownTabindex?: string | null;
  _tabindex?: string | null;
  /** Set by Escape or Back: if this is a field, it lets the next arrow go. */
  _isReleased?: boolean;
  /** Set while a focus directive lives on the element. */
  _settings?: Settings;
  _node?: FocusNode;
  _listeners?: KeyListeners;
  _received?: Emitter<void>;
  _lost?: Emitter<void>;
  _beforeMove?: Emitter<FocusMove>;
}

/** What the attributes on an element say. */
export interface Settings {
  readonly _host: Host;
  readonly _keyMap: KeyMap;
  _isNode?: boolean;
  /** Whether ngAria already turns Enter and Space into this node's `ng-click`. */
  _clicksItself?: boolean;
  _disabled?: boolean;
  _direction?: string;
  _columns?: number;
  _isDefault?: () => boolean;
  _wraps?: () => boolean;
  _types?: () => boolean;
  _keys?: () => KeyListeners | undefined;
  _receiverOf?: (handler: unknown) => unknown;
  _onReceived?: () => void;
  _onLost?: () => void;
}

export const items = new WeakMap<Element, Item>();

export function itemFor(element: HTMLElement): Item {
  let item = items.get(element);
  if (!item) {
    // What every member comes to have, named at once so that the engine keeps it in one piece.
    item = {
      _element: element,
      _owner: undefined,
      _index: 0,
      _ownTabindex: null,
      _tabindex: undefined,
      _isReleased: false,
    };
    items.set(element, item);
  }
  return item;
}

/** The live items on and above an element, innermost first. */
export function chainOf(element: Element | null): Item[] {
  const chain: Item[] = [];
  closest(element, (other) => {
    const item = items.get(other);
    if (item?._owner ?? item?._settings) chain.push(item);
  });
  return chain;
}

export function appOf(chain: Item[]): App | undefined {
  return firstOf(chain, (item) => item._settings)?._host.app;
}

/** The coordinator on or nearest above an element. */
export function coordinatorAt(element: Element | null): Item | undefined {
  const found = closest(element, (other) => items.get(other)?._members);
  return found ? items.get(found) : undefined;
}

export function outermost(item: Item): Item {
  return item._owner ? outermost(item._owner) : item;
}

/** What is one Tab stop with `item` in it. */
export function stopHolder(item: Item): Item {
  return item._owner && !item._owner._isTrap ? stopHolder(item._owner) : item;
}

function isEnabled(element: HTMLElement): boolean {
  return (
    !element.matches(':disabled,[disabled]') &&
    // An element that ngAnimate is seeing out has already lost its scope.
    !element.closest('[inert],.ng-leave') &&
    !closest(element, (other) => items.get(other)?._settings?._disabled)
  );
}

export function isUsable(element: HTMLElement): boolean {
  return element.matches(FOCUSABLE) && isEnabled(element) && isShown(element);
}

function holdsDefault(item: Item): boolean {
  return item._settings?._isDefault?.() === true || !!item._members?.some(holdsDefault);
}

/** The member that takes focus when `item` is entered: itself, or for a coordinator one inside. */
export function entryOf(item: Item | undefined, canFocus = isUsable): Item | undefined {
  const members = item?._members;
  if (!members) return item && canFocus(item._element) ? item : undefined;
  const enter = (member: Item): Item | undefined => entryOf(member, canFocus);
  return (
    (item._memory?._owner === item ? enter(item._memory) : undefined) ??
    firstOf(members, (member) => member._settings?._isDefault?.() && enter(member)) ??
    firstOf(members, (member) => member._members && holdsDefault(member) && enter(member)) ??
    firstOf(members, enter)
  );
}

/** Where Tab should land. A coordinator that is hidden for now needs a stop for when it is shown. */
export function stopOf(coordinator: Item): Item | undefined {
  return entryOf(coordinator) ?? entryOf(coordinator, isEnabled);
}
