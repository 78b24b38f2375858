// A row of headers: where its arrow keys lead, where Tab enters it, and when it scrolls.
import { applyNow } from '../../core/controller-tools/timing';
import { kinError } from '../../shared/errors';
import type { Widget } from '../../shared/focus-contract';
import { hostOfChoice, type Choice, type Choosable } from '../choice';
import { partsOf } from '../parts';
import { steerCoordinator, type CoordinatedList } from '../released/coordinated-strip';
import { StripScroller } from '../strip-scroller';
import { HeaderRow } from './header-row';
import { keepOneTabStop } from './tab-stop';
import { workKeys } from './work-keys';

/** What `connectStrip` returns. */
export interface Strip {
  /**
   * Whether arrows go round the ends. They do not under a `focus-root`: a remote has no Tab key, so its arrows must be
   * able to leave the list.
   */
  readonly wraps: boolean;
}

/** A tab list in one of the widget's panels is another widget's. */
function tabListIn(widget: HTMLElement): HTMLElement | undefined {
  if (widget.matches('[role=tablist]')) return widget;
  const panel = widget.closest('[role=tabpanel]');
  const lists = Array.from(widget.querySelectorAll<HTMLElement>('[role=tablist]'));
  return lists.find((list) => list.closest('[role=tabpanel]') === panel);
}

function asWidget<Child extends Choosable>(row: HeaderRow<Child>, reached: (header: HTMLElement) => void): Widget {
  return {
    destination(key, from, canFocus) {
      const move = row.moves[key];
      const child = move && row.childAround(from);
      return child && row.headerAfter(move, child, canFocus);
    },
    reached: (header) => applyNow(row.host, () => reached(header)),
    entry: () => row.entry,
  };
}

/**
 * Gives a widget's headers the keys of a tab list. Arrows go from one enabled header to the next, along the list's
 * `aria-orientation`. Tab enters at the selected one, and a list that overflows scrolls to it. Call this in `$postLink`.
 *
 * `list` is an element that has or holds `role="tablist"`, or the controller of a `focus-coordinator` around the headers.
 * `reached` is called when a key moves focus to a child's header.
 */
export function connectStrip<Child extends Choosable>(
  list: HTMLElement | CoordinatedList,
  choice: Choice<Child>,
  reached: (child: Child) => void = () => undefined,
): Strip {
  const host = hostOfChoice(choice);
  const given = list as Partial<HTMLElement & CoordinatedList> | undefined;
  const element = given?.nodeType ? tabListIn(list as HTMLElement) : given?.beforeMove && given.element;
  if (!element) throw kinError('badref', 'needs role="tablist" around the headers in its template.', host.node);

  const row = new HeaderRow(host, element, choice);
  const onReached = (header: HTMLElement): void => {
    const child = row.childAround(header);
    if (!child) return;
    const wasSelected = child === choice.selected;
    reached(child);
    if (!wasSelected && child === choice.selected) partsOf(child)?.header.warnOfMissedClick();
  };
  new StripScroller(row).start();
  if (given?.beforeMove) steerCoordinator(list as CoordinatedList, row, onReached);
  else {
    keepOneTabStop(row);
    workKeys(host, element, asWidget(row, onReached));
  }
  // Not enumerable, so that a deep watch of the widget does not ask.
  return Object.defineProperty({}, 'wraps', { get: () => row.wraps }) as Strip;
}
