// Draws focus over the page: coordinators, members, where each arrow leads from the focused one, and what no key reaches.
import { boxOf, viewportOf } from '../focus/browser/boxes';
import { contains } from '../focus/browser/dom';
import { intersection, type Box } from '../focus/geometry';
import { focusPageOf, mapOf, type MapArrow, type MapMark } from './focus-map';
import { elementOf } from './root';

export interface Overlay {
  draw(): void;
  remove(): void;
}

interface Point {
  readonly x: number;
  readonly y: number;
}

const COLOURS = { coordinator: '#c04cfd', member: '#2f9bff', focused: '#00c16e', arrow: '#ff8a00', end: '#ff3b4e' };
const GLYPHS: Partial<Record<string, string>> = { left: '←', right: '→', up: '↑', down: '↓' };
/** How far a coordinator's outline stands from what it holds, for each level. */
const PADDING = 4;
const EVENTS = ['focusin', 'focusout', 'scroll', 'resize'];

function shape(tag: string, attributes: Record<string, string | number>, text = ''): SVGElement {
  const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const name of Object.keys(attributes)) element.setAttribute(name, String(attributes[name]));
  element.textContent = text;
  return element;
}

function group(attributes: Record<string, string>, children: SVGElement[]): SVGElement {
  const element = shape('g', attributes);
  for (const child of children) element.appendChild(child);
  return element;
}

function caption({ x, y }: Point, text: string, anchor: string): SVGElement {
  const outline = { stroke: '#14171f', 'stroke-width': 4, 'stroke-linejoin': 'round', 'paint-order': 'stroke' };
  return shape('text', { x, y, fill: '#fff', 'text-anchor': anchor, ...outline }, text);
}

function drawMark({ kind, box, height, label }: MapMark): SVGElement {
  const padding = height * PADDING;
  const [x, y] = [box.left - padding, box.top - padding];
  const [width, tall] = [box.right + padding - x, box.bottom + padding - y];
  const line = { stroke: COLOURS[kind], 'stroke-width': kind === 'focused' ? 3 : 1.5 };
  const dashes = { 'stroke-dasharray': kind === 'coordinator' ? '6 4' : 'none' };
  const outline = shape('rect', { x, y, width, height: tall, rx: 3, fill: 'none', ...line, ...dashes });
  // Nested coordinators often share a corner, so their labels take turns at the top and the bottom.
  const corner = { x: x + width - 4, y: height % 2 ? y + 4 : y + tall + 3 };
  return group({ 'data-kind': kind }, label ? [outline, caption(corner, label, 'end')] : [outline]);
}

function drawUnreachable({ left, top, right, bottom }: Box): SVGElement {
  const paint = { fill: COLOURS.end, 'fill-opacity': 0.12, stroke: COLOURS.end, 'stroke-width': 2 };
  const size = { x: left, y: top, width: right - left, height: bottom - top, rx: 3 };
  return shape('rect', { 'data-kind': 'unreachable', ...size, ...paint });
}

function centreOf({ left, right, top, bottom }: Box): Point {
  return { x: (left + right) / 2, y: (top + bottom) / 2 };
}

function edgeOf(box: Box, key: string): Point {
  const { x, y } = centreOf(box);
  if (key === 'left' || key === 'right') return { x: box[key], y };
  return { x, y: key === 'up' ? box.top : box.bottom };
}

/** A line to where the arrow leads, ending in its sign. One that leads nowhere is a cross. */
function drawArrow({ key, from, to, hasHandler }: MapArrow): SVGElement {
  const start = edgeOf(from, key);
  const end = to ? centreOf(to) : start;
  const colour = to || hasHandler ? COLOURS.arrow : COLOURS.end;
  const sign = to || hasHandler ? GLYPHS[key] : '×';
  return group({ 'data-kind': 'arrow', 'data-key': key }, [
    shape('line', { x1: start.x, y1: start.y, x2: end.x, y2: end.y, stroke: colour, 'stroke-width': 2.5 }),
    shape('circle', { cx: end.x, cy: end.y, r: to ? 9 : 7, fill: colour }),
    shape('text', { x: end.x, y: end.y + 4, fill: '#14171f', 'text-anchor': 'middle', 'font-weight': 700 }, sign),
    ...(hasHandler ? [caption({ x: end.x, y: end.y + 22 }, 'handler first', 'middle')] : []),
  ]);
}

export function createOverlay(outOfReach: () => Element[], root: Element | JQLite = document.documentElement): Overlay {
  const top = elementOf(root);
  const svg = shape('svg', { class: 'kin-inspector-overlay', 'aria-hidden': 'true' });
  svg.style.cssText =
    'position:fixed;top:0;left:0;width:100%;height:100%;z-index:2147483644;pointer-events:none;' +
    'font:11px ui-monospace,monospace;direction:ltr';
  let frame = 0;

  const draw = (): void => {
    const page = focusPageOf(document);
    const map = page && mapOf(page);
    const marks = map?.marks.filter(({ element }) => contains(top, element)) ?? [];
    const arrows = map && marks.some(({ kind }) => kind === 'focused') ? map.arrows : [];
    const viewport = viewportOf(document);
    const missed = outOfReach()
      .map((element) => boxOf(element))
      .filter((box): box is Box => !!box && !!intersection(box, viewport));
    svg.textContent = '';
    svg.appendChild(group({}, missed.map(drawUnreachable).concat(marks.map(drawMark), arrows.map(drawArrow))));
  };
  const drawSoon = (): void => {
    window.cancelAnimationFrame(frame);
    frame = window.requestAnimationFrame(draw);
  };
  for (const type of EVENTS) window.addEventListener(type, drawSoon, true);
  document.body.appendChild(svg);
  draw();
  return {
    draw,
    remove() {
      for (const type of EVENTS) window.removeEventListener(type, drawSoon, true);
      window.cancelAnimationFrame(frame);
      svg.remove();
    },
  };
}
