import angular from 'angular';
import { countWatchers } from '../../spec/support/app.js';
import { check, range, time, timeRows, withApp } from '../harness.js';

const COUNT = 1000;
const SWITCHES = 20;
const guard = (atMost) => ({ 'ui-bootstrap': { atMost } });

// The least that could pass for tabs: each shows its heading, and transcludes its content.
angular
  .module('bench.idleTabs', [])
  .component('idleTabs', { bindings: { active: '=' }, transclude: true, template: '<div ng-transclude></div>' })
  .component('idleTab', {
    bindings: { key: '<', heading: '@' },
    transclude: true,
    template: '<button>{{$ctrl.heading}}</button><div hidden ng-transclude></div>',
  });

/** Runs `work` with a contender's own style sheet, without which ui-bootstrap would show every panel at once. */
export const styled = (href, work) => async () => {
  const link = Object.assign(document.createElement('link'), { rel: 'stylesheet', href });
  await new Promise((onload, onerror) => document.head.append(Object.assign(link, { onload, onerror })));
  return work().finally(() => link.remove());
};

function contender(module, [list, active], [tab, key, heading], header, selected) {
  const markup = `
    <${list} ng-if="isShown" ${active}="state.active">
      <${tab} ng-repeat="item in items" ${key}="item" ${heading}="Tab {{item}}"><p>Content</p></${tab}>
    </${list}>`;
  return () =>
    withApp([module], markup, { items: range(COUNT), state: { active: 0 } }, async (scope, element) => {
      const mount = await time(() => scope.$apply('isShown = true'));
      if (!selected) return mount;
      const headings = element.querySelectorAll(header);
      const switchBy = async (go, first) => {
        const times = await time((turn) => go(first + turn * 37), SWITCHES);
        const last = `Tab ${first + (SWITCHES - 1) * 37}`;
        check(element.querySelector(selected).textContent.trim(), last, 'Selected');
        return times;
      };
      const byClick = await switchBy((index) => headings[index].click(), 1);
      const byBinding = await switchBy((index) => scope.$apply(() => (scope.state.active = index)), 2);
      return [...mount, ...byClick, ...byBinding, countWatchers(scope) / COUNT];
    });
}

export const tabs = {
  // Material takes seconds a round.
  rounds: (name) => (name === 'AngularJS Material' ? 3 : 21),
  contenders: {
    kin: styled(
      'angular-kin-patterns.css',
      contender(
        'kin.tabs',
        ['kin-tabs', 'active'],
        ['kin-tab', 'key', 'heading'],
        '[role=tab]',
        '[aria-selected=true]',
      ),
    ),
    'ui-bootstrap': styled(
      'bootstrap.min.css',
      contender('ui.bootstrap', ['uib-tabset', 'active'], ['uib-tab', 'index', 'heading'], 'li > a', 'li.active'),
    ),
    'idle components': contender('bench.idleTabs', ['idle-tabs', 'active'], ['idle-tab', 'key', 'heading']),
    'AngularJS Material': styled(
      'angular-material.min.css',
      contender(
        'ngMaterial',
        ['md-tabs', 'md-selected'],
        ['md-tab', 'key', 'label'],
        'md-tab-item',
        'md-tab-item[aria-selected=true]',
      ),
    ),
  },
  rows: [
    { title: 'Mount 1,000 tabs: script', targets: guard(1.8) },
    { title: 'Mount 1,000 tabs: with layout', targets: guard(1.55) },
    ...timeRows('Switch among 1,000 tabs by a click', guard(1)),
    ...timeRows('Switch among 1,000 tabs by the binding', guard(1.2)),
    { title: 'Watchers a tab', unit: '', targets: { kin: { atMost: 2.1 } } },
  ],
};

function inSets(module, list, tab) {
  const markup = `<div ng-if="isShown">
    <${list} ng-repeat="set in sets">
      <${tab} ng-repeat="item in items" heading="Tab {{item}}"><p>Content</p></${tab}>
    </${list}></div>`;
  return () =>
    withApp([module], markup, { sets: range(100), items: range(5) }, async (scope, element) => {
      const mount = await time(() => scope.$apply('isShown = true'));
      check(element.querySelectorAll('.nav-tabs > li.active').length, 100, 'Selected');
      return mount;
    });
}

export const tabSets = {
  rounds: 21,
  contenders: {
    kin: styled(
      'bootstrap.min.css',
      styled('angular-kin-patterns.css', inSets('kin.bootstrap', 'kin-tabs', 'kin-tab')),
    ),
    'ui-bootstrap': styled('bootstrap.min.css', inSets('ui.bootstrap', 'uib-tabset', 'uib-tab')),
  },
  rows: timeRows("Mount 100 sets of five tabs, in Bootstrap's look", guard(2.4)),
};
