// How a widget that has keys of its own works with focus, where the app has loaded that. Neither imports the other.
import type * as angular from 'angular';

/**
 * Handlers by key name, such as `back`, `'enter.long'` or `'right.up'`. One that returns `false` passes the key on.
 * `kinFocus.press` gives no event.
 */
export type KeyListeners = Record<string, ((event?: KeyboardEvent) => unknown) | undefined>;

/** A move that a key is about to make. */
export interface FocusMove {
  /** The key's name, in lower case. */
  readonly key: string;
  /** What has focus now. */
  readonly from: HTMLElement;
  /** Where focus will go, after any earlier redirect. */
  readonly to: HTMLElement;
  /** Keeps focus where it is. The key still counts as used. */
  cancel(): void;
  /** Sends focus to another element or coordinator instead. */
  redirect(to: HTMLElement): void;
}

/** A widget that knows where each key leads among its parts, as a tab list does among its headers. */
export interface Widget {
  /**
   * The part to which the key of that name leads, among those that pass `canFocus`. It moves nothing. With no answer,
   * the key is left to whatever is around the widget.
   */
  destination(key: string, from: HTMLElement, canFocus: (part: HTMLElement) => boolean): HTMLElement | undefined;
  /** Called, outside a digest, when a key is about to take focus to a part. */
  reached?(part: HTMLElement): void;
  /** Makes the widget count as one control, which holds no coordinator: a key from outside lands on this part, and any other key leaves it whole. */
  entry?(): HTMLElement | undefined;
}

/** The name of the AngularJS service that `kin.focus` offers to widgets. */
export const FOCUS_FOR_WIDGETS = '$$kinFocusForWidgets';

export interface FocusForWidgets {
  /**
   * Has focus work the widget's keys until its element or `scope` ends, so that the widget need not listen. They then
   * follow the app's key handlers and key names, `kinFocus.press` and `kinFocus.pause`.
   */
  admit(widget: Widget, element: HTMLElement, scope: angular.IScope): void;
  /**
   * Whether a `focus-root` moves focus by arrows where an element is. The user may then have a remote and no Tab key,
   * so a widget must not keep its arrows to itself.
   */
  isUnderRoot(element: HTMLElement): boolean;
  isPaused(): boolean;
}
