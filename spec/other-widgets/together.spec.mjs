// What our keys do at the edges of other people's widgets: in a bar, in a row, over a modal dialog.
import { expect } from 'chai';
import { amidButtons, open, SET_UPS } from './stage.mjs';
import { WIDGETS } from './widgets.mjs';

const ARROWS = ['ArrowDown', 'ArrowRight', 'ArrowUp', 'ArrowLeft'];

/** The widget between two buttons, in a coordinator of that direction. */
const inLine = (widget, direction) => `<body>
  <div class="${direction === 'horizontal' ? 'row' : 'column'}-of" focus-coordinator direction="${direction}">
    <button id="before">Before</button><div id="widget">${widget.markup}</div><button>After</button>
  </div>
</body>`;

/** Plays the steps on a new page, and checks the `part` of the state after each of the last ones. */
async function check(widget, markup, steps, expected, part = ({ focus }) => focus) {
  const states = await (await open(widget, markup)).play(...steps);
  const story = `\n${markup}\nSteps: ${steps.join(', ')}\n`;
  expect(states.slice(-expected.length).map(part), story).to.eql(expected);
  expect(states.at(-1).errors, story).to.eql([]);
}

describe('arrows do not leave a modal dialog', () => {
  for (const [name, dialog] of [
    ['ui-bootstrap modal', '.modal'],
    ['Bootstrap modal', '.modal'],
    ['Material dialog', '.md-dialog-container'],
    ['ngDialog dialog', '.ngdialog'],
  ]) {
    for (const setUp of ['in a trap', 'under a root on body', 'under the remote line']) {
      it(`${name} ${setUp}`, async () => {
        const page = await open(WIDGETS[name], amidButtons(WIDGETS[name], SET_UPS[setUp]));
        await page.play('focus #start', 'Enter');
        // Some dialogs pull focus back at once, so it is not enough to look afterwards.
        const focused = await page.recordFocusOutside(dialog);
        for (const arrow of ARROWS) await page.play(`focus ${dialog} button`, arrow, arrow, arrow, arrow);
        expect({ outside: await focused(), isInside: await page.hasFocusIn(dialog) }).to.eql({
          outside: [],
          isInside: true,
        });
      });
    }
  }
});

describe('a dropdown in a bar', () => {
  const IN_PLACE = ['ui-bootstrap dropdown', 'ui-bootstrap dropdown with keyboard-nav', 'Bootstrap dropdown'];
  const OPEN = ['focus #before', 'ArrowRight', 'Enter'];

  for (const name of [...IN_PLACE, 'ui-bootstrap dropdown on body with keyboard-nav']) {
    const inBar = (steps, expected) =>
      check(WIDGETS[name], inLine(WIDGETS[name], 'horizontal'), [...OPEN, ...steps], expected);

    it(`${name}: Down and Up go through its items`, () =>
      inBar(['ArrowDown', 'ArrowDown', 'ArrowDown', 'ArrowUp'], ['Cut', 'Copy', 'Paste', 'Copy']));

    it(`${name}: Right goes along the bar from its button`, () => inBar(['ArrowRight'], ['After']));

    if (!IN_PLACE.includes(name)) continue;

    it(`${name}: Right goes along the bar from an item`, () => inBar(['ArrowDown', 'ArrowRight'], ['Cut', 'After']));

    it(`${name}: Tab goes through its items`, () =>
      inBar(['Tab', 'Tab', 'Tab', 'Shift+Tab'], ['Cut', 'Copy', 'Paste', 'Copy']));
  }
});

describe('Escape closes one layer', () => {
  for (const [name, ...opening] of [
    ['ui-bootstrap dropdown', 'focus #start', 'Enter'],
    ['ui-bootstrap dropdown with keyboard-nav', 'focus #start', 'Enter', 'ArrowDown'],
    ['ui-bootstrap dropdown on body with keyboard-nav', 'focus #start', 'Enter'],
    ['Bootstrap dropdown', 'focus #start', 'Enter'],
  ]) {
    const widget = WIDGETS[name];
    const trap = `ng-if="!m.closed.length" ng-init="m.closed = []" focus-trap focus-keys="{ back: m.closed.push }"`;
    const markup = `<body><button>Outside</button><div ${trap}>${widget.markup}</div></body>`;
    it(`${name}, and then the trap around it`, () =>
      check(widget, markup, [...opening, 'Escape', 'Escape'], [true, false], ({ focus }) => focus === 'Edit'));
  }
});

