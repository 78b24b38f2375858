// The row of headers: where its arrow keys lead, where Tab enters it, and how it scrolls.
import { afterDigest } from 'angular-kin';
import type { FocusController, FocusMove, KinController } from 'angular-kin';
import type { Tab } from './tab';

/** What the strip asks of <old-tabs>. */
interface Tabs extends KinController {
  readonly list: FocusController;
  readonly listed: readonly Tab[];
  readonly isAutomatic: boolean;
  request(tab: Tab): void;
}

/** How far to scroll so that the span from `start` to `end` lies between `min` and `max`, its start first. */
function overhang(start: number, end: number, min: number, max: number): number {
  return start < min ? start - min : Math.max(0, Math.min(end - max, start - min));
}

/** Scrolls only what lies between `header` and `limit`. scrollIntoView() would scroll the page too. */
function scrollTo(header: HTMLElement, limit: HTMLElement): void {
  for (let box = header.parentElement; box && box !== limit; box = box.parentElement) {
    const inner = header.getBoundingClientRect();
    const outer = box.getBoundingClientRect();
    const left = outer.left + box.clientLeft;
    const top = outer.top + box.clientTop;
    const across = overhang(inner.left, inner.right, left, left + box.clientWidth);
    const down = overhang(inner.top, inner.bottom, top, top + box.clientHeight);
    if (across) box.scrollLeft += across;
    if (down) box.scrollTop += down;
  }
}

export class Strip {
  /** The header of the selected tab. */
  private current?: HTMLElement;

  constructor(
    private readonly tabs: Tabs,
    private readonly element: HTMLElement,
  ) {}

  /** Starts listening to the focus-coordinator, which moves focus along the list. */
  listen(): void {
    this.tabs.list.beforeMove.on((move) => this.steer(move));
    this.tabs.list.focusLost.on(() => this.enterAtCurrent());
  }

  /** Makes `header` the place where Tab enters the list, and brings it into view. */
  pointAt(header: HTMLElement): void {
    const scroll = (): void => {
      if (header === this.current) scrollTo(header, this.element);
    };
    // At the start, measuring would lay the page out only to find the first header where it should be.
    const isAtRest = !this.current && this.tabAround(header) === this.tabs.listed[0];
    this.current = header;
    this.enterAtCurrent();
    if (isAtRest) return;
    afterDigest(this.tabs, scroll);
    // Classes come later still. They may change the widths, or be what shows the tabs at all.
    if ('requestAnimationFrame' in window) window.requestAnimationFrame(scroll);
  }

  private enterAtCurrent(): void {
    if (this.current) this.tabs.list.remember(this.current);
  }

  private tabAround(element: HTMLElement): Tab | undefined {
    return this.tabs.listed.filter((tab) => !!tab.header && tab.header.element.contains(element))[0];
  }

  /** The coordinator would also stop at a button or a link in a heading. This sends it on to a header. */
  private steer(move: FocusMove): void {
    const reached = this.tabAround(move.to);
    if (!reached) return;
    const isJump = move.key === 'home' || move.key === 'end';
    const mustGoOn = reached.isDisabled || (!isJump && reached === this.tabAround(move.from));
    const tab = mustGoOn ? this.nextEnabled(reached, this.isForward(move.key)) : reached;
    if (!tab || !tab.header) {
      move.cancel();
      return;
    }
    if (tab.header.element !== move.to) move.redirect(tab.header.element);
    if (this.tabs.isAutomatic) this.tabs.request(tab);
  }

  private isForward(key: string): boolean {
    const ahead = window.getComputedStyle(this.tabs.list.element).direction === 'rtl' ? 'left' : 'right';
    return [ahead, 'down', 'pagedown', 'home'].indexOf(key) >= 0;
  }

  /** Goes round the end. */
  private nextEnabled(from: Tab, isForward: boolean): Tab | undefined {
    const { listed } = this.tabs;
    const place = listed.indexOf(from);
    const others = listed.slice(place + 1).concat(listed.slice(0, place));
    if (!isForward) others.reverse();
    return others.filter((tab) => !tab.isDisabled)[0];
  }
}
