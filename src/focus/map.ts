// The tree and its arrows as the inspector draws them. No handler is run, and focus stays where it is.
import { firstOf } from '../lists';
import { boxOf, viewportOf } from './browser/boxes';
import { kindOf } from './browser/fields';
import { intersection, union, type Box } from './geometry';
import { ARROWS } from './input/key-names';
import { keyPressAt, type KeyPress } from './input/key-press';
import type { KeyTable } from './input/key-table';
import type { Mover } from './input/mover';
import type { Keeper } from './keeping/keeper';
import type { FocusMap, MapArrow, MapMark } from './marks';
import { nameOf } from './tree/names';
import { Ruler } from './tree/ruler';
import type { FocusTree } from './tree/tree';

function marksOf(tree: FocusTree, focused: HTMLElement | undefined): MapMark[] {
  const ruler = new Ruler(tree);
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

function destinationOf(press: KeyPress, { destinations }: Mover): HTMLElement | undefined {
  const entries = destinations.entriesFor(press);
  const levels = destinations.levelsOf(press);
  for (const level of levels) {
    const found = destinations.find(press, level, entries);
    if (found ?? destinations.isBlocked(press, level)) return found?.to;
  }
  return kindOf(press.target) && firstOf(levels, (level) => destinations.findAcross(press, level, entries))?.to;
}

export function mapOf(tree: FocusTree, keeper: Keeper, { mover, handlers }: KeyTable): FocusMap {
  const { element } = keeper.tracker.position;
  const from = element && boxOf(element);
  const arrows: MapArrow[] = [];
  ARROWS.forEach((_, key) => {
    const press = element && keyPressAt(tree, keeper.layers, element, key);
    if (!press || !from) return;
    const to = destinationOf(press, mover);
    arrows.push({ key, from, to: to && boxOf(to), hasHandler: handlers.exist(press, '') });
  });
  return { marks: marksOf(tree, element), arrows };
}
