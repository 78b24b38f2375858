import angular from 'angular';
import { expect } from 'chai';
import { define, settled } from '../support/app';
import { click, keys } from '../support/keyboard';
import { addStyle, describeLooks, focusedText, isVisible, show, showPanels, showTabs } from './looks';

/** How permission directives hide an element, and show it again. */
const WAYS = {
  'display: none': (element, isHidden) => angular.element(element).css('display', isHidden ? 'none' : ''),
  'display: none !important': ({ style }, isHidden) =>
    style.setProperty('display', isHidden ? 'none' : 'block', 'important'),
  'visibility: hidden': ({ style }, isHidden) => (style.visibility = isHidden ? 'hidden' : ''),
  hidden: (element, isHidden) => (element.hidden = isHidden),
  'the class ng-hide': (element, isHidden) => element.classList.toggle('ng-hide', isHidden),
  'a class of its own': (element, isHidden) => element.classList.toggle('denied', isHidden),
  'an attribute with a rule': (element, isHidden) => element.toggleAttribute('denied', isHidden),
};
if (window.jQuery) WAYS["jQuery's hide()"] = (element, isHidden) => window.jQuery(element).toggle(!isHidden);

const RULES = '.denied, [denied] { display: none !important }';

describeLooks('what the app has hidden', () => {
  beforeEach(() => addStyle(RULES));

  it('runs on-deselect for a selected tab that it hides, before the next on-select', () => {
    const handlers = `on-select="log.push('+' + id)" on-deselect="log.push('-' + id)"`;
    const view = showTabs('', `ng-hide="page.denied.includes(id)" ${handlers}`);
    const changes = [{}, { denied: 'a' }, { denied: 'b', active: 'a' }, { denied: 'abc' }, { denied: 'bc' }];
    const logged = changes.map((change) => (view.set(change), view.logged()));
    expect(logged).to.eql(['+a', '-a +b', '-b +a', '-a', '+a']);
  });

  it('runs no handler when two tabs take turns under one key', () => {
    const tab = (id) =>
      `<kin-tab key="'k'" heading="${id}" ng-hide="page.denied === '${id}'" on-deselect="log.push(1)">`;
    const view = show(`<kin-tabs>${tab('a')}</kin-tab>${tab('b')}</kin-tab></kin-tabs>`, { page: { denied: 'b' } });
    view.set({ denied: 'a' });
    expect([view.strip(), view.logged()]).to.eql(['[b]', '']);
  });

  for (const [way, hide] of Object.entries(WAYS)) {
    describe(`by ${way}`, () => {
      const GUARD = 'my-guard="page.denied === id"';
      beforeEach(() =>
        define({
          myGuard: () => (scope, element, attrs) => {
            scope.$watch(attrs.myGuard, (now, before) => (now || before) && hide(element[0], now));
          },
        }),
      );

      it('has no header, and its content is never linked', () => {
        const content = '<i ng-init="log.push(id)"></i>';
        const view = showTabs('', GUARD, { content, page: { denied: 'a' } });
        expect([view.strip(), view.logged()]).to.eql(['[b]c', 'b']);
        view.set({ active: 'a' });
        expect([view.strip(), view.logged()]).to.eql(['bc', '']);
      });

      it('passes the selection on, and comes back unselected', async () => {
        const view = showTabs('', GUARD);
        const panel = view.panel('a');
        view.set({ denied: 'a' });
        expect([view.strip(), view.page.active, isVisible(panel)]).to.eql(['[b]c', 'b', false]);
        view.set({ denied: null });
        expect([view.strip(), isVisible(panel)]).to.eql(['a[b]c', false]);
        await click(view.header('a'));
        expect(isVisible(panel)).to.equal(true);
      });

      it('is noticed outside a digest, on a tab that is not selected', async () => {
        const view = showTabs();
        hide(view.panel('b'), true);
        await settled();
        view.header('a').focus();
        await keys('Right');
        expect(view.strip()).to.equal('a[c]');
      });

      it('takes a panel out of sight, and out of the way of the arrows', async () => {
        const view = showPanels('', GUARD, { page: { denied: 'b' } });
        view.header('a').focus();
        await keys('Down');
        expect(focusedText()).to.equal('c');
        view.set({ b: true });
        expect(view.panel('b').checkVisibility({ visibilityProperty: true })).to.equal(false);
      });
    });
  }

  it('follows a wrapper', async () => {
    const view =
      show(`<kin-tabs><div ng-style="{display: page.isAdmin ? '' : 'none'}"><kin-tab heading="a"></kin-tab></div>
      <kin-tab heading="b"></kin-tab></kin-tabs>`);
    expect(view.strip()).to.equal('[b]');
    view.set({ isAdmin: true });
    expect(view.strip()).to.equal('a[b]');
  });

  it('follows a rule that depends on an ancestor', async () => {
    addStyle('.guest #admin, [data-role=guest] [staff-only] { display: none }');
    const view =
      show(`<div id="page"><kin-tabs><kin-tab heading="a"></kin-tab><kin-tab heading="b" id="admin"></kin-tab>
      <kin-tab heading="c" staff-only></kin-tab></kin-tabs></div>`);
    view.find('#page').className = 'guest';
    await settled();
    expect(view.strip()).to.equal('[a]c');
    view.find('#page').dataset.role = 'guest';
    await settled();
    expect(view.strip()).to.equal('[a]');
  });

  it('keeps every header while the whole widget is hidden', () => {
    const view = show(`<div style="display: none; visibility: hidden"><kin-tabs ng-hide="true">
      <div><kin-tab heading="a" class="x"></kin-tab></div><kin-tab heading="b" class="y"></kin-tab></kin-tabs></div>`);
    expect(view.strip()).to.equal('[a]b');
  });

  it('lets the app write the same attribute in every pass of a digest', () => {
    const view = showTabs();
    view.scope.$watch(() => void view.find('kin-tabs').setAttribute('data-state', 'same'));
    view.set({ active: 'b' });
    expect(view.strip()).to.equal('a[b]c');
  });

  it('is not revealed for an invalid field', async () => {
    const view = show(`<form novalidate><kin-tabs><kin-tab heading="a"></kin-tab>
      <kin-tab heading="b" eager style="display: none"><input ng-model="page.x" required /></kin-tab></kin-tabs>
      <button id="send">Send</button></form>`);
    await click(view.find('#send'));
    expect([view.strip(), isVisible(view.find('input'))]).to.eql(['[a]', false]);
  });
});
