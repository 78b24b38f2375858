// A stack of headers, each above its own panel.
import { hostOfOwner } from '../../core/controller-tools/owner';
import type { Host } from '../../shared/host/host';
import { firstOf } from '../../shared/lists';
import type { KinController } from '../../shared/messages/owner';
import { enabledHeaderOf, partsOf } from '../parts';
import { isUnderRoot } from './focus';
import { candidatesFor, ENDS, UP_AND_DOWN, type Moves } from './moves';
import { workKeys } from './work-keys';

/** A remote has no Tab key. So under a `focus-root`, Up and Down must also reach the content, and what lies beyond. */
export function movesInStack(host: Host, header: HTMLElement): Moves {
  return isUnderRoot(host, header) ? ENDS : UP_AND_DOWN;
}

/**
 * Has Up, Down, Home and End go among the enabled headers of a parent's children, which each have a `Section`. Every
 * header stays a Tab stop. Under a `focus-root`, Up and Down are left to the root.
 */
export function connectStack(parent: KinController & { readonly children: readonly object[] }): void {
  const host = hostOfOwner(parent);
  workKeys(host, host.node as HTMLElement, {
    destination(key, from, canFocus) {
      if (!UP_AND_DOWN[key]) return undefined;
      const { children } = parent;
      const place = children.findIndex((child) => partsOf(child)?.headerElement?.contains(from));
      const move = place >= 0 && movesInStack(host, from)[key];
      if (!move) return undefined;
      const to = firstOf(candidatesFor(move, children, place, true), (child) => {
        const header = enabledHeaderOf(child);
        return header && canFocus(header) && header;
      });
      // With nowhere else to go, the key must still not scroll the page.
      return to ?? (canFocus(from) ? from : undefined);
    },
  });
}
