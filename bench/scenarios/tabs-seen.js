// What a screen costs once the user has looked at every tab.
import { check, range, time, withApp } from '../harness.js';
import { styled } from './tabs.js';

const TABS = 20;
const BINDINGS = 500;
const DIGESTS = 500;

const CONTENT = range(BINDINGS)
  .map((index) => `<span>{{values[${index}]}}</span>`)
  .join('');

function contender(module, [list, attributes], [tab, key], count) {
  const markup = `
    <${list} active="state.active" ${attributes}>
      <${tab} ng-repeat="item in items" ${key}="item" heading="Tab {{item}}"><p>${CONTENT}</p></${tab}>
    </${list}>`;
  const values = () => ({ items: range(count), values: range(BINDINGS), state: { active: 0 } });
  return () =>
    withApp([module], markup, values(), async (scope, element) => {
      for (const item of scope.items) scope.$apply(() => (scope.state.active = item));
      check(element.querySelectorAll('p > span').length, count * BINDINGS, 'Bindings linked');
      // One digest is too short for the clock.
      const [script] = await time(() => range(DIGESTS).forEach(() => scope.$digest()));

      scope.$apply(() => (scope.values[0] = 'live'));
      const shown = Array.from(element.querySelectorAll('p')).filter((content) => content.offsetParent);
      check(shown.map((content) => content.firstChild.textContent).join(), 'live', 'The tab on screen');
      return [script / DIGESTS];
    });
}

const ours = (attributes, count) =>
  styled('angular-kin-patterns.css', contender('kin.tabs', ['kin-tabs', attributes], ['kin-tab', 'key'], count));

export const seenTabs = {
  rounds: 11,
  contenders: {
    kin: ours('hidden-content="suspend"', TABS),
    'ui-bootstrap': styled(
      'bootstrap.min.css',
      contender('ui.bootstrap', ['uib-tabset', ''], ['uib-tab', 'index'], TABS),
    ),
    'one tab alone': ours('', 1),
  },
  rows: [
    {
      title: 'A digest after all of 20 tabs, of 500 bindings each, have been seen',
      targets: { 'ui-bootstrap': { atMost: 0.1 }, 'one tab alone': { atMost: 1.2 } },
    },
  ],
};
