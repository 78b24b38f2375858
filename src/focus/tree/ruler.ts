// Where members are on screen.
import { boxesOf, boxOf, clippedBy, viewportOf } from '../browser/boxes';
import { parentOf, styleOf } from '../browser/dom';
import { clamp, EVERYWHERE, intersection, type Box } from '../geometry';
import type { FocusTree } from './tree';

export type Test = (element: HTMLElement) => boolean;

/** Measures members for one key press. */
export class Ruler {
  private readonly areas = new Map<HTMLElement, Box>();

  /** What is above `frame` scrolls all that is measured alike, so it cuts nothing off. */
  constructor(
    private readonly tree: FocusTree,
    private readonly frame: HTMLElement | null = null,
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
    if (boxes.some(Boolean) && this.tree.isUsable(element)) for (const box of boxes) if (box) found.push(box);
    return found;
  }

  /** Where an element is, or the edge of its scroller at which it would come into sight. */
  placeOf(element: HTMLElement): Box | undefined {
    const box = boxOf(element);
    const area = this.areaInside(parentOf(element));
    return box && area.left < Infinity ? clamp(box, area) : box;
  }

  /** Whether any part of an element is on screen. */
  isOnScreen(element: HTMLElement): boolean {
    const viewport = viewportOf(this.tree.document);
    return this.visibleBoxesOf(element).some((box) => intersection(box, viewport));
  }

  private areaInside(element: HTMLElement | null): Box {
    if (!element || element === this.frame) return EVERYWHERE;
    const area = this.areas.get(element) ?? clippedBy(element, this.areaAround(element));
    this.areas.set(element, area);
    return area;
  }

  /** Nothing above a fixed box cuts it off. */
  private areaAround(element: HTMLElement): Box {
    return styleOf(element).position === 'fixed' ? EVERYWHERE : this.areaInside(parentOf(element));
  }
}