describe('a widget that owns arrows keeps them in a column', () => {
  for (const [name, steps, expected] of [
    ['ui-select single', ['ArrowDown', 'ArrowDown', 'ArrowDown', 'ArrowUp'], ['Green', 'Grey', 'Gold', 'Grey']],
    ['ui-select single on body', ['ArrowDown', 'ArrowDown', 'ArrowDown', 'ArrowUp'], ['Green', 'Grey', 'Gold', 'Grey']],
    ['ui-select multiple', ['type g', 'ArrowDown', 'ArrowDown', 'ArrowUp'], ['Green', 'Grey', 'Gold', 'Grey']],
    ['ui-bootstrap typeahead', ['type g', 'ArrowDown', 'ArrowDown', 'ArrowUp'], ['Green', 'Grey', 'Gold', 'Grey']],
    ['Material autocomplete', ['type g', 'ArrowDown', 'ArrowDown', 'ArrowUp'], ['Green', 'Grey', 'Green']],
  ]) {
    const widget = WIDGETS[name];
    it(name, () =>
      check(widget, inLine(widget, 'vertical'), [widget.keys[0], ...steps], expected, ({ shows }) => shows[0]),
    );
  }
});

describe('a widget is no wall', () => {
  for (const name of [
    'ui-bootstrap rating',
    'Material slider',
    'Material radio group',
    'Material select',
    'ui-select single',
    'CodeMirror editor',
  ]) {
    const widget = WIDGETS[name];
    for (const [direction, forwards, backwards] of [
      ['horizontal', 'ArrowRight', 'ArrowLeft'],
      ['vertical', 'ArrowDown', 'ArrowUp'],
    ]) {
      it(`${name}, ${direction}: an arrow reaches it, and Escape and an arrow get past with no value changed`, async () => {
        const page = await open(widget, inLine(widget, direction));
        const [start] = await page.play('focus #before', forwards);
        expect(await page.hasFocusIn('#widget'), `${forwards} reaches it`).to.equal(true);
        const [, after] = await page.play('Escape', forwards);
        const [, , before] = await page.play(widget.keys[0], 'Escape', backwards);
        expect([after.focus, before.focus, after.model, before.model]).to.eql([
          'After',
          'Before',
          start.model,
          start.model,
        ]);
      });
    }
  }
});

describe("focus returns to the menu's button when a dialog that an item opened closes", () => {
  const TRAP = `<div ng-if="m.chosen" role="dialog" focus-trap style="position: fixed; top: 200px; z-index: 2000">
    <button ng-click="m.chosen = null">Close</button>
  </div>`;
  const withMarkup = (name, change) => ({ ...WIDGETS[name], markup: change(WIDGETS[name].markup) });

  for (const [name, choose] of [
    ['ui-bootstrap dropdown with keyboard-nav', ['Enter', 'ArrowDown', 'Enter']],
    ['ui-bootstrap dropdown on body with keyboard-nav', ['Enter', 'ArrowDown', 'Enter']],
    ['Bootstrap dropdown', ['Enter', 'ArrowDown', 'Enter']],
    ['Material menu', ['Enter', 'Enter']],
  ]) {
    const widget = withMarkup(name, (markup) => markup + TRAP);
    for (const [title, setUp] of [['on a plain page', {}], ...Object.entries(SET_UPS)]) {
      it(`${name} and a trap, ${title}`, () =>
        check(widget, amidButtons(widget, setUp), ['focus #start', ...choose, 'Enter'], ['Close', 'Edit']));
    }
  }

  const withModal = withMarkup('ui-bootstrap dropdown with keyboard-nav', (markup) =>
    markup.replace("m.chosen = 'Cut'", "service('$$uibModal').open({ template: 'Sure?' }).result.catch(ignore)"),
  );
  for (const [title, setUp] of Object.entries(SET_UPS)) {
    const steps = ['focus #start', 'Enter', 'ArrowDown', 'Enter', 'Escape'];
    it(`ui-bootstrap dropdown and modal, ${title}`, () =>
      check(withModal, amidButtons(withModal, setUp), steps, ['Sure?', 'Edit']));
  }
});
