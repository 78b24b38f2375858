import { inspect } from './inspect';
import { createOverlay } from './overlay';
import { linesOf, linesOfUnreachable, type Line } from './text';
import { unreachable } from './unreachable';

/** Where the panel looks, and where it stands. */
export interface PanelOptions {
  /** What to inspect. The default is the whole page. */
  root?: Element | JQLite;
  /** Holds the panel. Without one it floats in a corner, with a close button. */
  container?: Element;
  /** Whether to draw over the page: the focus coordinators, their members, the arrows, and what no key reaches. The default is true. */
  overlay?: boolean;
}

// Responders and names change with no DOM event to tell of it, so the panel looks again.
const POLL_MS = 250;
const TINT = 'rgba(70, 130, 255, 0.22)';
const FLOATING =
  'position:fixed;right:12px;bottom:12px;z-index:2147483646;max-width:90vw;max-height:50vh;background:#14171f;' +
  'color:#e8ebf2;border-radius:8px;box-shadow:0 4px 24px #0008;';
// It sets all its own colours, since a page's reset may set only some.
const CLOSE_BUTTON =
  'display:block;margin:0 12px 4px auto;padding:0 10px;font:inherit;color:#e8ebf2;background:#2a3040;' +
  'border:1px solid #79839c;border-radius:4px';

/** Styles go through the CSSOM, which a Content-Security-Policy allows. */
function create(tag: string, style: string, text = ''): HTMLElement {
  const element = document.createElement(tag);
  element.style.cssText = style;
  element.textContent = text;
  return element;
}

/**
 * Shows the live tree, under a list of what no key reaches. Pointing at a row outlines its
 * element, and pointing at the page marks the row. Returns a function that closes the panel.
 */
export function showInspector({ root, container, overlay = true }: PanelOptions = {}): () => void {
  const panel = create(
    'div',
    `font:12px/1.8 ui-monospace,monospace;overflow:auto;padding:8px 0;${container ? '' : FLOATING}`,
  );
  const list = create('div', 'width:max-content;min-width:100%');
  const outline = create(
    'div',
    `position:fixed;display:none;z-index:2147483645;pointer-events:none;outline:2px solid #4682ff;background:${TINT}`,
  );
  panel.className = 'kin-inspector';
  outline.className = 'kin-inspector-outline';
  panel.tabIndex = 0;
  panel.setAttribute('role', 'region');
  panel.setAttribute('aria-label', 'angular-kin inspector');
  let lines: Line[] = [];
  let outOfReach: Element[] = [];
  let pointedAt: Element | null = null;

  const highlight = (): void => {
    const rows = Array.from(list.children) as HTMLElement[];
    let element = lines[rows.indexOf(pointedAt as HTMLElement)]?.element ?? null;
    for (let other = panel.contains(pointedAt) ? null : pointedAt; other && !element; other = other.parentElement) {
      if (lines.some((line) => line.element === other)) element = other;
    }
    rows.forEach((row, index) => (row.style.background = element && lines[index]?.element === element ? TINT : ''));
    const box = element?.getBoundingClientRect();
    outline.style.display = box ? 'block' : 'none';
    for (const side of ['left', 'top', 'width', 'height'] as const) outline.style[side] = `${box?.[side] ?? 0}px`;
  };
  const render = (): void => {
    outOfReach = unreachable(root);
    const next = linesOfUnreachable(outOfReach).concat(linesOf(inspect(root)));
    const isSame =
      next.length === lines.length &&
      next.every(({ text, depth }, index) => text === lines[index]?.text && depth === lines[index].depth);
    lines = next;
    if (!isSame || !list.firstChild) {
      list.textContent = lines.length ? '' : 'Nothing here uses angular-kin.';
      for (const { depth, text } of lines)
        list.appendChild(create('div', `white-space:pre;padding:0 12px 0 ${12 + depth * 14}px`, text));
    }
    highlight();
  };
  const onPoint = (event: Event): void => {
    pointedAt = event.target as Element;
    highlight();
  };
  // Before anything is added to the page, since a bad root throws.
  render();
  const drawing = overlay ? createOverlay(() => outOfReach, root) : undefined;
  const timer = window.setInterval(() => {
    render();
    drawing?.draw();
  }, POLL_MS);
  const close = (): void => {
    window.clearInterval(timer);
    document.removeEventListener('mouseover', onPoint, true);
    panel.remove();
    outline.remove();
    drawing?.remove();
  };

  if (!container) panel.appendChild(create('button', CLOSE_BUTTON, 'Close')).onclick = close;
  panel.appendChild(list);
  (container ?? document.body).appendChild(panel);
  document.body.appendChild(outline);
  document.addEventListener('mouseover', onPoint, true);
  // The container may be in another document.
  panel.addEventListener('mouseover', onPoint);
  return close;
}
