import { createResizeObserver, listen, nextFrame } from '../shared/zone';
import type { Choosable } from './choice';
import type { HeaderRow } from './keys/header-row';
import { distancesWithin, scrollBy } from './scrolling';

/** Keeps the selected header in view in a strip that overflows, until the user scrolls it away. */
export class StripScroller<Child extends Choosable> {
  private header?: HTMLElement;
  private isFollowing = true;
  /** Where we last left each box. A scroll that ends anywhere else is the user's. */
  private readonly positions = new WeakMap<Element, string>();
  /** Hears of a strip that is shown or resized, and of headings that grow. Chromium has it from 64 on. */
  private readonly sizes = createResizeObserver(() => this.scroll());

  constructor(private readonly row: HeaderRow<Child>) {}

  start(): void {
    const { host, choice } = this.row;
    host.onEnd(listen(host.node, 'scroll', (event) => this.noteScroll(event.target as Element)));
    host.onEnd(() => {
      this.sizes?.disconnect();
      this.header = undefined;
    });
    host.scope.$watch(
      () => this.isAtStart() || choice.listed,
      () => this.observeHeaders(),
    );
    host.scope.$watch(
      () => this.row.headerOf(choice.selected),
      (header) => this.follow(header),
    );
  }

  /** No other heading can push the first header out of view. */
  private isAtStart(): boolean {
    const { selected, listed } = this.row.choice;
    return selected === listed[0];
  }

  private follow(header: HTMLElement | undefined): void {
    const { host, list } = this.row;
    const before = this.header;
    this.header = header;
    this.isFollowing = true;
    // The headers may all have been drawn again.
    if (before && !list.contains(before)) this.observeHeaders();
    // At the start, measuring would lay the page out only to find the first header where it should be.
    if (!before && this.isAtStart()) return;
    host.app.afterDigest(() => this.scroll());
    // Classes come later still. They may change the widths, or be what shows the strip at all.
    nextFrame(() => this.scroll());
  }

  /** Scrolls again whenever the list or a header changes its size. */
  private observeHeaders(): void {
    const { row, sizes } = this;
    row.host.app.afterDigest(() => {
      if (row.host.ended || !sizes) return;
      sizes.disconnect();
      sizes.observe(row.list);
      for (const child of this.isAtStart() ? [] : row.choice.listed) {
        const header = row.headerOf(child);
        if (header) sizes.observe(header);
      }
    });
  }

  /** Scrolls only the boxes inside the widget. `scrollIntoView()` would scroll the page too. */
  private scroll(): void {
    const { header } = this;
    const widget = this.row.host.node;
    if (!header || !this.isFollowing || !widget.contains(header)) return;
    for (let box = header.parentElement; box && box !== widget; box = box.parentElement) {
      scrollBy(box, ...distancesWithin(header, box));
      this.positions.set(box, positionOf(box));
    }
  }

  private noteScroll(box: Element): void {
    if (!this.header || !box.contains(this.header) || this.positions.get(box) === positionOf(box)) return;
    this.isFollowing = distancesWithin(this.header, box).every((distance) => Math.abs(distance) < 1);
  }
}

function positionOf(box: Element): string {
  return `${box.scrollLeft} ${box.scrollTop}`;
}
