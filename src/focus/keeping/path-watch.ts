import { safe } from '../../shared/forms';
import { sameItems } from '../../shared/lists';
import { isShadowRoot } from '../browser/dom';
import { createObserver } from '../../shared/zone';

const OWN_CHANGES = { attributes: true, childList: true };

function observe(observer: MutationObserver, elements: HTMLElement[]): void {
  observer.disconnect();
  for (const element of elements) {
    const { parentNode } = safe(element);
    observer.observe(element, OWN_CHANGES);
    if (isShadowRoot(parentNode)) observer.observe(parentNode, OWN_CHANGES);
  }
}

/** Hears of whatever may hide, disable or remove one element: changes on it and on the way down to it. */
export class PathWatch {
  private path: readonly HTMLElement[] = [];
  // An observer cannot drop one node. With two, a move to a sibling leaves the way down as it is.
  private readonly own = createObserver((records) => this.note(records));
  private readonly above = createObserver((records) => this.note(records));

  /** `wasTakenOut` tells that the element left the page, even if it has been put back. */
  constructor(private readonly onChange: (wasTakenOut: boolean) => void) {}

  /** Takes the element's path. Call it again after a change, since the element may have been moved. */
  watch(path: readonly HTMLElement[]): void {
    const before = this.path;
    if (sameItems(path, before)) return;
    this.path = path;
    observe(this.own, path.slice(0, 1));
    if (!sameItems(path.slice(1), before.slice(1))) observe(this.above, path.slice(1));
  }

  catchUp(): void {
    this.note(this.own.takeRecords().concat(this.above.takeRecords()));
  }

  private note(records: MutationRecord[]): void {
    const isOnPath = (node: Node): boolean => this.path.includes(node as HTMLElement);
    for (const { attributeName, removedNodes } of records) {
      if (attributeName) this.onChange(false);
      else if (Array.from(removedNodes).some(isOnPath)) this.onChange(true);
    }
  }
}
