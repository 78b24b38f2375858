// Every move of focus has a cause, and the cause decides what follows from it.

/**
 * - `key`, `pointer`: the user moved focus.
 * - `app`: a script did, by `focus()`, `takeFocus()` or `kinFocus.focus()`.
 * - `screen`: a root appeared, or the member that `focus-remember` was waiting for.
 * - `trap`: a trap opened.
 * - `recovery`: focus would have been lost, or had left a trap.
 */
export type Cause = 'key' | 'pointer' | 'app' | 'screen' | 'trap' | 'recovery';

export interface Reason {
  readonly cause: Cause;
  /** The name of the key, if that is the cause. */
  readonly key?: string;
}

export interface Move extends Reason {
  readonly element: HTMLElement;
  /** The element and all that was above it then. */
  readonly path: readonly HTMLElement[];
  /** Whether we called `focus()`, and not the browser or the page. */
  readonly isOurs: boolean;
}

/** What the user is doing. `UserInput` knows. */
interface Activity {
  readonly device?: 'key' | 'pointer' | 'wheel';
  readonly isHandlingKey: boolean;
}

/** Whether the member is scrolled into view. Nothing that happens by itself undoes the user's own scrolling. */
export const SCROLLS: Record<Cause, (activity: Activity) => boolean> = {
  key: () => true,
  app: () => true,
  pointer: () => false,
  screen: ({ device }) => device !== 'wheel',
  trap: ({ device }) => device !== 'wheel' && device !== 'pointer',
  recovery: ({ isHandlingKey }) => isHandlingKey,
};

/** Whether someone chose where focus went. Otherwise it is there only because it had to go somewhere. */
export function isChosen({ cause }: Reason): boolean {
  return cause === 'key' || cause === 'pointer' || cause === 'app';
}

export class MoveLog {
  last?: Move;
  /** How many of the moves so far were chosen. */
  choices = 0;

  add(move: Move): void {
    this.last = move;
    if (isChosen(move)) this.choices++;
  }

  /** The move that brought focus to an element, if that was the last. */
  to(element: HTMLElement | null | undefined): Move | undefined {
    return this.last?.element === element ? this.last : undefined;
  }

  /** Whether focus has moved only by itself since `choices` had that value. It may then be given a better place. */
  hasOnlyDriftedSince(choices: number): boolean {
    return !!this.last && !isChosen(this.last) && this.choices === choices;
  }

  /** Lets go of the elements. */
  clear(): void {
    this.last = undefined;
  }
}
