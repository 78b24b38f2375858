import { perApp, type App } from '../../shared/host/app';
import { ancestorsOf } from '../../shared/host/nodes';
import { sameItems } from '../../shared/lists';
import type { Unsubscribe } from '../../shared/messages/owner';
import { Paths } from './order/paths';

interface Orphan {
  readonly node: Node;
  /** Where it stood when it began to wait. */
  readonly ancestors: readonly Node[];
  readonly retry: () => void;
}

/**
 * The children of one app that have no parent where they stand, and may have one after a move.
 *
 * The DOM does not tell a node that it has been attached. So the parents ask here, in their
 * watchers and when they are read, and a child that waits needs no watcher.
 */
export class Orphans {
  private readonly waiting = new Set<Orphan>();
  private paths?: Paths<Orphan>;

  constructor(private readonly app: App) {}

  /** Calls `retry` once, when `node` has other ancestors than now. */
  awaitMove(node: Node, retry: () => void): Unsubscribe {
    const orphan = { node, ancestors: ancestorsOf(node), retry };
    this.waiting.add(orphan);
    this.paths?.add(orphan);
    return () => {
      this.waiting.delete(orphan);
      this.paths?.remove(orphan);
      if (!this.waiting.size) this.paths?.close();
    };
  }

  retryMoved(): void {
    if (!this.waiting.size || this.paths?.isCurrent()) return;
    const paths = new Paths<Orphan>();
    const retries: (() => void)[] = [];
    this.waiting.forEach((orphan) => {
      if (sameItems(orphan.ancestors, ancestorsOf(orphan.node))) {
        paths.add(orphan);
      } else {
        this.waiting.delete(orphan);
        retries.push(orphan.retry);
      }
    });
    this.paths = paths;
    this.app.attempt(retries);
  }
}

export const orphansOf = perApp((app) => new Orphans(app));
