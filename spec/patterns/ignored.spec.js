import angular from 'angular';
import { accordionModule, tabsModule } from 'angular-kin/patterns';
import { expect } from 'chai';
import { define } from '../support/app';
import { show, showPanels, showTabs, warnings } from './looks';

const PLACES = {
  'kin-tabs': (attribute) => showTabs(attribute),
  'kin-tab': (attribute) => showTabs('', attribute),
  'kin-accordion': (attribute) => showPanels(attribute),
  'kin-panel': (attribute) => showPanels('', attribute),
};

const SPELLINGS = {
  'kin-tabs': {
    type: 'list-class',
    justified: 'nav-justified',
    vertical: 'orientation',
    'template-url': 'Another look',
    'md-selected': 'active',
    'md-dynamic-height': 'no counterpart',
  },
  'kin-tab': {
    active: 'key',
    index: 'key',
    select: 'on-select',
    deselect: 'on-deselect',
    disable: 'is-disabled',
    disabled: 'is-disabled',
    'ng-disabled': 'is-disabled',
    classes: 'header-class',
    'ng-click': 'header-ng-click',
    'ui-sref': 'header-ui-sref',
    'ui-sref-active': 'header-ui-sref-active',
    'ng-href': 'header-ng-href',
    title: 'header-title',
    'uib-tooltip': 'header-uib-tooltip',
    popover: 'header-popover',
    label: 'heading',
    'md-active': 'key',
    'md-on-select': 'on-select',
    'md-on-deselect': 'on-deselect',
  },
  'kin-accordion': { 'close-others': 'multiple' },
  'kin-panel': { 'panel-class': 'header-class', 'ng-disabled': 'is-disabled', 'template-url': 'Another look' },
};

describe("another library's markup in the patterns", () => {
  beforeEach(angular.mock.module(tabsModule, accordionModule));

  for (const [element, spellings] of Object.entries(SPELLINGS)) {
    for (const [theirs, ours] of Object.entries(spellings)) {
      it(`gets one warning for ${theirs} on <${element}>`, () => {
        PLACES[element](`${theirs}="x"`);
        expect(warnings()).to.have.length(1);
        const [problem, advice] = warnings()[0].split(` ignores ${theirs}. `);
        expect([problem, advice.includes(ours)]).to.eql([`[kin:ignored] <${element}>`, true]);
      });
    }
  }

  it('gets it under a data- prefix', () => {
    showTabs('', 'data-ng-click="x"');
    expect(warnings().join()).to.contain('write header-ng-click');
  });

  it('gets one for $event in a handler', () => {
    showTabs('', 'on-deselect="leave($event)"');
    expect(warnings().join()).to.contain('before-change');
  });

  for (const heading of [
    '<uib-tab-heading>A</uib-tab-heading>',
    '<b tab-heading>A</b>',
    '<md-tab-label></md-tab-label>',
  ]) {
    it(`gets one for ${heading}`, () => {
      // The test kit would take it for a misspelling of ours.
      define({ uibTabHeading: () => ({}) });
      show(`<kin-tabs><kin-tab heading="a"></kin-tab><kin-tab>${heading}</kin-tab></kin-tabs>`);
      expect(warnings().join()).to.contain('Write a <kin-tab-heading> element');
    });
  }

  it('gets none for our own attributes', () => {
    showTabs(
      'label="x" list-class="x"',
      'class="x" id="{{id}}" eager on-select="x" header-ng-click="x" ng-show="true"',
    );
    showPanels('multiple animated', 'is-disabled="x" header-title="x" on-open="x"');
    expect(warnings()).to.eql([]);
  });
});
