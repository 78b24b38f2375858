// The one line that makes a desktop app work by keyboard, on a table with an `ng-click` on every cell.
import kinModule from 'angular-kin';
import { countWatchers } from '../../spec/support/app.js';
import { check, layoutRows, pressTab, range, time, withApp } from '../harness.js';

const [ROWS, CELLS, CHANGES, TABS] = [1000, 5, 20, 20];
const LINE = 'focus-coordinator direction="none" focus-tab="all" focus-include';
const BARE = 'without the line';

const markup = (attributes) => `
  <div ${attributes}>
    ${'<button>Filter</button>'.repeat(TABS + 1)}
    <table><tr ng-repeat="row in rows">${'<td ng-click="open(row)">{{row.name}}</td>'.repeat(CELLS)}</tr></table>
  </div>`;

const contender = (modules, attributes) => () =>
  withApp(modules, markup(attributes), { rows: [] }, async (scope, element) => {
    const checkCells = () =>
      check(
        element.querySelectorAll('td[tabindex="0"]').length,
        attributes ? ROWS * CELLS : 0,
        'Cells that Tab visits',
      );

    const rows = range(ROWS).map(() => ({ name: 'Old' }));
    const mounting = await time(() => scope.$apply(() => (scope.rows = rows)));
    check(element.querySelectorAll('td').length, ROWS * CELLS, 'Cells');
    checkCells();

    // Tab goes along the buttons, since the bare page has no stop in its table.
    const buttons = element.querySelectorAll('button');
    buttons[0].focus();
    const replacing = await time((turn) => scope.$apply(() => (rows[ROWS / 2 + turn] = { name: 'New' })), CHANGES);
    check(element.textContent.match(/New/g).length, CHANGES * CELLS, 'New cells');
    checkCells();

    const tabbing = await time((turn) => pressTab(buttons[turn + 1]), TABS);
    check(document.activeElement, buttons[TABS], 'Focus');
    return [...mounting, ...replacing, ...tabbing, countWatchers(scope)];
  });

const PAGE = '1,000 rows of five clickable cells under focus-include';

export const includedCells = {
  rounds: 11,
  contenders: { kin: contender([kinModule], LINE), [BARE]: contender([], '') },
  rows: [
    ...layoutRows(`${PAGE}, mounted`, { [BARE]: { atMost: 1.6 } }),
    ...layoutRows(`${PAGE}, one row replaced`, { [BARE]: { atMost: 1.5 } }),
    ...layoutRows(`${PAGE}, a Tab`, { [BARE]: { atMost: 3.8 } }),
    { title: `${PAGE}, watchers`, unit: '', targets: { [BARE]: { atMost: 1 } } },
  ],
};
