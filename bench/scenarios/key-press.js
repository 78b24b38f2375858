import kinModule from 'angular-kin';
import { Lrud } from 'lrud';
import { check, microtasks, range, time, withApp } from '../harness.js';

const [COUNT, COLUMNS, START, PRESSES] = [10000, 20, 1000, 400];
const DOWN = { key: 'ArrowDown', keyCode: 40, bubbles: true, cancelable: true };
const pressDown = (from, _, event) => from.dispatchEvent(event);

function startLrud(list, buttons, stride) {
  const lrud = new Lrud().registerNode('list', { orientation: 'vertical', isIndexAlign: true });
  buttons.forEach((element, index) => {
    const parent = stride > 1 ? `row-${Math.floor(index / stride)}` : 'list';
    if (!lrud.getNode(parent)) lrud.registerNode(parent, { parent: 'list', orientation: 'horizontal' });
    lrud.registerNode(`item-${index}`, { parent, isFocusable: true, onFocus: () => element.focus() });
  });
  lrud.assignFocus(`item-${START}`);
  list.addEventListener('keydown', (event) => lrud.handleKeyEvent(event) && event.preventDefault());
  return pressDown;
}

const LAYOUTS = {
  list: ['a list', 'direction="vertical"'],
  grid: ['a grid with focus-columns', `direction="grid" focus-columns="${COLUMNS}"`],
  measured: ['a grid whose columns are measured', 'direction="grid"'],
};

export function keyPress(layout) {
  const [title, attributes] = LAYOUTS[layout];
  const stride = layout === 'list' ? 1 : COLUMNS;
  const markup = `
    <div focus-coordinator ${attributes} style="height: 400px; overflow: auto">
      <div style="display: grid; grid-template-columns: repeat(${stride}, 1fr)">
        ${'<button>Item</button>'.repeat(COUNT)}
      </div>
    </div>`;

  /** `start` returns what to do for each press. */
  const contender = (modules, start) => () =>
    withApp(modules, markup, {}, async (_, element) => {
      const buttons = element.querySelectorAll('button');
      const step = start(element.firstElementChild, buttons, stride);
      buttons[START].focus();
      const events = range(PRESSES).map(() => new KeyboardEvent('keydown', DOWN));
      const [elapsed] = await time(async () => {
        for (const press of range(PRESSES)) {
          step(buttons[START + press * stride], buttons[START + (press + 1) * stride], events[press]);
          await microtasks();
        }
      });
      check(document.activeElement, buttons[START + PRESSES * stride], 'Focus');
      return [(elapsed / PRESSES) * 1000];
    });

  return {
    rounds: 41,
    contenders: {
      kin: contender([kinModule], () => pressDown),
      'bare focus()': contender([], () => (_, next) => next.focus()),
      'LRUD and focus()': contender([], startLrud),
    },
    rows: [
      {
        title: `A key press among 10,000 members, in ${title}`,
        unit: 'µs',
        targets: { 'bare focus()': { atMost: 2 } },
      },
    ],
  };
}
