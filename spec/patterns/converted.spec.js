// What a template that has come from ui-bootstrap needs: its markup, and a warning for each difference.
import angular from 'angular';
import { bootstrapModule, tabsModule, accordionModule } from 'angular-kin/patterns';
import { expect } from 'chai';
import { define, settled } from '../support/app';
import { keys } from '../support/keyboard';
import { describeLooksWithFocus, isVisible, show, showPanels, showTabs, warnings } from './looks';

const texts = (view, selector) => view.findAll(selector).map((element) => element.textContent.trim());

describe("Bootstrap's look", () => {
  beforeEach(angular.mock.module(bootstrapModule));

  it('has the elements of ui-bootstrap directly in the tabs', () => {
    const view = showTabs('class="boxed"', 'class="pane-{{id}}" eager is-disabled="id === \'c\'"');
    view.set({ active: 'b' });
    const item = '.boxed > ul.nav.nav-tabs > li.uib-tab.nav-item';
    const pane = '.boxed > .nav + .tab-content > .tab-pane';
    const selectors = [`${item} > a.nav-link`, `${item}.active`, `${item}.disabled`, pane, `${pane}.active`];
    expect(selectors.map((selector) => texts(view, selector).join())).to.eql([
      'a,b,c',
      'b',
      'c',
      'Panel a,Panel b,Panel c',
      'Panel b',
    ]);
  });

  it('makes each panel a .panel in a .panel-group', () => {
    const view = showPanels('class="faq"', 'is-disabled="id === \'c\'"', { page: { b: true } });
    const panel = '.faq > .panel-group > .panel.panel-default';
    const toggle = '.panel-heading > h4.panel-title > a.accordion-toggle > span';
    const selectors = [
      `${panel} > ${toggle}`,
      `${toggle}.text-muted`,
      `${panel}.panel-open > .collapse.in > .panel-body`,
    ];
    expect(selectors.map((selector) => texts(view, selector).join())).to.eql(['a,b,c', 'c', 'Body b']);
  });

  for (const attribute of ['class="panel-{{page.kind}}"', 'ng-class="\'panel-\' + page.kind"']) {
    it(`has no panel-default beside ${attribute}`, () => {
      const view = showPanels('', attribute, { page: { kind: 'danger' } });
      expect([view.findAll('.panel.panel-danger').length, view.findAll('.panel-default')]).to.eql([3, []]);
    });
  }

  it('has panel-default again when the other class goes', async () => {
    const view = showPanels('', 'ng-class="{\'panel-danger\': page.isBad}"', { page: { isBad: true } });
    view.set({ isBad: false });
    await settled();
    expect(view.findAll('.panel-default')).to.have.length(3);
  });
});

describeLooksWithFocus('converted markup', () => {
  it('puts item-class on what stands in the tab list, and follows it', () => {
    const view = showTabs('', "item-class=\"{{id === page.last ? 'pull-right far' : ''}}\"", { page: { last: 'c' } });
    expect(texts(view, '.pull-right.far')).to.eql(['c']);
    view.set({ last: 'b' });
    expect(texts(view, '[role=tablist] > .pull-right.far')).to.eql(['b']);
  });

  for (const [pattern, showAll, first] of [
    ['tabs', showTabs, 'a'],
    ['accordion', showPanels, ''],
  ]) {
    const content = '<i>{{id}}</i>';

    it(`takes eager on the ${pattern} as the default for each child`, () => {
      const view = showAll('eager', '', { content });
      view.update({ ids: [...'abcd'] });
      expect(texts(view, 'i').join('')).to.equal('abcd');
    });

    it(`lets a child of the ${pattern} overrule that`, () => {
      expect(texts(showAll('eager', 'eager="id !== \'b\'"', { content }), 'i').join('')).to.equal('ac');
    });

    it(`follows an expression for eager on the ${pattern}`, () => {
      const view = showAll('eager="page.isEager"', '', { content });
      expect(texts(view, 'i').join('')).to.equal(first);
      view.set({ isEager: true });
      expect(texts(view, 'i').join('')).to.equal('abc');
    });
  }

  it('takes an ng-show that is interpolated', () => {
    const view = showTabs('', 'ng-show="{{id !== \'a\'}}"');
    expect(view.strip()).to.equal('[b]c');
  });

  it('does what the element does under ng-show and ng-hide together', () => {
    const view = showTabs('', 'ng-show="true" ng-hide="id === page.hidden"');
    view.set({ hidden: 'a' });
    expect([view.strip(), isVisible(view.panel('b'))]).to.eql(['[b]c', true]);
  });

  it('never shows a tab that the same digest hides', () => {
    const content = '<i ng-init="log.push(id)"></i>';
    const view = showTabs('', 'ng-hide="id === page.hidden"', { content, page: { hidden: 'a' } });
    view.set({ hidden: 'c', active: 'c' });
    expect([view.strip(), view.logged()]).to.eql(['ab', 'b']);
  });

  it('notices a stylesheet that comes late', async () => {
    const view = showTabs('', 'class="tab-{{id}}"');
    const style = Object.assign(document.createElement('style'), {
      textContent: '.tab-a { display: none !important }',
    });
    await new Promise((onload) => document.head.append(Object.assign(style, { onload })));
    const strip = view.strip();
    style.remove();
    expect(strip).to.equal('[b]c');
  });
});

