import angular from 'angular';
import { ChildController } from 'angular-kin/core';
import { assertNoLeaks, mount, press } from 'angular-kin/testing';
import { expect } from 'chai';
import tabsModule from './tabs';

describe('kin-tabs', () => {
  let view, log;
  const TAB = `<kin-tab ng-repeat="tab in tabs" key="tab.key" heading="{{tab.key}}" is-disabled="tab.off"
    on-select="log.push('+' + tab.key)" on-deselect="log.push('-' + tab.key)">Panel {{tab.key}}</kin-tab>`;

  /** Each letter is a new tab object with that key; a capital is disabled. */
  const make = (letters) => [...letters].map((letter) => ({ key: letter.toLowerCase(), off: letter < 'a' }));
  const start = (letters, active, tab = TAB, attributes = '') => {
    log = [];
    view = mount(`<kin-tabs ng-if="!gone" label="Test" active="page.active" ${attributes}>${tab}</kin-tabs>`, {
      scope: { tabs: make(letters), page: { active }, log },
    });
  };
  const change = (values) => {
    log.length = 0;
    view.update(values);
  };
  const buttons = () => view.findAll('[role=tab]');
  /** The headings, with the selected one in brackets. */
  const strip = () =>
    buttons()
      .map((button) =>
        button.getAttribute('aria-selected') === 'true' ? `[${button.textContent}]` : button.textContent,
      )
      .join('');

  beforeEach(angular.mock.module(tabsModule));

  it('starts on the first enabled tab on screen, whatever linked first', () => {
    start('Ab', undefined, `${TAB}<kin-tab heading="z"></kin-tab>`);
    expect([strip(), view.scope.page.active, log]).to.eql(['a[b]z', 'b', ['+b']]);
  });

  it('takes no other child in a panel for a tab', () => {
    angular.mock.module([
      '$compileProvider',
      (provider) => void provider.component('myStray', { controller: ChildController }),
    ]);
    start('', undefined, '<kin-tab heading="a"><my-stray></my-stray></kin-tab>');
    expect([strip(), view.controller('myStray').parent]).to.eql(['[a]', null]);
  });

  it('gives focus to the new tab when the panel that had it is hidden', () => {
    start('', undefined, '<kin-tab heading="a"><input></kin-tab><kin-tab heading="b"></kin-tab>');
    view.find('input').focus();
    view.scope.page.active = 1;
    view.update();
    expect(document.activeElement).to.equal(buttons()[1]);
  });

  it('gives focus to the successor when the panel that had it is removed', () => {
    start('', undefined, '<kin-tab heading="a" ng-if="!closed"><input></kin-tab><kin-tab heading="b"></kin-tab>');
    view.find('input').focus();
    view.update({ closed: true });
    expect(document.activeElement).to.equal(buttons()[0]);
  });

  it('names the tabs when a tab has none', () => {
    expect(() => mount('<kin-tab heading="a"></kin-tab>')).to.throw('no parent "kinTabs"');
  });

  it('ties each tab to its panel', () => {
    start('aB');
    const [first, second] = buttons();
    const panels = view.findAll('[role=tabpanel]');
    expect(view.find('[role=tablist]').getAttribute('aria-label')).to.equal('Test');
    expect([first.getAttribute('aria-controls'), panels[0].getAttribute('aria-labelledby')]).to.eql([
      panels[0].id,
      first.id,
    ]);
    expect([panels.map((panel) => panel.hidden), second.getAttribute('aria-disabled')]).to.eql([[false, true], 'true']);
  });

  it('deselects before it selects, on a click and through active', () => {
    start('abc');
    buttons()[1].click();
    expect(view.scope.page.active).to.equal('b');
    view.update({ page: { active: 'c' } });
    expect(log).to.eql(['+a', '-a', '+b', '-b', '+c']);
  });

  it('reflects a reordered list, and the selection stays with its tab', () => {
    start('abc', 'c');
    change({ tabs: [...view.scope.tabs].reverse() });
    expect([strip(), log]).to.eql(['[c]ba', []]);
  });

  for (const [removed, expected, told] of [
    ['b', 'ac[d]', '+d'],
    ['bd', '[a]c', '+a'],
    ['ab', 'c[d]', '+d'],
  ]) {
    it(`tells one successor, once, when ${removed} of a[b]Cd goes`, () => {
      start('abCd', 'b');
      change({ tabs: view.scope.tabs.filter(({ key }) => !removed.includes(key)) });
      expect([strip(), log, view.scope.page.active]).to.eql([expected, [told], told[1]]);
    });
  }

  it('tells nobody when the page is left', () => {
    start('abc');
    change({ gone: true });
    expect(log).to.eql([]);
  });

  for (const tracking of ['', 'track by $index']) {
    it(`keeps the selection when the list is reloaded ${tracking}`, () => {
      start('abc', 'b', TAB.replace('in tabs', `in tabs ${tracking}`));
      change({ tabs: make('bca') });
      expect([strip(), log, view.find('[role=tabpanel]:not([hidden])').textContent]).to.eql(['[b]ca', [], 'Panel b']);
    });
  }

  it('waits for an active key whose tab has not arrived', () => {
    start('ab', 'x');
    expect([strip(), view.scope.page.active]).to.eql(['ab', 'x']);
    view.update({ tabs: make('abx') });
    expect([strip(), log]).to.eql(['ab[x]', ['+x']]);
  });

  it('goes straight to a new active key when the old tab goes in the same digest', () => {
    start('abc');
    change({ tabs: view.scope.tabs.slice(1), page: { active: 'c' } });
    expect(log).to.eql(['+c']);
  });

  it('never starts on a disabled tab, and selects one that becomes enabled', () => {
    start('AB', 'a');
    expect(strip()).to.equal('ab');
    view.scope.tabs[1].off = false;
    view.update();
    expect([strip(), view.scope.page.active]).to.eql(['a[b]', 'b']);
  });

  it('uses positions for tabs without keys', () => {
    start('abc', 1, TAB.replace('key="tab.key"', ''));
    change({ tabs: [...make('x'), ...view.scope.tabs] });
    expect([strip(), view.scope.page.active, log]).to.eql(['xa[b]c', 2, []]);
  });

  it('links content on first display and keeps it, or at once if eager', () => {
    start('ab', 'a', `${TAB}<kin-tab heading="form" eager>Form</kin-tab>`);
    const contents = () => view.findAll('[role=tabpanel]').map((panel) => panel.textContent);
    expect(contents()).to.eql(['Panel a', '', 'Form']);
    buttons()[1].click();
    expect(contents()).to.eql(['Panel a', 'Panel b', 'Form']);
  });

  it('takes a rich heading, and keeps a plain one as text', () => {
    start(
      '',
      0,
      '<kin-tab><kin-tab-heading><b>{{1 + 1}}</b></kin-tab-heading></kin-tab><kin-tab heading="{{text}}"></kin-tab>',
    );
    view.update({ text: '<i>{{2}}</i>' });
    expect(strip()).to.equal('[2]<i>{{2}}</i>');
  });

  it('nests', () => {
    const nest = (depth) =>
      `<kin-tab heading="${depth}">${depth ? `<kin-tabs>${nest(depth - 1)}</kin-tabs>` : ''}</kin-tab>`;
    start('', undefined, nest(4));
    expect(strip()).to.equal('[4][3][2][1][0]');
  });

  it('selects as the arrows move, past disabled tabs and round the end', () => {
    start('aBc');
    press('ArrowRight', { on: buttons()[0] });
    press('ArrowRight');
    expect(log).to.eql(['+a', '-a', '+c', '-c', '+a']);
  });

  it('only moves focus when activation is manual', () => {
    start('ab', 'a', TAB, 'activation="manual" orientation="vertical"');
    press('ArrowDown', { on: buttons()[0] });
    expect([strip(), document.activeElement.textContent]).to.eql(['[a]b', 'b']);
  });

  it('takes an orientation in any case, and names itself for a bad one', () => {
    start('ab', 'a', TAB, 'orientation="{{way}}"');
    view.update({ way: ' Vertical ' });
    expect(view.find('[role=tablist]').getAttribute('aria-orientation')).to.equal('vertical');
    expect(() => start('ab', 'a', TAB, 'orientation="upright"')).to.throw(
      '[kin:baddirection] <kin-tabs orientation="upright"> needs horizontal or vertical.',
    );
  });

  it('leaves nothing behind as tabs come and go', () => {
    start('a');
    assertNoLeaks(() => {
      view.update({ tabs: make('abc'), page: { active: 'c' } });
      return { destroy: () => view.update({ tabs: make('a') }) };
    });
  });
});
