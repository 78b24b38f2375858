import angular from 'angular';
import { expect } from 'chai';
import { countWatchers, define, service } from '../support/app';
import { click, keys } from '../support/keyboard';
import { describeLooks, focusedText, show, showPanels, showTabs, warnings } from './looks';

for (const [pattern, showAll, shown] of [
  ['tab', showTabs, (view) => view.strip().match(/\[(.)\]/)[1]],
  ['panel', showPanels, (view) => view.expanded()],
]) {
  describeLooks(`header-NAME on a ${pattern}`, () => {
    it('sets attributes, and keeps them up to date', () => {
      const view = showAll('', 'header-title="{{page.count}} in {{id}}" data-header-data-testid="go-{{id}}"');
      view.set({ count: 2 });
      expect([view.header('b').title, view.header('b').dataset.testid]).to.eql(['2 in b', 'go-b']);
    });

    it('never evaluates what an interpolation gives', () => {
      const text = '{{log.push(1)}}<img>';
      const view = showAll('', 'header-title="{{page.text}}"', { page: { text } });
      view.update({ ids: ['a', 'd'] });
      expect([view.header('a').title, view.header('d').title, view.logged()]).to.eql([text, text, '']);
    });

    it('runs a click handler once, for the mouse and for Enter and Space, and not for the content', async () => {
      const view = showAll('', 'header-ng-click="log.push(id + $event.type)"');
      await click(view.header('b'));
      expect(shown(view)).to.equal('b');
      await click(view.panel('b'));
      view.header('b').focus();
      await keys('Enter', 'Space');
      expect(view.logged()).to.equal('bclick bclick bclick');
    });

    it('runs no click handler while it is disabled', () => {
      const view = showAll('', 'is-disabled="id === \'b\'" header-ng-click="log.push(id)"');
      view.header('b').dispatchEvent(new MouseEvent('click', { bubbles: true, cancelable: true }));
      expect(view.logged()).to.equal('');
    });

    it('assigns in the scope where it was written', () => {
      const view = showAll('', 'header-ng-click="isSeen = true" data-seen="{{isSeen}}"');
      view.header('b').click();
      expect(view.findAll('[data-seen]').map(({ dataset }) => dataset.seen)).to.eql(['', 'true', '']);
    });

    it("adds classes to the header's own", () => {
      const view = showAll('', 'header-class="plain" header-ng-class="{due: page.isDue}"');
      view.set({ isDue: true });
      expect([view.header('a').matches('.due'), !!view.header('a').closest('.plain')]).to.eql([true, true]);
    });

    it('names the panel by a header-id', () => {
      const view = showAll('', 'header-id="head-{{id}}"');
      expect([view.header('b').id, view.panel('b').getAttribute('aria-labelledby')]).to.eql(['head-b', 'head-b']);
    });

    it('leaves the panel alone for header-ng-show', () => {
      const view = showAll('', 'header-ng-show="true"');
      view.header('b').click();
      expect(shown(view)).to.equal('b');
    });

    it('links a directive that digests and broadcasts, and ends it with the header', () => {
      const scopes = [];
      define({
        myTip: () => (scope) => {
          scopes.push(scope);
          scope.$watch('page.tip', angular.noop);
          scope.$on('$destroy', () => scope.log.push(`-${scope.id}`));
        },
      });
      const view = showAll('', 'header-my-tip');
      const before = countWatchers();
      scopes[0].$digest();
      scopes[0].$broadcast('ping');
      view.update({ ids: ['a', 'b'] });
      view.update({ ids: ['a', 'b', 'c'] });
      expect([view.logged(), countWatchers()]).to.eql(['-c', before]);
    });

    it("shows ui-bootstrap's tooltip", () => {
      angular.mock.module('ui.bootstrap');
      const view = showAll('', 'header-uib-tooltip="About {{id}}" header-tooltip-animation="false"');
      angular.element(view.header('b')).triggerHandler('mouseenter');
      service('$timeout').flush();
      expect(view.find('.tooltip').textContent.trim()).to.equal('About b');
    });

    it('makes a link for ui-sref', async () => {
      angular.mock.module('ui.router', [
        '$stateProvider',
        (states) => void states.state('item', { url: '/item/:id', template: '' }),
      ]);
      const view = showAll('', 'header-ui-sref="item({ id: id })"');
      expect(view.header('b').getAttribute('href')).to.match(/\/item\/b$/);
      view.header('b').focus();
      await keys('Enter');
      service('$timeout').flush();
      expect([service('$state').params.id, shown(view), focusedText()]).to.eql(['b', 'b', 'b']);
    });

    for (const [attribute, advice] of [
      ['header-ng-if', 'It would replace the header'],
      ['header-ng-disabled', 'Write is-disabled'],
      ['header-aria-controls', 'keeps that up to date'],
    ]) {
      it(`warns of ${attribute}`, () => {
        const view = showAll('', `${attribute}="false"`);
        expect([warnings().length, !!view.panel('c')]).to.eql([1, true]);
        expect(warnings()[0]).to.contain(attribute).and.contain(advice);
      });
    }
  });
}

describeLooks('the tab list', () => {
  it('takes list-class, as text', () => {
    const view = showTabs('list-class="wide {{page.kind}}"', '', { page: { kind: 'one' } });
    view.set({ kind: 'two' });
    expect(['wide', 'one', 'two'].filter((name) => view.find('[role=tablist]').classList.contains(name))).to.eql([
      'wide',
      'two',
    ]);
  });

  const WITH_ACTIONS = `<kin-tabs><kin-tab heading="a">A</kin-tab><kin-tab heading="b">B</kin-tab>
    <kin-tabs-actions><button id="new" ng-click="log.push('new')">New</button></kin-tabs-actions></kin-tabs>`;

  it('has <kin-tabs-actions> at its end, outside the tablist and its arrows', async () => {
    const view = show(WITH_ACTIONS);
    const [last, action, panel] = [view.header('b'), view.find('#new'), view.panel('a')].map((element) =>
      element.getBoundingClientRect(),
    );
    expect([action.left >= last.right, action.top < last.bottom, action.bottom <= panel.top]).to.eql([
      true,
      true,
      true,
    ]);
    expect(view.find('#new').closest('[role=tablist]')).to.equal(null);
    view.header('a').focus();
    await keys('Right', 'Right', 'Tab', 'Enter');
    expect([view.strip(), view.logged()]).to.eql(['[a]b', 'new']);
  });

  it('reports actions in a wrapper', () => {
    expect(() => show('<kin-tabs><div><kin-tabs-actions></kin-tabs-actions></div></kin-tabs>')).to.throw(
      'directly inside <kin-tabs>',
    );
  });
});
