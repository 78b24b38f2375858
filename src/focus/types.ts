import type { FocusMove, KeyListeners } from '../shared/focus-contract';
import type { KeyBindings } from '../shared/key-map';
import type { Stream } from '../shared/messages/emitter';
import type { KinController, Owner, Unsubscribe } from '../shared/messages/owner';

export type { FocusMove, KeyListeners };

/** A member or a coordinator. */
export interface FocusNode {
  /** The DOM element. */
  readonly element: HTMLElement;
  /** Emits when focus enters this or anything inside it. It starts no digest. */
  readonly focusReceived: Stream<void>;
  /** Emits when focus leaves this and everything inside it. It starts no digest. */
  readonly focusLost: Stream<void>;
  /** Emits before a key moves focus that is on or inside this. A digest follows. */
  readonly beforeMove: Stream<FocusMove>;
  /** A coordinator's members in document order, skipped ones included. */
  getChildren(): FocusNode[];
  /** Focuses this; for a coordinator, the member where it was. Returns whether that worked. */
  takeFocus(): boolean;
  /** Makes `member` where this coordinator is next entered, without moving focus. */
  remember(member: HTMLElement): void;
  /** Replaces the listeners set before. They are asked before those of `focus-keys`. */
  setKeyListeners(listeners: KeyListeners, owner?: Owner): Unsubscribe;
}

/** The controller of `focus-coordinator` and of `focus-node`. */
export interface FocusController extends FocusNode, KinController {}

/** The service `kinFocus`. */
export interface FocusService {
  /** Acts as the key of that name would: `left` moves, `enter` clicks. Returns whether it was used. */
  press(key: string): boolean;
  /** Focuses the member or coordinator with that `focus-id`, or else `id`. Returns whether that worked. */
  focus(name: string): boolean;
  /** Leaves keys and the pointer to the page, until the result is called. Pauses nest. */
  pause(): () => void;
  /** Clears what `focus-remember` holds under a name, or under every name. */
  forget(name?: string): void;
}

/** `kinFocusProvider`. */
export interface FocusProvider {
  /** Adds `event.key` values and key codes to key names: `{back: ['Backspace'], red: [403]}`. */
  mapKeys(bindings: KeyBindings): void;
  /** Sets how many milliseconds a key is held before `'NAME.long'` runs. The default is 500. */
  longPressTime(ms: number): void;
}
