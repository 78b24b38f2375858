import { expect } from 'chai';
import { flushDeferred, service } from '../support/app';
import { describeLooks, showPanels, showTabs } from './looks';

describeLooks('tabs that wait for their data', () => {
  for (const guard of ['is-disabled="!page.data"', 'ng-show="page.data"', 'ng-if="page.data"']) {
    it(`keep active under ${guard}`, () => {
      const view = showTabs('', `${guard} on-select="log.push(id)"`, { page: { active: 'b' } });
      expect(view.page.active).to.equal('b');
      view.set({ data: true });
      expect([view.strip(), view.page.active, view.logged()]).to.eql(['a[b]c', 'b', 'b']);
    });
  }

  it('keep an active that comes while they are disabled', () => {
    const view = showTabs('', 'is-disabled="page.isBusy"');
    view.set({ isBusy: true });
    view.set({ active: 'c' });
    view.set({ isBusy: false });
    expect(view.strip()).to.equal('ab[c]');
  });
});

describeLooks('a local digest', () => {
  it('runs on-deselect and on-select', () => {
    const view = showTabs('', 'on-select="log.push(\'+\' + id)" on-deselect="log.push(\'-\' + id)"');
    view.logged();
    view.page.active = 'b';
    view.scope.$digest();
    expect([view.scope === service('$rootScope'), view.strip(), view.logged()]).to.eql([false, 'a[b]c', '-a +b']);
  });

  it('runs on-close and on-open', () => {
    const view = showPanels('', 'on-open="log.push(\'+\' + id)" on-close="log.push(\'-\' + id)"', {
      page: { a: true },
    });
    view.logged();
    view.page.b = true;
    view.scope.$digest();
    expect([view.expanded(), view.logged()]).to.eql(['b', '-a +b']);
    flushDeferred();
    expect(view.logged()).to.equal('');
  });
});
