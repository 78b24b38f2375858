// For templates whose tab list is a `focus-coordinator`. That moves focus and keeps the Tab stop, and is steered here.
import type { FocusMove } from '../../shared/focus-contract';
import type { Stream } from '../../shared/messages/emitter';
import type { Choosable } from '../choice';
import type { HeaderRow } from '../keys/header-row';

/** What is used of the coordinator's controller. */
export interface CoordinatedList {
  readonly element: HTMLElement;
  readonly beforeMove: Stream<FocusMove>;
  readonly focusLost: Stream<void>;
  remember(member: HTMLElement): void;
}

export function steerCoordinator<Child extends Choosable>(
  list: CoordinatedList,
  row: HeaderRow<Child>,
  reached: (header: HTMLElement) => void,
): void {
  const selectedHeader = (): HTMLElement | undefined => row.headerOf(row.choice.selected);
  const enterAtSelected = (): void => {
    const header = selectedHeader();
    if (header) list.remember(header);
  };
  list.focusLost.on(enterAtSelected);
  row.host.scope.$watch(selectedHeader, enterAtSelected);

  // The coordinator would also stop at a button or a link in a heading. This sends it on to a header.
  list.beforeMove.on((move) => {
    const first = row.childAround(move.to);
    if (!row.headerOf(first) || !first) return;
    const isJump = move.key === 'home' || move.key === 'end';
    const mustGoOn = first.isDisabled || (!isJump && first === row.childAround(move.from));
    const isForward = row.movesAcross[move.key] === 'next' || ['down', 'pagedown', 'home'].includes(move.key);
    const header = mustGoOn ? row.headerAfter(isForward ? 'next' : 'previous', first, () => true) : row.headerOf(first);
    if (header) {
      if (header !== move.to) move.redirect(header);
      reached(header);
    } else if (row.wraps) move.cancel();
  });
}
