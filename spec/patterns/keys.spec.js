import angular from 'angular';
import ariaModule from 'angular-kin/aria';
import { expect } from 'chai';
import { service, settled } from '../support/app';
import { click, keys } from '../support/keyboard';
import { describeLooks, describeLooksWithFocus, focusedText, show, showPanels, showTabs } from './looks';

describeLooks('keys', function () {
  it('has focus loaded only where its title says', function () {
    expect(service('$injector').has('kinFocus')).to.equal(!this.test.fullTitle().includes('without focus'));
  });

  const AROUND = (attributes = '', onTab = '') => `<button id="before"></button>
    <kin-tabs active="page.active" ${attributes}><kin-tab ng-repeat="id in ids" key="id" heading="{{id}}"
      header-id="{{id}}" id="panel-{{id}}" ${onTab}></kin-tab></kin-tabs><button id="after"></button>`;
  const start = (attributes, onTab) => {
    const view = show(AROUND(attributes, onTab), { ids: [...'abc'], page: { active: 'b' } });
    view.find('#before').focus();
    return view;
  };

  it('enter at the selected tab from either side, and leave from any', async () => {
    start('activation="manual"');
    expect(await keys('Tab', 'Left', 'Tab', 'Shift+Tab', 'Right', 'Shift+Tab')).to.equal('b a panel-b b c before');
  });

  it('enter at the first enabled tab while the selected one is disabled, or none is selected', async () => {
    const view = start('', 'is-disabled="id === page.off"');
    view.set({ off: 'b' });
    expect(await keys('Tab', 'Shift+Tab')).to.equal('a before');
    view.set({ off: 'a', active: 'late' });
    expect(await keys('Tab')).to.equal('b');
  });

  it('pass over a header that refuses focus', async () => {
    start('', 'header-ng-hide="id === \'c\'"');
    expect(await keys('Tab', 'Right', 'End')).to.equal('b a b');
  });

  it('leave the other axis, and shortcuts, alone', async () => {
    start();
    expect(await keys('Tab', 'Down', 'Control+Right')).to.equal('b b b');
  });

  for (const [what, change, expected] of [
    ['moves', (view) => view.update({ ids: [...'cab'] }), 'c'],
    ['goes', (view) => view.update({ ids: [...'ab'] }), 'b'],
    ['is disabled', (view) => view.set({ off: 'c' }), 'b'],
    ['is hidden', (view) => view.set({ hidden: 'c' }), 'b'],
  ]) {
    it(`keep focus among the tabs when the header that has it ${what}`, async () => {
      const view = start('activation="manual"', 'is-disabled="id === page.off" ng-hide="id === page.hidden"');
      await keys('Tab', 'Right');
      change(view);
      await settled();
      expect([document.activeElement.id, view.page.active]).to.eql([expected, 'b']);
    });
  }

  it('give focus back to tabs that are emptied and refilled, unless the user has moved', async () => {
    const view = start();
    await keys('Tab');
    for (const ids of [[], [...'abc']]) view.update({ ids });
    expect(document.activeElement.id).to.equal('b');
    view.update({ ids: [] });
    await click(view.find('#after'));
    view.update({ ids: [...'abc'] });
    expect(document.activeElement.id).to.equal('after');
  });

  it('leave the arrows to a field in a heading or a panel', async () => {
    const content = '<kin-tab-heading>{{id}}<input value="text" /></kin-tab-heading>';
    const view = showTabs('', '', { content });
    const field = view.find('input');
    field.focus();
    field.setSelectionRange(0, 0);
    await keys('Right');
    expect([view.strip(), field.selectionStart]).to.eql(['[a]bc', 1]);
  });

  it('move in a nested accordion without moving in the outer one', async () => {
    const content = '<kin-accordion><kin-panel heading="x"></kin-panel></kin-accordion><button>Inside</button>';
    const view = showPanels('', '', { content, page: { a: true } });
    view.header('x').focus();
    await keys('Down', 'End');
    expect(focusedText()).to.equal('x');
    await keys('Tab', 'Down');
    expect(focusedText()).to.equal('Inside');
  });

  it('press a header whose header-ng-href is empty', async () => {
    const view = showTabs('activation="manual"', 'header-ng-href="{{page.url}}"');
    await click(view.header('a'));
    await keys('Right', 'Enter');
    expect(view.strip()).to.equal('a[b]c');
  });
});

describeLooksWithFocus('beside kinFocus', () => {
  it('take its keys, as from a gamepad', () => {
    const view = showTabs('activation="manual"');
    view.header('a').focus();
    for (const key of ['right', 'enter', 'right']) service('kinFocus').press(key);
    view.update();
    expect([view.strip(), focusedText()]).to.eql(['a[b]c', 'c']);
  });

  it("keep their own keys under Bootstrap's rules for ARIA", async () => {
    angular.mock.module(ariaModule, ['kinAriaProvider', (aria) => void aria.bootstrap3()]);
    const view = show(`<main focus-root direction="horizontal"><kin-tabs>
      <kin-tab heading="a" header-id="a"></kin-tab><kin-tab heading="b" header-id="b" id="panel"></kin-tab></kin-tabs></main>`);
    await settled();
    view.header('a').focus();
    expect(await keys('Right', 'Right')).to.equal('b panel');
  });

  it('take no arrow and no Delete during a pause', async () => {
    const view = showTabs('', 'on-close="ids.splice($index, 1)"');
    view.header('a').focus();
    const resume = service('kinFocus').pause();
    await keys('Right', 'Delete');
    expect(view.strip()).to.equal('[a]bc');
    resume();
    await keys('Delete');
    expect(view.strip()).to.equal('[b]c');
  });
});
