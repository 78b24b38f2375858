// Where members are on screen.
import { boxesOf, clippedBy } from '../browser/boxes';
import { parentOf } from '../browser/dom';
import { EVERYWHERE, intersection, type Box } from '../geometry';
import type { FocusTree } from './tree';

export type Test = (element: HTMLElement) => boolean;

/** Measures members for one key press. */
export class Ruler {
  private readonly areas = new Map<HTMLElement, Box>();

  /** What is above `frame` scrolls all that is measured alike, so it cuts nothing off. */
  constructor(
    private readonly tree: FocusTree,
    private readonly frame: HTMLElement | null,
    private readonly canFocus: Test,
  ) {}

  /** The parts of an element that are not scrolled out of sight; for a coordinator, those of its members. */
  visibleBoxesOf(element: HTMLElement, found: Box[] = []): Box[] {
    const coordinator = this.tree.coordinators.get(element);
    if (coordinator) {
      for (const member of coordinator.members) this.visibleBoxesOf(member, found);
      return found;
    }
    const area = this.areaInside(parentOf(element));
    const boxes = boxesOf(element).map((box) => intersection(box, area));
    if (boxes.some(Boolean) && this.canFocus(element)) for (const box of boxes) if (box) found.push(box);
    return found;
  }

  private areaInside(element: HTMLElement | null): Box {
    if (!element || element === this.frame) return EVERYWHERE;
    const area = this.areas.get(element) ?? clippedBy(element, this.areaInside(parentOf(element)));
    this.areas.set(element, area);
    return area;
  }
}
