// Where a key leads within one coordinator: the DOM, as the movement functions want it.
import { isRightToLeft, labelOf, pageSize } from './elements';
import { entryOf, type Item } from './item';
import {
  fixedCells,
  rowOf,
  stepByPage,
  stepByText,
  stepInColumn,
  stepInLine,
  stepInRow,
  stepInSpace,
  type Board,
  type Box,
} from './movement';

/** End searches backwards from past the last member. */
const BACKWARDS = ['left', 'up', 'pageup', 'end'];
const TYPING_PAUSE_MS = 700;
let typed = '';
let typedAt = 0;

function boxOf(item: Item | undefined): Box | undefined {
  const box = item?._element.getBoundingClientRect();
  // A coordinator may have no box of its own: `display: contents`, or only positioned content.
  return box?.width && box.height ? box : item?._members && boxOf(entryOf(item));
}

function boardOf(members: readonly Item[], columns?: number): Board {
  return {
    _count: members.length,
    _canEnter: (index) => !!entryOf(members[index]),
    _boxOf: columns ? fixedCells(columns) : (index) => boxOf(members[index]),
  };
}

/** The member whose text starts with what is being typed. */
export function memberByText(members: readonly Item[], from: Item | undefined, letter: string): Item | undefined {
  const now = Date.now();
  typed = now - typedAt < TYPING_PAUSE_MS ? typed + letter : letter;
  typedAt = now;
  const textOf = (index: number): string => labelOf((members[index] as Item)._element);
  // A space goes on with a text, but never starts one: it still has to press buttons.
  const found = typed === ' ' ? undefined : members[stepByText(boardOf(members), from?._index ?? -1, typed, textOf)];
  if (!found && letter === ' ') stopTyping();
  return found;
}

export function stopTyping(): void {
  typed = '';
}

/**
 * The member that a key leads to from `from`. With `anyAxis`, keys that run across a list go along
 * it: for the way out of a field, and for paging a row that nothing above pages.
 */
export function memberByKey(
  coordinator: Item,
  from: Item | undefined,
  key: string,
  focused: Element,
  anyAxis: boolean,
): Item | undefined {
  const { _members: members = [], _settings: settings, _element: element } = coordinator;
  const direction = settings?._direction;
  const isGrid = direction === 'grid';
  const isList = direction === 'horizontal' || direction === 'vertical';
  const isPaging = key === 'pageup' || key === 'pagedown';
  const board = boardOf(members, isGrid ? settings?._columns : 0);
  let step = BACKWARDS.includes(key) ? -1 : 1;
  let vertical = isPaging || key === 'up' || key === 'down';

  if (key === 'home' || key === 'end') return members[stepInLine(board, step > 0 ? -1 : members.length, step, false)];
  if (!vertical && key !== 'left' && key !== 'right') return undefined;
  if (!from) return entryOf(coordinator);
  if (isList && !anyAxis && vertical !== (direction === 'vertical')) return undefined;
  if (!vertical && (isList || isGrid) && isRightToLeft(element)) step = -step;
  if (isList) vertical = direction === 'vertical';

  const start = from._index as number;
  const wrap = !isPaging && !!settings?._wraps?.();
  const origin = (isList || isGrid) && !isPaging ? undefined : focused.getBoundingClientRect();
  const kept = coordinator._column;
  const column = !isGrid || !vertical ? 0 : kept?.[1] === from ? kept[0] : rowOf(board, start).indexOf(start);
  const next = (index: number): number =>
    isList || (isGrid && anyAxis && !isPaging)
      ? stepInLine(board, index, step, wrap)
      : !isGrid
        ? stepInSpace(board, index, (index === start ? origin : board._boxOf(index)) as Box, vertical, step, wrap)
        : vertical
          ? stepInColumn(board, index, step, wrap, column, kept?.[2])
          : stepInRow(board, index, step, wrap);

  const edge = vertical ? 'top' : 'left';
  const page = isPaging ? pageSize(focused, vertical) : 0;
  const isWithinPage = (index: number): boolean =>
    Math.abs((boxOf(members[index])?.[edge] ?? 0) - (origin as Box)[edge]) <= page;
  const target = members[isPaging ? stepByPage(start, next, isWithinPage) : next(start)];
  if (isGrid && target)
    coordinator._column = vertical ? [column, target, Math.abs((target._index as number) - start)] : undefined;
  return target;
}
