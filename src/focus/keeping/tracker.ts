// Where focus is, as the tree knows it, and why it went there.
import { safe } from '../../shared/forms';
import { emitter } from '../../shared/messages/emitter';
import { pathOf } from '../browser/dom';
import { FOCUSED_CLASS } from '../marks';
import type { TabStops } from '../tree/tab-stops';
import type { FocusTree } from '../tree/tree';
import { PathWatch } from './path-watch';
import { placesOn, type Place } from './places';

/**
 * Every move of focus has a cause, and the cause decides what follows from it.
 *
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

/** Focus at one moment. */
export interface Position {
  /** The focused element, if it is in the tree. */
  readonly element: HTMLElement | undefined;
  /** Its path, its chain and its places, innermost first. */
  readonly path: readonly HTMLElement[];
  readonly chain: readonly HTMLElement[];
  readonly places: readonly Place[];
}

const NOWHERE: Position = { element: undefined, path: [], chain: [], places: [] };

function mark(element: HTMLElement, isFocused: boolean): void {
  const { classList } = safe(element);
  if (classList.contains(FOCUSED_CLASS) !== isFocused) classList.toggle(FOCUSED_CLASS);
}

export class Tracker {
  /** Tell of each move, inside the tree or not: before anything is recorded, and after. */
  readonly moving = emitter<Move>();
  readonly moved = emitter<Move>();
  /** Tells of each position before it is taken up. With no move, it may be the same element in a changed list. */
  readonly arriving = emitter<{ readonly position: Position; readonly move: Move | undefined }>();
  readonly moves = new MoveLog();
  position = NOWHERE;
  /** The outermost coordinator that had focus last. */
  lastTree?: HTMLElement;
  /** Whether the focused element has been out of the page, which drops focus even if it is put back. */
  wasTakenOut = false;

  private readonly path: PathWatch;

  constructor(
    private readonly tree: FocusTree,
    private readonly stops: TabStops,
    onChange: () => void,
  ) {
    this.path = new PathWatch((wasTakenOut) => {
      this.wasTakenOut ||= wasTakenOut;
      onChange();
    });
  }

  catchUp(): void {
    this.path.catchUp();
  }

  /** Records a move. `beforeTelling` runs once its element is marked, and before the app hears. */
  arrive(move: Move, beforeTelling: () => void): void {
    this.moving.emit(move);
    this.moves.add(move);
    this.moved.emit(move);
    this.take(this.positionOn(move.path), move, beforeTelling);
  }

  /** Brings the position up to date after changes to the page. */
  refresh(focused: HTMLElement | null): void {
    this.take(this.positionOn(pathOf(focused)));
  }

  private take(position: Position, move?: Move, beforeTelling?: () => void): void {
    const before = this.position;
    const { element, path, chain, places } = position;
    this.arriving.emit({ position, move });
    this.position = position;
    this.wasTakenOut = false;
    this.remember(places);
    this.stops.follow(element);

    const left = before.chain.filter((other) => !chain.includes(other));
    const entered = chain.filter((other) => !before.chain.includes(other)).reverse();
    for (const other of left) mark(other, false);
    // All of them: an interpolated class attribute overwrites the mark, and that change leads back here.
    for (const other of chain) mark(other, true);
    this.path.watch(path);
    beforeTelling?.();
    this.tell(left, entered, chain.concat(before.chain));
  }

  private positionOn(path: readonly HTMLElement[]): Position {
    const chain = this.tree.chainIn(path);
    return chain.length ? { element: path[0], path, chain, places: placesOn(this.tree, path) } : NOWHERE;
  }

  private remember(places: readonly Place[]): void {
    for (const { coordinator, elements, index } of places) {
      const member = elements[index] as HTMLElement;
      // A popup is only visited. Once it has closed, its coordinator is entered at the control that opened it.
      const isVisit = !!coordinator?.memory && !!this.tree.membershipOf(member)?.isInLayer;
      if (coordinator && !isVisit) coordinator.memory = member;
      this.lastTree = coordinator?.element;
    }
    if (this.lastTree && !this.tree.coordinators.has(this.lastTree)) this.lastTree = undefined;
  }

  private tell(left: HTMLElement[], entered: HTMLElement[], around: HTMLElement[]): void {
    const notices: (() => void)[] = [];
    const collect = (element: HTMLElement, isEntered: boolean): void => {
      const stream = this.tree.handles.get(element)?.hooks?.[isEntered ? 'received' : 'lost'];
      const expression = this.tree.declarations.get(element)?.[isEntered ? 'onReceived' : 'onLost'];
      if (stream?.hasHandlers()) notices.push(stream.emit);
      // An earlier notice may have destroyed the element.
      if (expression) notices.push(() => this.tree.declarations.has(element) && expression());
    };
    for (const element of left) collect(element, false);
    for (const element of entered) collect(element, true);
    if (notices.length) this.tree.declarationIn(around)?.run(...notices);
  }
}
