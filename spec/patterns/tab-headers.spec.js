import { expect } from 'chai';
import { countWatchers, settled } from '../support/app';
import { click, keys } from '../support/keyboard';
import { addStyle, describeLooks, focusedText, isVisible, show, showTabs } from './looks';

describeLooks('tab headers and panels', () => {
  describe('with controls in the headings', () => {
    const start = (attributes = '', off = '') => {
      const content = `<kin-tab-heading>{{id}}<button ng-click="log.push(id)"></button><input type="checkbox" />
        </kin-tab-heading>`;
      const view = showTabs(attributes, `is-disabled="'${off}'.indexOf(id) >= 0"`, { content });
      view.find('[aria-selected=true]').focus();
      return view;
    };
    const trail = async (...names) => {
      let visited = '';
      for (const name of names) {
        await keys(name);
        visited += document.activeElement.matches('[role=tab][aria-selected=true]') ? focusedText() : '?';
      }
      return visited;
    };

    it('goes from tab to tab, and Enter presses none of them', async () => {
      const view = start();
      expect(await trail('Right', 'Right', 'Right', 'Left', 'Left', 'Home', 'End', 'End', 'Enter')).to.equal(
        'bcacbaccc',
      );
      expect(view.logged()).to.equal('');
    });

    it('passes over disabled tabs', async () => {
      start('', 'c');
      expect(await trail('End', 'Right', 'Left', 'Left')).to.equal('baba');
    });

    it('follows a list that runs right to left', async () => {
      start('dir="rtl"');
      expect(await trail('Left', 'Left', 'Right')).to.equal('bcb');
    });

    it('follows a vertical list', async () => {
      start('orientation="vertical"');
      expect(await trail('Down', 'Up', 'Up')).to.equal('bac');
    });

    it('is one Tab stop', async () => {
      const view = start();
      await keys('Tab');
      expect(document.activeElement).to.equal(view.panel('a'));
    });
  });

  it('selects with Enter and Space when activation is manual', async () => {
    const view = showTabs('activation="manual" on-change="log.push($key)"');
    view.header('a').focus();
    await keys('Right', 'Enter', 'Right', 'Space', 'Right');
    expect([view.strip(), view.logged()]).to.eql(['ab[c]', 'b c']);
  });

  describe('on-close', () => {
    const CLOSE = 'on-close="log.push(id); ids.splice($index, 1)" on-select="log.push(\'+\' + id)"';

    it('gives a control only to a tab that has it', () => {
      const view = show(
        `<kin-tabs><kin-tab heading="a"></kin-tab><kin-tab heading="b" on-close="x"></kin-tab></kin-tabs>`,
      );
      expect(view.findAll('.kin-tab-close').map((control) => control.closest('[role=tab]'))).to.eql([view.header('b')]);
    });

    it('closes by the control, without selecting or taking focus', async () => {
      const view = showTabs('before-change="log.push(\'asked\')"', CLOSE);
      view.header('a').focus();
      await click(view.findAll('.kin-tab-close')[1]);
      expect([view.strip(), view.logged(), focusedText()]).to.eql(['[a]c', '+a b', 'a']);
    });

    it('closes the focused tab by Delete, and focus passes on', async () => {
      const view = showTabs('activation="manual"', CLOSE);
      view.header('a').focus();
      await keys('Right', 'Delete');
      expect([view.strip(), view.logged(), focusedText()]).to.eql(['[a]c', '+a b', 'c']);
      await keys('Home', 'Delete');
      expect([view.strip(), view.logged(), focusedText()]).to.eql(['[c]', 'a +c', 'c']);
    });

    it('closes one tab for a held Delete, and none for Shift+Delete', async () => {
      const view = showTabs('', CLOSE);
      view.header('a').focus();
      await keys('Shift+Delete');
      for (const action of ['down', 'down', 'down', 'up']) await window.realInput('keyboard', action, 'Delete');
      expect(view.strip()).to.equal('[b]c');
    });

    it('leaves Delete to a field in the heading or the panel', async () => {
      const view = showTabs('', CLOSE, { content: '<kin-tab-heading>{{id}}<input /></kin-tab-heading><input />' });
      for (const place of [view.header('a'), view.panel('a')]) {
        place.querySelector('input').focus();
        await keys('Delete');
      }
      expect(view.strip()).to.equal('[a]bc');
    });

    it('does not close a disabled tab', () => {
      const view = showTabs('', `${CLOSE} is-disabled="id === 'b'"`);
      view.findAll('.kin-tab-close')[1].click();
      expect(view.strip()).to.equal('[a]bc');
    });
  });

  it('gives one header its header-class, and follows it', () => {
    const view = showTabs('', "header-class=\"{{id === page.dirty ? 'dirty loud' : ''}}\"", { page: { dirty: 'b' } });
    const marked = () => view.findAll('[role=tablist] .dirty.loud').map((element) => element.textContent.trim());
    expect(marked()).to.eql(['b']);
    view.set({ dirty: 'c' });
    expect(marked()).to.eql(['c']);
  });

  for (const attribute of ['ng-show="page.hidden !== id || undefined"', 'data-ng-hide="page.hidden === id"']) {
    describe(attribute, () => {
      it('hides the header, which the start and the arrows pass over', async () => {
        const view = showTabs('', attribute, { page: { hidden: 'a' } });
        view.header('b').focus();
        await keys('Left');
        expect(view.strip()).to.equal('b[c]');
        view.set({ hidden: '' });
        expect(view.strip()).to.equal('ab[c]');
      });

      it('hands on the selection and focus, and keeps the content', () => {
        const view = showTabs('', attribute, { content: '<input />' });
        const field = view.find('input');
        field.focus();
        view.set({ hidden: 'a' });
        expect([view.strip(), view.page.active, focusedText()]).to.eql(['[b]c', 'b', 'b']);
        view.set({ hidden: '', active: 'a' });
        expect([view.strip(), isVisible(field)]).to.eql(['[a]bc', true]);
      });
    });
  }

  it('gives focus to a successor that arrives as the focused panel goes', () => {
    const view = showTabs('', '', { content: '<input />' });
    view.find('input').focus();
    view.update({ ids: ['x'] });
    expect(document.activeElement).to.equal(view.header('x'));
  });

  describe('in a strip that scrolls', () => {
    const ids = Array.from({ length: 30 }, (_, index) => `tab${index}.`);
    const isInView = (view, name) => {
      const [inner, outer] = [view.header(name), view.find('[role=tablist]')].map((one) => one.getBoundingClientRect());
      const gaps = [
        inner.left - outer.left,
        outer.right - inner.right,
        inner.top - outer.top,
        outer.bottom - inner.bottom,
      ];
      return gaps.every((gap) => gap > -2);
    };
    beforeEach(() =>
      addStyle(`kin-tabs { margin-top: 200vh; width: 300px }
        [role=tablist] { display: flex; overflow: auto; max-height: 200px }
        [role=tablist] > * { flex: none }
        [aria-orientation=vertical] { flex-direction: column }`),
    );

    for (const attribute of ['', 'dir="rtl"', 'orientation="vertical"']) {
      it(`scrolls it to the active tab, and not the page ${attribute}`, async () => {
        scrollTo(0, 0);
        const view = showTabs(attribute, '', { ids, page: { active: 'tab29.' } });
        await new Promise(requestAnimationFrame);
        expect([isInView(view, 'tab29.'), isInView(view, 'tab3.')]).to.eql([true, false]);
        view.set({ active: 'tab3.' });
        expect([isInView(view, 'tab3.'), scrollY]).to.eql([true, 0]);
      });
    }

    it('scrolls it when the same digest shows the tabs', async () => {
      const view = showTabs('ng-show="page.isShown"', '', { ids });
      view.set({ isShown: true, active: 'tab20.' });
      await new Promise(requestAnimationFrame);
      expect(isInView(view, 'tab20.')).to.equal(true);
    });
  });

  for (const [attribute, display] of [
    ['class="flexible"', 'flex'],
    ['style="display: grid"', 'grid'],
    ['class="flexible" style="color: red"', 'flex'],
  ]) {
    it(`shows only the selected panel, as its author laid it out, with ${attribute}`, () => {
      addStyle('.flexible.flexible { display: flex }');
      const view = showTabs('', attribute);
      view.header('b').click();
      const displays = view.findAll('kin-tab').map((panel) => getComputedStyle(panel).display);
      expect(displays).to.eql(['none', display, 'none']);
    });
  }

  for (const name of ['id', 'ng-attr-id']) {
    it(`points aria-controls at the real id, with ${name}`, () => {
      const view = showTabs('', `${name}="pane-{{id}}{{page.n}}"`, { page: { n: 1 } });
      expect(view.panel('b').id).to.equal('pane-b1');
      view.set({ n: 2 });
      expect(view.panel('b').id).to.equal('pane-b2');
    });
  }

  for (const name of ['aria-label', 'aria-labelledby', 'aria-describedby']) {
    for (const written of ['title', "{{'title'}}"]) {
      it(`moves ${name}="${written}" to the tab list`, () => {
        const view = showTabs(`${name}="${written}"`);
        expect(view.findAll(`[${name}=title]`)).to.eql([view.find('[role=tablist]')]);
      });
    }
  }

  it('keeps the tabindex, the role and the name that a tab was given', () => {
    const view = show(`<kin-tabs><kin-tab heading="a" tabindex="-1" aria-labelledby="mine" role="group"></kin-tab>
      <kin-tab heading="b" tabindex="{{-1}}" aria-label="Mine"></kin-tab></kin-tabs>`);
    const read = (name) => view.findAll('kin-tab').map((panel) => panel.getAttribute(name));
    expect(['tabindex', 'aria-labelledby', 'role'].map(read)).to.eql([
      ['-1', '-1'],
      ['mine', null],
      ['group', 'tabpanel'],
    ]);
  });

  it('lets go of a rich heading when its header goes', async () => {
    const content = '<kin-tab-heading>{{id}}</kin-tab-heading>';
    const view = showTabs('', 'ng-hide="id === page.hidden"', { content });
    const before = countWatchers();
    for (const hidden of ['c', '', 'c', '']) view.set({ hidden });
    await settled();
    expect([view.strip(), countWatchers()]).to.eql(['[a]bc', before]);
  });
});
