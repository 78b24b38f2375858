import { mount } from 'angular-kin/testing';
import { settled } from './app';

/** The id of what has focus, inside open shadow roots too. */
export function focused() {
  let element = document.activeElement;
  while (element.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element.getAttribute('id') || element.localName;
}

export const byId = (id) => document.getElementById(id);

/** Presses real keys, and returns the id of what has focus after each. */
export async function keys(...names) {
  const trail = [];
  for (const name of names) {
    const [key, modifier] = name
      .replace(/\b(Left|Right|Up|Down)$/, 'Arrow$1')
      .split('+')
      .reverse();
    if (modifier) await window.realInput('keyboard', 'down', modifier);
    await window.realInput('keyboard', 'press', key === 'Space' ? ' ' : key);
    if (modifier) await window.realInput('keyboard', 'up', modifier);
    await settled();
    trail.push(focused());
  }
  return trail.join(' ');
}

/** Presses a real key, and returns whether its default was prevented. */
export async function isUsed(name) {
  let last;
  const listener = (event) => (last = event);
  window.addEventListener('keydown', listener, true);
  await keys(name);
  window.removeEventListener('keydown', listener, true);
  return last.defaultPrevented;
}

export async function click(element) {
  element.scrollIntoView({ block: 'nearest' });
  const { left, top, width, height } = element.getBoundingClientRect();
  await window.realInput('mouse', 'click', left + width / 2, top + height / 2);
  await settled();
}

/** `buttons('a b:disabled')` is two buttons with those ids and texts, and attributes after the colon. */
export const buttons = (list) =>
  list.replace(/(\w+)(?::(\S+))? ?/g, (_, id, attributes = '') => `<button id="${id}" ${attributes}>${id}</button>`);

export const group = (attributes, content) => `<div focus-coordinator ${attributes}>${content}</div>`;

/** Mounts markup between two buttons, `before` and `after`, and focuses `start`. */
export async function show(markup, start, scope) {
  const view = mount(`<div>${buttons('before')}${markup}${buttons('after')}</div>`, { scope });
  await settled();
  if (start) byId(start).focus();
  return {
    ...view,
    async change(values) {
      view.update(values);
      await settled();
      return focused();
    },
  };
}

export const row = (content, attributes = '') => group(`direction="horizontal" ${attributes}`, content);
export const column = (content, attributes = '') => group(`direction="vertical" ${attributes}`, content);

export const wait = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

/** Waits for scrolling, which may be smooth, to leave `read()` the same for a while. Returns that value. */
export async function atRest(read) {
  let value = read();
  for (let frames = 0; frames < 12; frames++) {
    await new Promise(requestAnimationFrame);
    if (read() !== value) [value, frames] = [read(), 0];
  }
  return value;
}

/** Sends a real key `'down'` or `'up'`. A second `'down'` is a repeat. Returns the id of what has focus. */
export async function send(action, name) {
  await window.realInput(
    'keyboard',
    action,
    name === 'Space' ? ' ' : name.replace(/^(Left|Right|Up|Down)$/, 'Arrow$1'),
  );
  await settled();
  return focused();
}

/** Holds a real key through some repeats, and returns the id of what has focus after each and after the release. */
export async function hold(name, repeats) {
  const trail = [];
  for (let turn = 0; turn <= repeats; turn++) trail.push(await send('down', name));
  return [...trail, await send('up', name)].join(' ');
}

/** A button at a place in a positioned parent. */
export const at = (id, left, top, width = 40, height = 20, attributes = '') =>
  `<button id="${id}" ${attributes} style="position:absolute;box-sizing:border-box;padding:0;border:0;left:${left}px;top:${top}px;width:${width}px;height:${height}px"></button>`;

/**
 * The point at which the pointer meets an element, without scrolling to it. It is a whole pixel, as a real mouse's is:
 * from some fractions of one, which depend on the font, a drag in Chromium selects nothing.
 */
function middleOf(element) {
  const { left, top, width, height } = element.getBoundingClientRect();
  return [left + width / 2, top + height / 2].map(Math.round);
}

/** Presses the real mouse button on an element, holds it for a frame, moves it some pixels to the right, and lets go. */
export async function drag(element, distance = 0) {
  const [x, y] = middleOf(element);
  await window.realInput('mouse', 'move', x, y);
  await window.realInput('mouse', 'down');
  await new Promise(requestAnimationFrame);
  if (distance) await window.realInput('mouse', 'move', x + distance, y, { steps: 2 });
  await window.realInput('mouse', 'up');
  await settled();
}

/** Turns the real wheel over a scroller, and returns where that comes to rest. */
export async function wheel(scroller, deltaY) {
  await window.realInput('mouse', 'move', ...middleOf(scroller));
  // Firefox is driven by Puppeteer, and Chromium by Playwright.
  await window.realInput('mouse', 'wheel', ...(/Firefox/.test(navigator.userAgent) ? [{ deltaY }] : [0, deltaY]));
  return atRest(() => scroller.scrollTop);
}

/** Waits for up to two seconds for an element to get focus. Returns the id of what has focus then. */
export async function focusedSoon(id) {
  for (const start = Date.now(); focused() !== id && Date.now() - start < 2000;) await wait(10);
  return focused();
}
