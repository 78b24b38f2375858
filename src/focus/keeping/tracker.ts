// Where focus is, as the tree knows it.
import { safe } from '../../shared/forms';
import { emitter } from '../../shared/messages/emitter';
import { pathOf } from '../browser/dom';
import { FOCUSED_CLASS } from '../marks';
import type { TabStops } from '../tree/tab-stops';
import type { FocusTree } from '../tree/tree';
import { MoveLog, type Move } from './moves';
import { PathWatch } from './path-watch';
import { placesOn, type Place } from './places';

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