describe('a tab under ng-show, with ngAnimate', () => {
  beforeEach(angular.mock.module(tabsModule, 'ngAnimate'));

  it('is never selected while it is hidden', () => {
    const view = showTabs('', 'ng-show="id !== page.hidden" on-select="log.push(id)"', { page: { isGone: true } });
    angular.mock.inject(['$animate', ($animate) => $animate.enabled(true)]);
    view.set({ isGone: false, hidden: 'a' });
    view.set({ hidden: 'b' });
    expect([view.strip(), view.logged()]).to.eql(['a[c]', 'b c']);
  });
});

describe('a difference from ui-bootstrap', () => {
  beforeEach(angular.mock.module(tabsModule, accordionModule));
  const only = () => {
    expect(warnings()).to.have.length(1);
    return warnings()[0];
  };

  const FIELD = '<input ng-model="page.name" required />';
  const inForm = (content, attributes = '', form = 'form') =>
    show(`<${form}><kin-tabs ${attributes}><kin-tab heading="a"></kin-tab>
      <kin-tab ng-repeat="id in ['b', 'c']" heading="{{id}}">${content}</kin-tab></kin-tabs></${form}>`);

  for (const content of [
    FIELD,
    `<p ng-if="true">${FIELD}</p>`,
    '<select data-ng-required="true" ng-model="page.x"></select>',
    '<input ng-model="page.x" ng-minlength="3" />',
    '<div ng-include="\'fields.html\'"></div>',
    '<my-fields></my-fields>',
  ]) {
    it(`is warned of when a form has an unopened tab with ${content}`, () => {
      define({ myFields: { template: FIELD } });
      inForm(content);
      expect(only()).to.match(/^\[kin:lazyfields] <kin-tab>.*eager/);
    });
  }

  it('is warned of for a closed panel in an ng-form', () => {
    show(`<ng-form><kin-accordion><kin-panel heading="a">${FIELD}</kin-panel></kin-accordion></ng-form>`);
    expect(only()).to.contain('[kin:lazyfields] <kin-panel>');
  });

  it('is not there with eager, outside a form, in the first tab, or with no rule', () => {
    inForm(FIELD, 'eager');
    inForm(FIELD, 'eager="false"');
    inForm(FIELD, '', 'div');
    inForm('<p>Nothing is required here</p><input ng-model="page.name" />');
    show(`<form><kin-tabs><kin-tab heading="a" ng-show="true">${FIELD}</kin-tab></kin-tabs></form>`);
    expect(warnings()).to.eql([]);
  });

  it('is warned of when active names a disabled tab', () => {
    const view = showTabs('', 'is-disabled="id === \'b\'"');
    view.set({ active: 'b' });
    expect(view.page.active).to.equal('a');
    expect(only()).to.contain('"b" names a disabled tab');
  });

  it('is not there for steps that are disabled unless they are active', () => {
    const view = showTabs('', 'is-disabled="id !== page.active"', { page: { active: 'a' } });
    view.set({ active: 'b' });
    expect([view.strip(), warnings()]).to.eql(['a[b]c', []]);
  });

  it('is warned of when active names a hidden tab, but not one that the same digest shows', () => {
    const view = showTabs('', 'ng-hide="id === page.hidden"', { page: { hidden: 'b' } });
    view.set({ active: 'b', hidden: 'c' });
    expect(warnings()).to.eql([]);
    view.set({ active: 'c' });
    expect(only()).to.contain('That tab is hidden');
  });

  for (const attribute of ['header-ng-click="log.push(id)"', 'header-href="#{{id}}"']) {
    it(`is warned of when an arrow selects a tab without its ${attribute}`, async () => {
      showTabs('activation="manual"', attribute).header('a').focus();
      await keys('Right');
      expect(warnings()).to.eql([]);
      showTabs('', attribute).header('a').focus();
      await keys('Right', 'Right');
      expect(only()).to.contain('[kin:noclick]').and.contain(attribute.split('=')[0]);
    });
  }

  for (const keyOf of [
    ['key="\'x\'"', 'key="\'x\'"'],
    ['key="1"', ''],
  ]) {
    it(`is warned of for two tabs with ${keyOf.join(' and ')}`, () => {
      show(`<kin-tabs>${keyOf.map((key) => `<kin-tab heading="a" ${key}></kin-tab>`).join('')}</kin-tabs>`);
      expect(only()).to.contain('two tabs with the same key');
    });
  }

  it('is not there for keys that pass each other, or take turns', () => {
    const view = show(
      `<kin-tabs><kin-tab ng-repeat="id in ids track by $index" key="id" heading="{{id}}"></kin-tab>
        <kin-tab key="'x'" heading="x" ng-show="page.isOn"></kin-tab><kin-tab key="'x'" heading="y" ng-hide="page.isOn"></kin-tab>
      </kin-tabs>`,
      { ids: [...'abc'] },
    );
    view.update({ ids: [...'cb'], page: { isOn: true } });
    expect([view.strip(), warnings()]).to.eql(['c[b]x', []]);
  });
});
