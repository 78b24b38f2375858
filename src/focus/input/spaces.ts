// Members that are scrolled out of sight still have boxes, which lie over whatever follows their scroller. Going by
// those alone, Down would zigzag between a list and the button below it. So a spatial move looks in turn: in the
// scrollers around focus, innermost first, and then among all that is in sight.
import { contains, parentOf, styleOf } from '../browser/dom';
import { Track } from '../browser/scrollers';
import type { Axis } from '../geometry';
import type { Shape, Space } from '../movement/spatial';
import { Ruler } from '../tree/ruler';
import type { Measurements } from './measurements';

/** Makes a function that finds the nearest box above an element, and inside `frame`, that scrolls. */
function scrollerFinder(frame: HTMLElement): (element: HTMLElement) => HTMLElement | undefined {
  const known = new Map<HTMLElement, HTMLElement | undefined>();
  const scrollerAt = (box: HTMLElement | null): HTMLElement | undefined => {
    if (!box || box === frame) return undefined;
    if (known.has(box)) return known.get(box);
    const outer = scrollerAt(parentOf(box));
    const scrolls = new Track(box, 'y').scrolls || new Track(box, 'x').scrolls;
    const found = scrolls ? box : outer && styleOf(box).position !== 'fixed' ? outer : undefined;
    known.set(box, found);
    return found;
  };
  return (element) => scrollerAt(parentOf(element));
}

/** The spaces in which to look for a neighbour of `focused`, in order. */
export function spacesAround(measured: Measurements, focused: HTMLElement, axis: Axis, wraps: boolean): Space[] {
  const { tree, coordinator, members, canEnter } = measured;
  const shapes = measured.shapes();
  const scrollerOf = scrollerFinder(coordinator.element);
  const memberOf = ({ index }: Shape): HTMLElement => members[index] as HTMLElement;
  const all: Space = { shapes, canEnter, wraps };
  if (!shapes.some((shape) => scrollerOf(memberOf(shape)))) return [all];

  const spaceIn = (frame: HTMLElement): Space => {
    const ruler = new Ruler(tree, frame);
    const inside = shapes.filter((shape) => contains(frame, memberOf(shape)));
    const clipped = inside.map((shape) => {
      const isScrolled = (scrollerOf(memberOf(shape)) ?? frame) !== frame;
      return isScrolled ? { ...shape, boxes: ruler.visibleBoxesOf(memberOf(shape)) } : shape;
    });
    // A scroller that shows none of its members is entered at its edge.
    const showing = new Set(clipped.filter(({ boxes }) => boxes.length).map((shape) => scrollerOf(memberOf(shape))));
    const atEdge = (shape: Shape): Shape => {
      const place = !shape.boxes.length && !showing.has(scrollerOf(memberOf(shape))) && ruler.placeOf(memberOf(shape));
      return place ? { ...shape, boxes: [place] } : shape;
    };
    return { shapes: clipped.map(atEdge).filter(({ boxes }) => boxes.length), canEnter, wraps: false };
  };

  const frames: HTMLElement[] = [];
  const start = members[measured.indexOf(focused)] ?? focused;
  for (let frame = scrollerOf(start); frame; frame = scrollerOf(frame)) {
    if (new Track(frame, axis).scrolls) frames.push(frame);
  }
  return frames
    .concat(coordinator.element)
    .map(spaceIn)
    .concat(wraps ? all : []);
}
