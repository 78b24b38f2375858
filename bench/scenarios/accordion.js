// Whether opening every panel at once costs in proportion to their number.
import { check, range, time, timeRows, withApp } from '../harness.js';
import { styled } from './tabs.js';

const MARKUP = `
  <kin-accordion multiple>
    <kin-panel ng-repeat="item in items" heading="Panel {{item.id}}" is-open="item.isOpen" on-open="state.opened = state.opened + 1">
      <p>Content {{item.id}}</p>
    </kin-panel>
  </kin-accordion>`;

const openAll = (count) =>
  styled('angular-kin-patterns.css', () => {
    const values = { items: range(count).map((id) => ({ id, isOpen: false })), state: { opened: 0 } };
    return withApp(['kin.accordion'], MARKUP, values, async (scope, element) => {
      const times = await time(() => scope.$apply(() => scope.items.forEach((item) => (item.isOpen = true))));
      check(element.querySelectorAll('[aria-expanded=true]').length, count, 'Open headers');
      check(element.querySelectorAll('p').length, count, 'Linked panels');
      check(scope.state.opened, count, 'Calls of on-open');
      return times;
    });
  });

export const accordion = {
  rounds: 21,
  contenders: { kin: openAll(500), '50 panels': openAll(50) },
  rows: timeRows('Open all of 500 panels', { '50 panels': { atMost: 9 } }),
};
