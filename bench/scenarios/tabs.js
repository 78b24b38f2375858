import angular from 'angular';
import { check, layOut, microtasks, range, time, withApp } from '../harness.js';

const COUNT = 1000;
const SWITCHES = 20;

// The least that could pass for tabs: each shows its heading, and transcludes its content.
angular
  .module('bench.idleTabs', [])
  .component('idleTabs', { bindings: { active: '=' }, transclude: true, template: '<div ng-transclude></div>' })
  .component('idleTab', {
    bindings: { key: '<', heading: '@' },
    transclude: true,
    template: '<button>{{$ctrl.heading}}</button><div hidden ng-transclude></div>',
  });

function countWatchers(scope) {
  let count = scope.$$watchers?.length ?? 0;
  for (let child = scope.$$childHead; child; child = child.$$nextSibling) count += countWatchers(child);
  return count;
}

function contender(module, [list, active], [tab, key, heading], selected) {
  const markup = `
    <${list} ng-if="isShown" ${active}="state.active">
      <${tab} ng-repeat="item in items" ${key}="item" ${heading}="Tab {{item}}"><p>Content</p></${tab}>
    </${list}>`;
  return () =>
    withApp([module], markup, { items: range(COUNT), state: { active: 0 } }, async (scope, element) => {
      const apply = async (change) => {
        scope.$apply(change);
        await microtasks();
        layOut();
      };
      const mount = await time(() => apply('isShown = true'));
      const switches = await time(async () => {
        for (let turn = 1; turn <= SWITCHES; turn++) await apply(() => (scope.state.active = turn * 37));
      });
      if (selected) check(element.querySelector(selected).textContent.trim(), `Tab ${SWITCHES * 37}`, 'Selected');
      return [mount, switches / SWITCHES, countWatchers(scope) / COUNT];
    });
}

export const tabs = {
  // Material takes seconds a round.
  rounds: (name) => (name === 'AngularJS Material' ? 3 : 21),
  contenders: {
    kin: contender('kin.tabs', ['kin-tabs', 'active'], ['kin-tab', 'key', 'heading'], '[aria-selected=true]'),
    'ui-bootstrap': contender('ui.bootstrap', ['uib-tabset', 'active'], ['uib-tab', 'index', 'heading'], 'li.active'),
    'idle components': contender('bench.idleTabs', ['idle-tabs', 'active'], ['idle-tab', 'key', 'heading']),
    'AngularJS Material': contender(
      'ngMaterial',
      ['md-tabs', 'md-selected'],
      ['md-tab', 'key', 'label'],
      'md-tab-item[aria-selected=true]',
    ),
  },
  rows: [
    {
      title: 'Mount 1,000 tabs',
      unit: 'ms',
      targets: { 'ui-bootstrap': { faster: 2 }, 'idle components': { atMost: 1.5 } },
    },
    { title: 'Switch among 1,000 tabs', unit: 'ms', targets: { 'ui-bootstrap': { faster: 3 } } },
    { title: 'Watchers a tab', unit: '', targets: { kin: { atMost: 3 } } },
  ],
};
