import { check, range, time, withApp } from '../harness.js';
import { idle, withKin } from './components.js';

const MARKUP = `
  <kin-list report="seen.children = children">
    <kin-item ng-repeat="item in items" value="item"></kin-item>
  </kin-list>`;

export function children(count, rounds) {
  const contender = (module) => () =>
    withApp([module], MARKUP, { seen: {} }, async (scope, element) => {
      const times = [];
      for (const items of [range(count), range(count).reverse(), []]) {
        times.push(await time(() => scope.$apply(() => (scope.items = items))));
        check(element.querySelectorAll('kin-item').length, items.length, 'Elements');
        if (module === withKin) check(scope.seen.children.map(({ value }) => value).join(), items.join(), 'Children');
      }
      return times;
    });
  return {
    rounds,
    contenders: { kin: contender(withKin), 'idle components': contender(idle) },
    rows: ['Add', 'Reverse', 'Remove'].map((verb) => ({
      title: `${verb} ${count.toLocaleString('en')} children`,
      unit: 'ms',
      targets: { 'idle components': { atMost: 1.3 } },
    })),
  };
}
