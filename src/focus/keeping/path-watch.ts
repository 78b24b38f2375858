import { sameItems } from '../../lists';
import { isShadowRoot, pathOf, safe } from '../browser/dom';
import { createObserver } from '../browser/zone';

const OWN_CHANGES = { attributes: true, childList: true };

/** Hears of whatever may hide, disable or remove one element: changes on it and on the way down to it. */
export class PathWatch {
  private path: HTMLElement[] = [];
  private readonly observer = createObserver((records) => this.note(records));

  /** `wasTakenOut` tells that the element left the page, even if it has been put back. */
  constructor(private readonly onChange: (wasTakenOut: boolean) => void) {}

  /** Call it again after a change, since the element may have been moved. */
  watch(element: HTMLElement | undefined): void {
    const path = pathOf(element ?? null);
    if (sameItems(path, this.path)) return;
    this.path = path;
    this.observer.disconnect();
    for (const node of path) {
      const { parentNode } = safe(node);
      this.observer.observe(node, OWN_CHANGES);
      if (isShadowRoot(parentNode)) this.observer.observe(parentNode, OWN_CHANGES);
    }
  }

  catchUp(): void {
    this.note(this.observer.takeRecords());
  }

  private note(records: MutationRecord[]): void {
    const isOnPath = (node: Node): boolean => this.path.includes(node as HTMLElement);
    for (const { attributeName, removedNodes } of records) {
      if (attributeName) this.onChange(false);
      else if (Array.from(removedNodes).some(isOnPath)) this.onChange(true);
    }
  }
}
