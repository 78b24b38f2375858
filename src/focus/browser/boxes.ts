// Where things are on screen. Nothing here is cached.
import { safe } from '../../shared/forms';
import { intersection, type Box } from '../geometry';
import { attributeOf, documentOf, parentOf, styleOf } from './dom';
import { imageOf, isArea } from './focusable';

/** No style breaks these over lines, so their one box will do. The list of boxes costs more. */
const UNBROKEN = new Set(['button', 'img', 'input']);

/** An `<area>` has no box of its own, only coordinates on its image. */
function boxesOfArea(area: Element): Box[] {
  const image = imageOf(area)?.getClientRects()[0];
  if (!image) return [];
  const numbers = (attributeOf(area, 'coords')?.match(/-?[\d.]+/g) ?? []).map(Number);
  const [x = 0, y = 0, radius = 0] = numbers;
  const isCircle = /^circ/i.test(attributeOf(area, 'shape') ?? '');
  const points = isCircle ? [x - radius, y - radius, x + radius, y + radius] : numbers;
  if (points.length < 4) return [image];
  const xs = points.filter((_, index) => index % 2 === 0).map((value) => image.left + value);
  const ys = points.filter((_, index) => index % 2 === 1).map((value) => image.top + value);
  return [{ left: Math.min(...xs), right: Math.max(...xs), top: Math.min(...ys), bottom: Math.max(...ys) }];
}

/** A plain copy, since each read of the browser's own rectangle is a call into the browser. */
function copyOf({ left, right, top, bottom }: Box): Box {
  return { left, right, top, bottom };
}

/** Most lists hold one box, and iterating over a list takes as long as measuring it. */
function copiesOf(list: DOMRectList): Box[] {
  const only = list.length === 1 && list.item(0);
  return only ? [copyOf(only)] : Array.from(list, copyOf);
}

/** One box for each line of an element; none if it is not laid out. */
export function boxesOf(element: Element): Box[] {
  const own = safe(element);
  const whole = UNBROKEN.has(own.localName) ? copyOf(own.getBoundingClientRect()) : undefined;
  if (whole && whole.right > whole.left) return [whole];
  return isArea(element) ? boxesOfArea(element) : copiesOf(own.getClientRects());
}

/** One box round all of an element. */
export function boxOf(element: Element): Box | undefined {
  const boxes = boxesOf(element);
  return boxes.length > 1 ? safe(element).getBoundingClientRect() : boxes[0];
}

/** The text directly in an element that lies at a point on screen. */
export function textAt(element: Element, x: number, y: number): Node | undefined {
  const range = documentOf(element).createRange();
  return Array.from(safe(element).childNodes).find((node) => {
    range.selectNode(node);
    const lines = node.nodeType === 3 ? copiesOf(range.getClientRects()) : [];
    return lines.some(({ left, right, top, bottom }) => left <= x && x <= right && top <= y && y <= bottom);
  });
}

export function viewportOf(document: Document): Box {
  const { clientWidth, clientHeight } = document.compatMode === 'BackCompat' ? document.body : document.documentElement;
  return { left: 0, top: 0, right: clientWidth, bottom: clientHeight };
}

export function floats(element: Element): boolean {
  const { position } = styleOf(element);
  return position === 'absolute' || position === 'fixed';
}

/** The styles that cut an element to a shape. `clip` applies only to one that floats. */
export function shapeOf(element: Element): string {
  const style = styleOf(element);
  return style.clipPath + (floats(element) ? style.getPropertyValue('clip') : '');
}

/** The box that carries an element: its parent, unless it floats. A fixed one has none, unless a transform holds it. */
export function containerOf(element: HTMLElement): HTMLElement | undefined {
  const container = floats(element) ? (safe(element).offsetParent as HTMLElement | null | undefined) : undefined;
  return (container === undefined ? parentOf(element) : container) ?? undefined;
}

/** Whether styles have taken an element away from its place in the flow. A margin must hide half of it to count. */
export function isDisplaced(element: HTMLElement): boolean {
  const style = styleOf(element);
  const { offsetWidth, offsetHeight } = safe(element);
  const isShifted = (side: string, index: number): boolean => {
    const half = (index < 2 ? offsetWidth : offsetHeight) / 2;
    return [side, `margin-${side}`].some((name) => parseFloat(style.getPropertyValue(name)) < -half);
  };
  const isTransformed = /\d/.test(style.transform + style.getPropertyValue('translate'));
  return floats(element) || isTransformed || ['left', 'right', 'top', 'bottom'].some(isShifted);
}

/** Whether the element's overflow belongs to the viewport, and not to a box of its own. */
export function isViewport(element: Element): boolean {
  const { documentElement, body } = documentOf(element);
  return element === documentElement || (element === body && styleOf(documentElement).overflowY === 'visible');
}

const NOWHERE: Box = { left: Infinity, right: Infinity, top: Infinity, bottom: Infinity };

/** What is left of `area` for an element's content, which the element may cut off. */
export function clippedBy(element: Element, area: Box): Box {
  const { overflowX, overflowY } = styleOf(element);
  const box = (overflowX !== 'visible' || overflowY !== 'visible') && !isViewport(element) && boxOf(element);
  return box ? (intersection(area, box) ?? NOWHERE) : area;
}

/** Whether an element's box takes up all of an area, but for some pixels at its edges: by default, room for a scrollbar. */
export function coversBox(element: Element, { left, right, top, bottom }: Box, slack = 20): boolean {
  const box = boxOf(element);
  if (!box || right <= left || bottom <= top) return false;
  return box.left <= left + slack && box.right >= right - slack && box.top <= top + 1 && box.bottom >= bottom - slack;
}
