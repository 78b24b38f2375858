import type { Host } from '../shared/host/host';
import { distancesWithin, scrollBy } from './scrolling';

/** Keeps the selected header in view in a strip that overflows, until the user scrolls it away. */
export class StripScroller {
  private header?: HTMLElement;
  private isFollowing = true;
  /** Where we last left each box. A scroll that ends anywhere else is the user's. */
  private readonly positions = new WeakMap<Element, string>();
  /** Hears of a strip that is shown or resized, and of headings that grow. Chromium has it from 64 on. */
  private readonly sizes = 'ResizeObserver' in window ? new ResizeObserver(() => this.scroll()) : undefined;

  constructor(private readonly host: Host) {
    const onScroll = (event: Event): void => this.noteScroll(event.target as Element);
    host.node.addEventListener('scroll', onScroll, true);
    host.onEnd(() => {
      host.node.removeEventListener('scroll', onScroll, true);
      this.sizes?.disconnect();
      this.header = undefined;
    });
  }

  follow(header: HTMLElement | undefined): void {
    this.header = header;
    this.isFollowing = true;
  }

  /** Scrolls again whenever one of `elements` changes its size. */
  observe(elements: readonly Element[]): void {
    this.sizes?.disconnect();
    for (const element of elements) this.sizes?.observe(element);
  }

  /** Scrolls only the boxes inside the widget. `scrollIntoView()` would scroll the page too. */
  scroll(): void {
    const { header, host } = this;
    if (!header || !this.isFollowing || !host.node.contains(header)) return;
    for (let box = header.parentElement; box && box !== host.node; box = box.parentElement) {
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
