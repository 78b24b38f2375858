// The tree and its arrows as the inspector draws them. No handler is run, and focus stays where it is.
import { firstOf } from '../shared/lists';
import { boxOf, viewportOf } from '../focus/browser/boxes';
import { kindOf } from '../focus/browser/fields';
import { intersection, union, type Box } from '../focus/geometry';
import { ARROWS, keyPressAt, type KeyPress } from '../focus/input/key-press';
import type { Mover } from '../focus/input/mover';
import { PAGE } from '../focus/marks';
import type { FocusPage } from '../focus/page';
import { nameOf } from '../focus/tree/names';
import { Ruler } from '../focus/tree/ruler';
import type { FocusTree } from '../focus/tree/tree';

/** What the inspector draws. It holds only what is in sight. */
export interface FocusMap {
  readonly marks: readonly MapMark[];
  readonly arrows: readonly MapArrow[];
}

export interface MapMark {
  readonly element: HTMLElement;
  readonly kind: 'coordinator' | 'member' | 'focused';
  readonly box: Box;
  /** How many levels of coordinators it holds. */
  readonly height: number;
  readonly label: string;
}

/** What an arrow would do from the focused member. */
export interface MapArrow {
  readonly key: string;
  readonly from: Box;
  readonly to: Box | undefined;
  /** Whether a key handler is asked first, and so may do something else. */
  readonly hasHandler: boolean;
}

/** The state of the app's own copy of focus, if it has one. */
export function focusPageOf(document: Document): FocusPage | undefined {
  return (document as Document & { [PAGE]?: FocusPage })[PAGE];
}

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
  const entries = destinations.candidates.for(press);
  const levels = destinations.levelsOf(press);
  for (const level of levels) {
    const found = destinations.find(press, level, entries);
    if (found ?? destinations.isBlocked(press, level)) return found?.to;
  }
  return kindOf(press.target) && firstOf(levels, (level) => destinations.findAcross(press, level, entries))?.to;
}

export function mapOf({ tree, tracker, layers, keyboard }: FocusPage): FocusMap {
  const { mover, handlers } = keyboard.table;
  const { element } = tracker.position;
  const from = element && boxOf(element);
  const arrows: MapArrow[] = [];
  ARROWS.forEach((_, key) => {
    const press = element && keyPressAt(tree, layers, element, key);
    if (!press || !from) return;
    const to = destinationOf(press, mover);
    arrows.push({ key, from, to: to && boxOf(to), hasHandler: handlers.exist(press, '') });
  });
  return { marks: marksOf(tree, element), arrows };
}
