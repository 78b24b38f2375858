import type { Keeper } from '../keeping/keeper';
import type { ArrowPreview } from '../marks';
import type { FocusTree } from '../tree/tree';
import type { Actions } from './actions';
import { ARROWS } from './key-names';
import { keyPressAt, type KeyPress } from './key-press';

/** What each arrow would do from the focused element. No handler is run, and focus stays. */
export function previewArrows(tree: FocusTree, keeper: Keeper, { routes, handlers }: Actions): ArrowPreview[] {
  const { element } = keeper.tracker.position;
  const { boundary } = keeper.traps;
  const entrance = keeper.focuser.entrance(boundary);

  const destinationOf = (press: KeyPress): HTMLElement | undefined => {
    const levels = routes.levelsOf(press, boundary);
    for (const turns of routes.mayTurn(press) ? [false, true] : [false]) {
      for (const level of levels) {
        const route = routes.find(press, { level, turns }, entrance);
        if (route ?? routes.isBlocked(press, level)) return route?.to;
      }
    }
    return undefined;
  };
  return Array.from(ARROWS.keys(), (key) => element && keyPressAt(tree, element, key))
    .filter((press) => press !== undefined)
    .map((press) => ({ key: press.name, to: destinationOf(press), hasHandler: handlers.exist(press, '') }));
}
