// The tree and its arrows as the inspector draws them. No handler is run, and focus stays where it is.
import { boxOf, viewportOf } from './browser/boxes';
import { intersection, union, type Box } from './geometry';
import type { Actions } from './input/actions';
import { ARROWS } from './input/key-names';
import { keyPressAt, type KeyPress } from './input/key-press';
import type { Keeper } from './keeping/keeper';
import type { FocusMap, MapArrow, MapMark } from './marks';
import { nameOf } from './tree/names';
import { Ruler } from './tree/ruler';
import type { FocusTree } from './tree/tree';

function marksOf(tree: FocusTree, focused: HTMLElement | undefined): MapMark[] {
  const ruler = new Ruler(tree, null, (element) => tree.isUsable(element));
  const viewport = viewportOf(tree.document);
  const marks: MapMark[] = [];
  const add = (element: HTMLElement): MapMark | undefined => {
    const coordinator = tree.coordinators.get(element);
    const inside = coordinator?.members.map(add).filter((mark) => mark !== undefined) ?? [];
    const all: Box[] = coordinator ? inside.map(({ box }) => box) : ruler.visibleBoxesOf(element);
    const boxes = all.filter((box) => intersection(box, viewport));
    if (!boxes.length) return undefined;
    const mark: MapMark = {
      element,
      kind: coordinator ? 'coordinator' : element === focused ? 'focused' : 'member',
      box: boxes.reduce(union),
      height: inside.reduce((most, { height }) => Math.max(most, height + 1), 0),
      label: coordinator ? [coordinator.layout.direction, nameOf(element)].filter(Boolean).join(' ') : '',
    };
    marks.push(mark);
    return mark;
  };
  tree.coordinators.forEach((_, element) => tree.membershipOf(element) ?? add(element));
  return marks;
}

function destinationOf(press: KeyPress, keeper: Keeper, { destinations }: Actions): HTMLElement | undefined {
  const { boundary } = keeper.traps;
  const entries = keeper.focuser.entries(boundary);
  for (const turns of destinations.mayTurn(press) ? [false, true] : [false]) {
    for (const level of destinations.levelsOf(press, boundary)) {
      const route = destinations.find(press, { level, turns }, entries);
      if (route ?? destinations.isBlocked(press, level)) return route?.to;
    }
  }
  return undefined;
}

export function mapOf(tree: FocusTree, keeper: Keeper, actions: Actions): FocusMap {
  const { element } = keeper.tracker.position;
  const from = element && boxOf(element);
  const arrows: MapArrow[] = [];
  ARROWS.forEach((_, key) => {
    const press = element && keyPressAt(tree, element, key);
    if (!press || !from) return;
    const to = destinationOf(press, keeper, actions);
    arrows.push({ key, from, to: to && boxOf(to), hasHandler: actions.handlers.exist(press, '') });
  });
  return { marks: marksOf(tree, element), arrows };
}
