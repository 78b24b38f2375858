// How the cost of traps grows with the page: each row gives the time at ten times the size, over that at the usual size.
import kinModule from 'angular-kin';
import { check, microtasks, pressTab, range, time, timeRows, withApp } from '../harness.js';

const SMALLER = 'a tenth of the rows';
const sizes = (contender, count) => ({ kin: contender(count), [SMALLER]: contender(count / 10) });
const growth = (title, atMost) => timeRows(title, { [SMALLER]: { atMost } });

const ROWS_WITH_TRAPS = `
  <div ng-repeat="row in rows">
    <button>Row {{::row.id}}</button>
    <div ng-show="row.isOpen" role="dialog" focus-trap><button>Delete</button><button>Cancel</button></div>
  </div>`;

const withClosedTraps = (count) => () =>
  withApp([kinModule], ROWS_WITH_TRAPS, { rows: [] }, async (scope, element) => {
    const rows = range(count).map((id) => ({ id }));
    const mounting = await time(() => scope.$apply(() => (scope.rows = rows)));
    check(element.querySelectorAll('[focus-trap].ng-hide').length, count, 'Closed traps');

    const reversing = await time(() => scope.$apply(() => rows.reverse()), 3);
    check(element.querySelector('button').textContent, `Row ${count - 1}`, 'First row');

    scope.$apply(() => (rows[0].isOpen = true));
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    check(document.activeElement, element.querySelector('[focus-trap] button'), 'Focus in the opened trap');
    return [...reversing, ...mounting];
  });

export const closedTraps = {
  rounds: 7,
  contenders: sizes(withClosedTraps, 500),
  rows: [
    ...growth('Reverse 500 rows, each with a closed trap', 11),
    ...growth('Mount 500 rows, each with a closed trap', 6.5),
  ],
};

const TABS = 10;
const TABLE_ROW = '<tr><td><input type="checkbox"><td><a href="#">Name</a><td>Some text<td><button>Edit</button>';

const withTableInTrap = (count) => () =>
  withApp([kinModule], `<div focus-trap><table>${TABLE_ROW.repeat(count)}</table></div>`, {}, async (_, element) => {
    const stops = [...element.querySelectorAll('input, a, button')];
    await microtasks();
    check(document.activeElement, stops[0], 'Focus in the trap');
    const middle = stops.length / 2;
    stops[middle].focus();
    const times = await time((turn) => pressTab(stops[middle + turn + 1]), TABS);
    check(document.activeElement, stops[middle + TABS], 'Focus');
    return times;
  });

export const tabInTrap = {
  rounds: 7,
  contenders: sizes(withTableInTrap, 1000),
  rows: growth('Tab in a trap that holds 1,000 table rows', 2.8),
};
