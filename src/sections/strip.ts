// A row of headers: where its arrow keys lead, where Tab enters it, and when it scrolls.
import { kinError } from '../shared/errors';
import type { FocusMove } from '../shared/focus-contract';
import type { Stream } from '../shared/messages/emitter';
import { isUnderRoot } from './focus';
import { hideAll } from '../shared/non-enumerable';
import type { Host } from '../shared/host/host';
import { hostOfChoice, type Choice, type Choosable } from './choice';
import { partsOf } from './parts';
import { StripScroller } from './strip-scroller';

interface FocusController {
  readonly element: HTMLElement;
  readonly beforeMove: Stream<FocusMove>;
  readonly focusLost: Stream<void>;
  remember(member: HTMLElement): void;
}

/** What `connectStrip` returns. */
export interface Strip {
  /**
   * For the list's `focus-wrap`. It is false under a `focus-root`: a remote has no Tab key, so its arrows
   * must be able to leave the list at each end.
   */
  readonly wraps: boolean;
}

class HeaderStrip<Child extends Choosable> implements Strip {
  private readonly scroller: StripScroller;

  constructor(
    private readonly host: Host,
    private readonly list: FocusController,
    private readonly choice: Choice<Child>,
    private readonly reached: (child: Child) => void,
  ) {
    this.scroller = new StripScroller(host);
    hideAll(this);
  }

  get wraps(): boolean {
    return !isUnderRoot(this.host, this.list.element);
  }

  listen(): void {
    const { list, choice, host } = this;
    list.beforeMove.on((move) => this.steer(move));
    list.focusLost.on(() => this.enterAtSelected());
    host.scope.$watch(
      () => this.isAtStart() || choice.listed,
      () => this.observeHeaders(),
    );
    host.scope.$watch(
      () => this.headerOf(choice.selected),
      (header, before) => this.pointAt(header, before === header ? undefined : before),
    );
  }

  /** A header that is drawn elsewhere, as in a menu, is not the strip's. */
  private headerOf(child: Child | undefined): HTMLElement | undefined {
    const header = child && partsOf(child)?.headerElement;
    return header && this.list.element.contains(header) ? header : undefined;
  }

  /** No other heading can push the first header out of view. */
  private isAtStart(): boolean {
    return this.choice.selected === this.choice.listed[0];
  }

  private observeHeaders(): void {
    this.host.app.afterDigest(() => {
      if (this.host.ended) return;
      const headers = (this.isAtStart() ? [] : this.choice.listed).map((child) => this.headerOf(child));
      this.scroller.observe([this.list.element, ...headers.filter((header) => !!header)]);
    });
  }

  private pointAt(header: HTMLElement | undefined, before: HTMLElement | undefined): void {
    this.enterAtSelected();
    this.scroller.follow(header);
    // The headers may all have been drawn again.
    if (before && !this.list.element.contains(before)) this.observeHeaders();
    // At the start, measuring would lay the page out only to find the first header where it should be.
    if (!before && this.isAtStart()) return;
    const scroll = (): void => this.scroller.scroll();
    this.host.app.afterDigest(scroll);
    // Classes come later still. They may change the widths, or be what shows the strip at all.
    if ('requestAnimationFrame' in window) requestAnimationFrame(scroll);
  }

  private enterAtSelected(): void {
    const header = this.headerOf(this.choice.selected);
    if (header) this.list.remember(header);
  }

  private childAround(element: HTMLElement): Child | undefined {
    return this.choice.listed.find((child) => this.headerOf(child)?.contains(element));
  }

  /** The coordinator would also stop at a button or a link in a heading. This sends it on to a header. */
  private steer(move: FocusMove): void {
    const first = this.childAround(move.to);
    if (!first) return;
    const isJump = move.key === 'home' || move.key === 'end';
    const mustGoOn = first.isDisabled || (!isJump && first === this.childAround(move.from));
    const child = mustGoOn ? this.nextEnabled(first, this.isForward(move.key)) : first;
    const header = this.headerOf(child);
    if (!child || !header) {
      if (this.wraps) move.cancel();
      return;
    }
    if (header !== move.to) move.redirect(header);
    this.reached(child);
  }

  private isForward(key: string): boolean {
    const ahead = getComputedStyle(this.list.element).direction === 'rtl' ? 'left' : 'right';
    return [ahead, 'down', 'pagedown', 'home'].includes(key);
  }

  private nextEnabled(from: Child, isForward: boolean): Child | undefined {
    const { listed } = this.choice;
    const place = listed.indexOf(from);
    const [before, after] = [listed.slice(0, place), listed.slice(place + 1)];
    const [ahead, behind] = isForward ? [after, before] : [before.reverse(), after.reverse()];
    return ahead.concat(this.wraps ? behind : []).find((child) => !child.isDisabled && this.headerOf(child));
  }
}

/**
 * Ties `list`, the `focus-coordinator` around a widget's headers, to its choice. Arrows then go from one
 * enabled header to the next, Tab enters at the selected one, and a list that overflows scrolls to it.
 * `reached` is called when a key moves focus to a child's header. Call this in `$postLink`.
 */
export function connectStrip<Child extends Choosable>(
  list: FocusController,
  choice: Choice<Child>,
  reached: (child: Child) => void = () => undefined,
): Strip {
  const host = hostOfChoice(choice);
  if (!(list as Partial<FocusController> | undefined)?.beforeMove) {
    throw kinError('badref', 'needs a focus-coordinator with a kin-ref around the headers in its template.', host.node);
  }
  const strip = new HeaderStrip(host, list, choice, reached);
  strip.listen();
  return strip;
}
