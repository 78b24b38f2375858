// One of the two pages that the oracle plays on, and what a user, the app or a theme can tell of it.
import angular from 'angular';
import { mount } from 'angular-kin/testing';
import { flushDeferred, service } from '../../support/app';
import { newModel } from './templates';
// The name before `!=!` has the bundler read each file as it reads markup: as text.
import lookCss from 'look.html!=!../../../examples/bootstrap/look.css';
import bootstrapCss from 'bootstrap.html!=!bootstrap/dist/css/bootstrap.css';

export const CSS = `${bootstrapCss} ${lookCss} .ng-hide { display: none !important }`;

/** What an app's own theme might have. */
const THEME = [
  '.boxed > .nav',
  '.boxed > .nav + .tab-content > .tab-pane.active > p',
  '.boxed > .panel-group > .panel',
  '.nav > li.pull-right > a',
  '.nav > .uib-tab.nav-item.marked > .nav-link',
  '.nav > li:first-child',
  '.panel.marked.panel-open > .panel-heading',
  '.panel-title > a.accordion-toggle > span.text-muted',
  '.panel-collapse.in > .panel-body > p',
];

/** Each of Bootstrap's selectors for these widgets, with no regard to the pointer or to focus. */
const SELECTORS = new Set(
  bootstrapCss
    .replace(/\/\*.*?\*\/|@media[^{]*\{|::?(hover|focus|before|after)/gs, '')
    .match(/[^{}]+(?=\{)/g)
    .flatMap((list) => list.split(','))
    .map((selector) => selector.trim())
    .filter((selector) => /\.(nav|tab-|panel|collaps)/.test(selector) && !/navbar|table|list-group/.test(selector))
    .concat(THEME),
);

export const COMPARED = [
  'headers',
  'shown',
  'active',
  'open',
  'isValid',
  'linked',
  'handlers',
  'seenByHandlers',
  'matches',
];

export const isEqual = angular.equals;
const isShown = (element) => !element.closest('[hidden]') && element.getClientRects().length > 0;
const wordsOf = (element) => element.innerText.trim().replace(/\s+/g, ' ');
const idOf = (element) => /\w+/.exec(element.textContent)?.[0];

export class Twin {
  calls = [];

  constructor(markup, start) {
    const model = { ...newModel(), log: (what, active) => void this.calls.push({ what, active }) };
    service('$parse')(start)(model);
    this.view = mount(`<form name="page.form">${markup}</form>`, { scope: model });
    this.tabset = this.view.controllers('uibTabset')[0];
  }

  play(step) {
    const [, id] = /^click (.+)/.exec(step) ?? [];
    if (!id) this.view.scope.$apply(step);
    else {
      const header = this.view.findAll('.nav > li > a, .panel-title > a').find((link) => idOf(link) === id);
      if (header && isShown(header)) header.click();
    }
  }

  /** Lets observers and ui-bootstrap's sliding finish. */
  async settle() {
    const $$rAF = service('$$rAF');
    do {
      await Promise.resolve();
      if ($$rAF.queue.length) $$rAF.flush();
      flushDeferred();
      this.view.update();
    } while ($$rAF.queue.length);
  }

  read() {
    const { findAll, scope } = this.view;
    const shown = (selector) => findAll(selector).filter(isShown);
    const calls = this.calls.splice(0);
    const callsOf = (kind) => calls.filter(({ what }) => kind.test(what));
    const matches = [...SELECTORS].flatMap((selector) => shown(selector).map((one) => `${selector}: ${wordsOf(one)}`));
    return {
      headers: shown('.nav > li, .panel-title').map(wordsOf),
      shown: shown('p').map(idOf),
      active: scope.page.active,
      open: Object.keys(scope.open)
        .filter((id) => scope.open[id])
        .sort(),
      isValid: scope.page.form.$valid,
      linked: callsOf(/^link/)
        .map(({ what }) => what)
        .sort(),
      handlers: callsOf(/select|click/).map(({ what }) => what),
      seenByHandlers: callsOf(/select/).map(({ active }) => active),
      matches: matches.sort(),
      // The rest is not compared, but tells whether a difference is meant.
      tabs: findAll('.nav > li').map(idOf),
      disabled: findAll('.nav > li.disabled, .accordion-toggle[disabled]').map(idOf),
      hidden: findAll('.nav > li.ng-hide').map(idOf),
      colourless: findAll('.panel:not(.panel-default, .panel-info, .panel-danger)').map(idOf),
      panes: findAll('.tab-pane > p').map(idOf),
      expanded: findAll('.panel-open').map(idOf),
      isNull: this.tabset?.active === null,
      indexes: this.tabset?.tabs.map(({ index }) => index) ?? [],
    };
  }

  destroy() {
    this.view.destroy();
  }
}
