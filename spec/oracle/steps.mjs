// Random steps, and how each is played.
import fc from 'fast-check';
import { takesKey } from './meant.mjs';

const ANYTHING = 'main [id]:not(.edge)';
const TEXT = 'p, label, div[ng-click], textarea, input:not([type])';
const FIELDS = ':is(input:not([type]), [type=email]):enabled';

const KEYS = ['Enter', 'Enter', 'Space', 'Escape', 'Tab', 'Tab', 'Tab', 'Shift+Tab', 'Shift+Tab'];
const MOVING_KEYS = ['ArrowDown', 'ArrowUp', 'ArrowLeft', 'ArrowRight', 'PageDown', 'PageUp', 'Home', 'End'];
const MODEL_CHANGES = [
  'm.rows = rows()',
  'm.rows = rows()',
  'm.rows = []',
  'm.rows.reverse()',
  'm.busy = {}',
  'm.isLocked = !m.isLocked',
  'm.isHidden = !m.isHidden',
  'm.isOpen = !m.isOpen',
];

/** A hand holds the button for a frame at least, and the page may act in that time. */
async function pressMouse(tab, from, to, y) {
  await tab.mouse.move(from, y);
  await tab.mouse.down();
  await tab.evaluate(() => window.oracle.frame());
  if (to !== from) await tab.mouse.move(to, y, { steps: 2 });
  await tab.mouse.up();
}

/** Aims a step by the bare page. If nothing there fits, the step is left out. */
const aimed =
  (selector, isForDrag, plan) =>
  async (step, { bare }) => {
    const point = await bare.evaluate((args) => window.oracle.findPoint(...args), [selector, step.target, isForDrag]);
    return point && { target: point.id, ...plan(point, step) };
  };

/**
 * Each turns a step into `{ text, cause, play(tab) }` and the id of its `target`, or into nothing if it cannot be played
 * now. It is given the `bare` tab, the `page` and its `state`.
 */
const PLANS = {
  click: aimed(ANYTHING, false, ({ id, end, y }) => ({
    text: `click #${id}`,
    cause: 'pointer',
    play: (tab) => pressMouse(tab, end, end, y),
  })),

  drag: aimed(TEXT, true, ({ id, start, end, y }) => ({
    text: `drag across #${id}`,
    cause: 'pointer',
    play: (tab) => pressMouse(tab, start, Math.min(end, start + 120), y),
  })),

  wheel: aimed(ANYTHING, false, ({ id, end, y }, { distance }) => ({
    text: `turn the wheel ${distance} px over #${id}`,
    cause: 'wheel',
    async play(tab) {
      await tab.mouse.move(end, y);
      await tab.mouse.wheel(0, distance);
    },
  })),

  // The caret has room to move here, so the arrow is the field's on any page.
  edit: aimed(FIELDS, false, ({ id, end, y }, { times }) => ({
    text: `${Array(times).fill(`click at the end of #${id}, press ArrowLeft`).join(', ')}, and type "x"`,
    cause: 'pointer',
    async play(tab) {
      for (let turn = 0; turn < times; turn++) {
        await pressMouse(tab, end, end, y);
        await tab.keyboard.press('ArrowLeft');
      }
      await tab.keyboard.type('x');
    },
  })),

  type: () => ({ text: 'type "ab"', cause: 'key', play: (tab) => tab.keyboard.type('ab') }),

  press({ key }, { page, state }) {
    const leavesPage = state.focus === { Tab: 'last', 'Shift+Tab': 'first' }[key];
    if (leavesPage || takesKey(page, key, state)) return undefined;
    return { text: `press ${key}`, cause: 'key', key, play: (tab) => tab.keyboard.press(key) };
  },

  change: ({ expression }) => ({
    text: `apply ${expression}`,
    cause: 'model',
    play: (tab) => tab.evaluate((text) => window.oracle.apply(text), expression),
  }),

  async focus({ target }, { bare, state }) {
    const within = state.isDialogOpen ? 'dialog' : 'main';
    const id = await bare.evaluate((args) => window.oracle.findControl(...args), [within, target]);
    const play = (tab) => tab.evaluate((name) => document.getElementById(name).focus(), id);
    return id && { target: id, text: `the app calls focus() on #${id}`, cause: 'app', play };
  },
};

export const planStep = (step, context) => PLANS[step.kind](step, context);

const target = fc.nat(999);
const weighted = (weight, kind, fields) => ({ weight, arbitrary: fc.record({ kind: fc.constant(kind), ...fields }) });

export const steps = fc.array(
  fc.oneof(
    weighted(7, 'click', { target }),
    weighted(2, 'drag', { target }),
    weighted(4, 'wheel', { target, distance: fc.constantFrom(500, 200, 60, -60, -500) }),
    weighted(1, 'edit', { target, times: fc.constantFrom(1, 2) }),
    weighted(2, 'type'),
    weighted(6, 'press', { key: fc.constantFrom(...KEYS) }),
    weighted(4, 'press', { key: fc.constantFrom(...MOVING_KEYS) }),
    weighted(5, 'change', { expression: fc.constantFrom(...MODEL_CHANGES) }),
    weighted(1, 'focus', { target }),
  ),
  { minLength: 20, maxLength: 20 },
);
