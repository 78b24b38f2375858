// Runs specs on the patterns as they ship and in Bootstrap's templates, each with its stylesheets, with focus and without.
import angular from 'angular';
import { accordionModule, tabsModule } from 'angular-kin/patterns';
import { mount } from 'angular-kin/testing';
import bootstrapModule from '../../examples/bootstrap/bootstrap';
import { service } from '../support/app';
import { setting } from '../support/setting';
// The name before `!=!` has the bundler read each file as it reads markup: as text.
import accordionCss from 'accordion.html!=!../../examples/accordion/accordion.css';
import lookCss from 'look.html!=!../../examples/bootstrap/look.css';
import tabsCss from 'tabs.html!=!../../examples/tabs/tabs.css';
import bootstrapCss from 'bootstrap.html!=!bootstrap/dist/css/bootstrap.css';

const LOOKS = [
  { name: 'as shipped', modules: [tabsModule, accordionModule], css: tabsCss + accordionCss },
  { name: 'with Bootstrap', modules: [bootstrapModule], css: bootstrapCss + lookCss },
];

const sheets = [];

/** Adds a stylesheet until the end of the spec. */
export function addStyle(textContent) {
  sheets.push(document.head.appendChild(Object.assign(document.createElement('style'), { textContent })));
}

/** As a copy has them. `angular-kin/patterns` has made them depend on the whole library. */
export function leaveFocusOut() {
  const lists = [tabsModule, accordionModule].map((name) => angular.module(name).requires);
  beforeEach(() => lists.forEach((list) => list.splice(list.indexOf('kin'), 1)));
  afterEach(() => lists.forEach((list) => list.push('kin')));
}

export const describeLooksWithFocus = (title, specs) => describeLooks(title, specs, [true]);

/** In production settings every entry point is the whole library's script, so focus cannot be left out. */
export function describeLooks(title, specs, focusChoices = setting.production ? [true] : [true, false]) {
  for (const { name, modules, css } of LOOKS) {
    for (const hasFocus of focusChoices) {
      describe(`patterns ${name}${hasFocus ? '' : ', without focus'}: ${title}`, () => {
        if (!hasFocus) leaveFocusOut();
        beforeEach(angular.mock.module(...modules));
        beforeEach(() => addStyle(css));
        afterEach(() => sheets.splice(0).forEach((sheet) => sheet.remove()));
        specs();
      });
    }
  }
}

export const isVisible = (element) => element.getBoundingClientRect().height > 0;
export const focusedText = () => document.activeElement.textContent.trim();
export const warnings = () => service('$log').warn.logs.map(([message]) => message);
export const canSuspend = () => !!service('$rootScope').$suspend;

/** Mounts markup with `log` and `page` on its scope, and adds ways to read the patterns in it. */
export function show(markup, values = {}) {
  const view = mount(`<div>${markup}</div>`, { scope: { log: [], page: {}, ...values } });
  const text = (element) => element.textContent.trim();
  const header = (name) => view.findAll('[aria-controls]').find((element) => text(element).startsWith(name));
  const mark = (tab) => (tab.getAttribute('aria-selected') === 'true' ? `[${text(tab)}]` : text(tab));
  return {
    ...view,
    page: view.scope.page,
    header,
    panel: (name) => document.getElementById(header(name).getAttribute('aria-controls')),
    /** The headings of the tabs, with the selected ones in brackets. */
    strip: () => view.findAll('[role=tab]').map(mark).join(''),
    expanded: () => view.findAll('[aria-expanded=true]').map(text).join(''),
    /** What has been logged since the last call. */
    logged: () => view.scope.log.splice(0).join(' '),
    set(changes) {
      Object.assign(view.scope.page, changes);
      view.update();
    },
  };
}

/** Tabs with the keys and headings a, b and c. */
export function showTabs(onTabs = '', onTab = '', { content = 'Panel {{id}}', ...values } = {}) {
  return show(
    `<kin-tabs ng-if="!page.isGone" active="page.active" ${onTabs}>
      <kin-tab ng-repeat="id in ids" key="id" heading="{{id}}" ${onTab}>${content}</kin-tab>
    </kin-tabs>`,
    { ids: ['a', 'b', 'c'], ...values },
  );
}

/** Panels with the headings a, b and c, each open while `page` has that field set. */
export function showPanels(onAccordion = '', onPanel = '', { content = 'Body {{id}}', ...values } = {}) {
  return show(
    `<kin-accordion ng-if="!page.isGone" ${onAccordion}>
      <kin-panel ng-repeat="id in ids" heading="{{id}}" is-open="page[id]" ${onPanel}>${content}</kin-panel>
    </kin-accordion>`,
    { ids: ['a', 'b', 'c'], ...values },
  );
}
