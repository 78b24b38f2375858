import { check, range, time, timeRows, total, withApp } from '../harness.js';
import { nearest, required } from './components.js';
import { listed } from './link-functions.js';

const MARKUP = `
  <kin-list report="seen.children = children">
    <kin-item ng-repeat="item in items" value="item"></kin-item>
  </kin-list>`;

/** The guard is for long lists. With fewer children, fixed costs and noise weigh more. */
const GUARDED_COUNT = 10000;

export const children = (count, rounds, usesRequire) =>
  usesRequire
    ? churn(count, rounds, required, 'children that use require', 1.9)
    : churn(count, rounds, nearest, 'children', 1.7);

export const listItems = (count, rounds) => churn(count, rounds, listed, 'items of a childList', 1.8);

function churn(count, rounds, { idle, withKin }, what, atMost) {
  const contender = (module) => () =>
    withApp([module], MARKUP, { seen: {} }, async (scope, element) => {
      const times = [];
      for (const items of [range(count), range(count).reverse(), []]) {
        times.push(await time(() => scope.$apply(() => (scope.items = items))));
        check(element.querySelectorAll('kin-item').length, items.length, 'Elements');
        if (module === withKin) check(scope.seen.children.map(({ value }) => value).join(), items.join(), 'Children');
      }
      return [...total(times), ...times.map(([script]) => script)];
    });
  return {
    rounds,
    contenders: { kin: contender(withKin), 'idle components': contender(idle) },
    rows: [
      ...timeRows(
        `Add, reverse and remove ${count.toLocaleString('en')} ${what}`,
        count >= GUARDED_COUNT ? { 'idle components': { atMost } } : {},
      ),
      ...['add', 'reverse', 'remove'].map((part) => ({ title: `Of that script: ${part}` })),
    ],
  };
}
