import { mount } from 'angular-kin/testing';
import { settled } from './app';

export const focused = () => document.activeElement.id || document.activeElement.localName;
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
