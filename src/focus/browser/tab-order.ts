// The browser's Tab order, as far as a script can know it. A real Tab is left to the browser wherever that is possible.
//
// The package `tabbable` (6.5.3, 2.5 kB gzipped) would replace only this file. It leaves out scrolling boxes, and by its
// own account does not vouch for frames. Those are the stops that a trap must not miss, and we also need to know where a
// stop is uncertain, so as to leave it to the browser.
import { safe } from '../../shared/forms';
import type { Step } from '../geometry';
import { GUARD } from '../marks';
import { attributeOf, childrenOf, documentOf, isSlot, matches, shadowOf } from './dom';
import { kindOf } from './fields';
import { isFocusable, isInert } from './focusable';
import { RadioGroups, inSameGroup } from './radios';
import { isScroller } from './scrollers';
import { isRendered } from './sight';

export interface TabStop {
  readonly element: HTMLElement;
  /** The `tabindex` that decides its place: its own, or that of its outermost shadow host. */
  readonly rank: number;
  /** `wrapper` is a scroller round other stops, which only some browsers visit. */
  readonly kind: 'element' | 'wrapper';
}

/** Stops that keep together in the order: one element, or a shadow host or a slot with all that it shows. */
interface Run {
  readonly rank: number;
  readonly stops: TabStop[];
}

/** Whether an element may hold a closed shadow root, or be one that has yet to be drawn. */
export function isSealed(element: HTMLElement): boolean {
  if (shadowOf(element)) return false;
  const { localName, firstChild, offsetHeight } = safe(element);
  const elements: Partial<CustomElementRegistry> | undefined = documentOf(element).defaultView?.customElements;
  if (localName.includes('-') && elements?.get?.(localName)) return true;
  return !firstChild && offsetHeight > 0 && /^(div|span)$|-/.test(localName);
}

/** Whether an element may have several stops inside, which no script can count. */
export function hasParts(element: HTMLElement): boolean {
  if (matches(element, 'iframe,object,embed,audio,video')) return true;
  // With a `tabindex`, it is a stop itself, and so is its summary.
  if (hasBuiltInSummary(element)) return isFocusable(element);
  return kindOf(element) === 'parts' || isSealed(element);
}

/** A `<details>` with no `<summary>` is given one by the browser, which Tab stops at and no script can focus. */
function hasBuiltInSummary(element: HTMLElement): boolean {
  return matches(element, 'details') && !childrenOf(element).some((child) => matches(child, 'summary'));
}

function inOrder(runs: Run[]): TabStop[] {
  const positive = runs.filter(({ rank }) => rank > 0);
  const sorted = positive
    .slice()
    .sort((one, other) => one.rank - other.rank || runs.indexOf(one) - runs.indexOf(other));
  const stops: TabStop[] = [];
  for (const { rank, stops: inside } of sorted.concat(runs.filter((run) => run.rank <= 0))) {
    for (const { element, kind } of inside) stops.push({ element, kind, rank });
  }
  return stops;
}

function runsOf(element: HTMLElement, from: HTMLElement | undefined, radios: RadioGroups): Run[] {
  if (isInert(element) || (matches(element, `[${GUARD}]`) && element !== from)) return [];
  const rank = parseInt(attributeOf(element, 'tabindex') ?? '', 10) || 0;
  const shadow = shadowOf(element);
  const inside: Run[] = [];
  for (const child of childrenOf(element)) for (const run of runsOf(child, from, radios)) inside.push(run);

  const isControl = isFocusable(element) || hasBuiltInSummary(element);
  const takesFocus = isControl && !matches(element, ':disabled') && !radios.checkedBeside(element);
  const mayStop = takesFocus ? !shadow?.delegatesFocus : isScroller(element) || isSealed(element);
  const isStop = element === from || (rank >= 0 && mayStop && isRendered(element));
  const kind = !takesFocus && inside.length ? 'wrapper' : 'element';
  const own: TabStop[] = isStop ? [{ element, rank, kind }] : [];
  // The browser gives a `<details>` a shadow root of its own, in which the summary comes first.
  const isDetails = matches(element, 'details');
  if (!shadow && !isSlot(element) && !isDetails) return own.length ? [{ rank, stops: own }].concat(inside) : inside;
  const summary = isDetails
    ? inside.filter(({ stops }) => stops[0] && matches(stops[0].element, 'summary')).slice(0, 1)
    : [];
  const shown = inOrder(summary).concat(inOrder(inside.filter((run) => !summary.includes(run))));

  // A negative tabindex on a host takes all that it shows out of the order.
  const stops = own.concat(shown.filter((stop) => rank >= 0 || stop.element === from));
  return stops.length ? [{ rank, stops }] : [];
}

/** The Tab stops inside an element, in the direction of `step`. */
export class TabOrder {
  readonly all: readonly TabStop[];
  /** Those that come after `from`. */
  readonly ahead: readonly TabStop[];
  /** The rank of `from`. */
  readonly rank: number;

  constructor(container: Element, step: Step, from?: HTMLElement) {
    const radios = new RadioGroups();
    const runs: Run[] = [];
    for (const child of childrenOf(container)) for (const run of runsOf(child, from, radios)) runs.push(run);
    const stops = inOrder(runs);
    if (step < 0) stops.reverse();
    const place = stops.findIndex(({ element }) => element === from);
    this.rank = stops[place]?.rank ?? 0;
    this.all = stops.filter(({ element, rank }) => element !== from || rank >= 0);
    // From the container itself, Tab goes round to whichever end it is heading for.
    this.ahead = (from === container ? [] : stops.slice(place + 1)).filter(
      ({ element }) => !from || !inSameGroup(element, from),
    );
  }
}
