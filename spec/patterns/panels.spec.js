import { expect } from 'chai';
import { settled } from '../support/app';
import { click, keys } from '../support/keyboard';
import { addStyle, describeLooks, focusedText, isVisible, show, showPanels, warnings } from './looks';

describeLooks('accordion panels', () => {
  const TELL = 'on-open="log.push(\'+\' + id + !!page[id])" on-close="log.push(\'-\' + id + !!page[id])"';

  it('runs on-close and then on-open, once each, after is-open is set', () => {
    const view = showPanels('', TELL, { page: { c: true } });
    expect(view.logged()).to.equal('+ctrue');
    view.header('a').click();
    expect(view.logged()).to.equal('-cfalse +atrue');
    view.set({ b: true });
    view.header('b').click();
    expect(view.logged()).to.equal('-afalse +btrue -bfalse');
  });

  it('runs neither when an open panel goes, or the page is left', () => {
    const view = showPanels('multiple', TELL, { page: { a: true, b: true } });
    view.logged();
    view.update({ ids: ['b', 'c'] });
    view.set({ isGone: true, b: false });
    expect(view.logged()).to.equal('');
  });

  it('obeys a handler that sets is-open', () => {
    const view = showPanels('', 'on-open="page[id] = false"');
    view.header('a').click();
    expect([view.expanded(), view.page.a]).to.eql(['', false]);
  });

  it('warns of a heading-level that is no level', () => {
    showPanels('heading-level="{{page.level}}"', '', { page: { level: 2 } }).set({ level: 'h2' });
    expect(warnings()).to.eql(['[kin:badvalue] <kin-accordion heading-level="h2"> needs a number from 1 up.']);
  });

  it('gives one header its header-class', () => {
    const view = showPanels('', "header-class=\"{{id === 'b' ? 'due' : ''}}\"");
    expect(view.findAll('.due').map((header) => header.textContent.trim())).to.eql(['b']);
  });

  describe('<kin-panel-actions>', () => {
    const content = `<kin-panel-actions><input type="checkbox" ng-model="page.checks[id]" />
      <button class="remove" ng-click="ids.splice($index, 1)">Remove</button></kin-panel-actions> Body`;

    it('stands beside the button, outside the heading', () => {
      const view = showPanels('', '', { content, page: { a: true } });
      const action = view.find('.remove');
      const [button, box] = [view.header('a'), action].map((element) => element.getBoundingClientRect());
      expect([action.closest('[role=heading]'), box.left >= button.right, box.top < button.bottom]).to.eql([
        null,
        true,
        true,
      ]);
    });

    it('works while the panel is closed or disabled, and toggles nothing', async () => {
      const view = showPanels('', 'is-disabled="id === \'b\'"', { content });
      await click(view.find('input'));
      await keys('Tab', 'Tab', 'Space', 'Down');
      expect([view.page.checks, view.expanded()]).to.eql([{ a: true, b: true }, '']);
    });

    it('keeps focus when its panel closes, and passes it on when its panel goes', async () => {
      const view = showPanels('', '', { content, page: { a: true } });
      view.find('.remove').focus();
      view.set({ a: false });
      await keys('Enter');
      expect([view.scope.ids, focusedText()]).to.eql([['b', 'c'], 'b']);
    });
  });

  it('gives the header a line of its own, above the body', () => {
    const view = showPanels('', '', { page: { a: true } });
    const [header, body] = [view.header('a'), view.panel('a')].map((element) => element.getBoundingClientRect());
    expect([header.bottom <= body.top, header.width > body.width * 0.9]).to.eql([true, true]);
  });

  it('moves the arrows past a hidden panel', async () => {
    const view = showPanels('', 'ng-hide="id === \'b\'"');
    view.header('a').focus();
    await keys('Down');
    expect(focusedText()).to.equal('c');
  });

  it('shows a dropdown at the foot of a panel', () => {
    const content = '<div style="position: relative"><p style="position: absolute; top: 60px">Menu</p></div>';
    const menu = showPanels('', '', { content, page: { c: true } }).find('p');
    menu.scrollIntoView({ block: 'nearest' });
    const { left, top } = menu.getBoundingClientRect();
    expect(document.elementFromPoint(left + 2, top + 2)).to.equal(menu);
    expect(menu.closest('kin-accordion').scrollTop).to.equal(0);
  });

  describe('that a sorter detaches', () => {
    const sort = (view, meanwhile) => {
      const panel = view.header('a').closest('kin-panel');
      const home = panel.parentNode;
      panel.remove();
      view.update();
      meanwhile?.();
      home.appendChild(panel);
      view.update();
      return [view.expanded(), view.page.a, view.logged()];
    };
    const start = (attributes) => {
      const view = showPanels(attributes, TELL, { page: { a: true } });
      view.logged();
      return view;
    };

    it('is still open when it is put back', () => expect(sort(start())).to.eql(['a', true, '']));

    it('gives way to one that was opened meanwhile', () => {
      const view = start();
      expect(sort(view, () => view.header('b').click())).to.eql(['b', false, '+btrue -afalse']);
    });

    it('stays open beside that one, with multiple', () => {
      const view = start('multiple');
      expect(sort(view, () => view.header('b').click())).to.eql(['ba', true, '+btrue']);
    });
  });

  describe('and find-in-page', () => {
    before(function () {
      if (!('onbeforematch' in window)) this.skip();
    });
    afterEach(() => history.replaceState(null, '', location.pathname + location.search));

    /** A link to a fragment reveals its target just as finding does. */
    const find = async (id) => {
      location.hash = id;
      for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
      await settled();
    };
    const content = '<p id="text-{{id}}">Text <input /></p>';

    it('opens a closed panel whose content is linked', async () => {
      const view = showPanels('', 'eager', { content, page: { a: true } });
      await find('text-b');
      expect([view.expanded(), view.page.b, isVisible(view.panel('b'))]).to.eql(['b', true, true]);
    });

    it('opens the panels around it too', async () => {
      const view = show(`<kin-accordion><kin-panel heading="a" eager><kin-accordion>
        <kin-panel heading="b" eager><p id="deep">Text</p></kin-panel></kin-accordion></kin-panel></kin-accordion>`);
      await find('deep');
      expect(view.expanded()).to.equal('ab');
    });

    it('leaves closed a panel that the app closes again', async () => {
      const view = showPanels('', 'eager on-open="page[id] = false"', { content });
      await find('text-a');
      expect(view.panel('a').hidden).to.equal('until-found');
    });

    it('searches no panel that is disabled, not linked or destroyed', () => {
      const view = show(`<kin-accordion hidden-content="destroy"><kin-panel heading="a" eager is-disabled="true">
        </kin-panel><kin-panel heading="b"></kin-panel><kin-panel heading="c"></kin-panel></kin-accordion>`);
      for (const name of 'cc') view.header(name).click();
      expect([...'abc'].map((name) => view.panel(name).hidden)).to.eql([true, true, true]);
    });

    it('keeps what can be found out of sight and out of the Tab order, however the body is styled', async () => {
      addStyle('[role=region][role] { display: flex; padding: 9px; border: solid; min-height: 30px }');
      const view = showPanels('', 'eager', { content });
      view.header('a').focus();
      await keys('Tab');
      expect([isVisible(view.panel('a')), focusedText()]).to.eql([false, 'b']);
      await keys('Enter');
      expect(getComputedStyle(view.panel('b'))).to.include({ display: 'flex', paddingTop: '9px' });
    });
  });
});
