// How the rules of `kin.aria` use focus, where the app has loaded that. Neither imports the other.

/** The name of the AngularJS service that `kin.focus` offers to rules. */
export const FOCUS_FOR_RULES = '$$kinFocusForRules';

export interface FocusForRules {
  /**
   * Does for an element that AngularJS has already linked what `focus-node` and `focus-coordinator` would have done. A
   * coordinator's options are read from the element's attributes. The result undoes it.
   */
  declare(element: HTMLElement, isNode: boolean, isCoordinator: boolean): () => void;
}
