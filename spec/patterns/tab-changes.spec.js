import { expect } from 'chai';
import { logErrors, service, settled } from '../support/app';
import { keys } from '../support/keyboard';
import { describeLooks, focusedText, show, showTabs, warnings } from './looks';

describeLooks('changing tabs', () => {
  describe('before-change', () => {
    it('is asked with both keys, and only false keeps the tab', () => {
      const view = showTabs('before-change="log.push($from + $to) && page.answer"');
      const strips = [false, undefined, 0, {}].map((answer, turn) => {
        view.page.answer = answer;
        view.header('bbca'[turn]).click();
        return view.strip();
      });
      expect([strips, view.logged()]).to.eql([['[a]bc', 'a[b]c', 'ab[c]', '[a]bc'], 'ab ab bc ca']);
    });

    it('is not asked at load, for the model, or for the selected or a disabled tab', () => {
      const view = showTabs('before-change="log.push($to) && false"', 'is-disabled="id === \'c\'"');
      view.set({ active: 'b' });
      for (const name of 'bc') view.header(name).click();
      expect([view.strip(), view.logged()]).to.eql(['a[b]c', '']);
    });

    it('gives positions for tabs without keys', () => {
      const view = show(`<kin-tabs before-change="log.push($from, $to)" on-change="log.push($key)">
        <kin-tab heading="a"></kin-tab><kin-tab heading="b"></kin-tab></kin-tabs>`);
      view.header('b').click();
      expect(view.scope.log).to.eql([0, 1, 1]);
    });

    it('lets the arrows get past a tab that it refuses', async () => {
      const view = showTabs('before-change="$to !== \'b\'"');
      view.header('a').focus();
      await keys('Right');
      expect([view.strip(), focusedText()]).to.eql(['[a]bc', 'b']);
      await keys('Right');
      expect(view.strip()).to.equal('ab[c]');
    });

    it('keeps the tab if it throws', () => {
      const errors = logErrors();
      const view = showTabs('before-change="fail()"', '', { fail: () => JSON.parse('') });
      view.header('b').click();
      expect([view.strip(), errors.length]).to.eql(['[a]bc', 1]);
    });

    describe('with a promise', () => {
      let view, answers;
      const answer = (name, how, value) => {
        answers[name][how](value);
        view.update();
        return view.strip();
      };
      beforeEach(() => {
        answers = {};
        const ask = (key) => (answers[key] = service('$q').defer()).promise;
        view = showTabs('before-change="ask($to)" on-change="log.push($key)"', '', { ask });
        view.header('b').click();
      });

      it('waits', () => {
        expect([view.strip(), view.page.active]).to.eql(['[a]bc', 'a']);
        expect([answer('b', 'resolve'), view.page.active, view.logged()]).to.eql(['a[b]c', 'b', 'b']);
      });

      it('keeps the tab for false', () => expect(answer('b', 'resolve', false)).to.equal('[a]bc'));

      it('keeps the tab for a rejection, which is no error', () => expect(answer('b', 'reject')).to.equal('[a]bc'));

      it('heeds only the newest request', () => {
        view.header('c').click();
        expect([answer('b', 'resolve'), answer('c', 'resolve'), view.logged()]).to.eql(['[a]bc', 'ab[c]', 'c']);
      });

      it('finds the tab in a list that was reloaded meanwhile', () => {
        view.update({ ids: [] });
        view.update({ ids: ['b', 'a'] });
        expect(answer('b', 'resolve')).to.equal('[b]a');
      });

      for (const [what, act, expected] of [
        ['the user goes back to the selected tab', () => view.header('a').click(), '[a]bc'],
        ['the model chooses', () => view.set({ active: 'c' }), 'ab[c]'],
        ['the tab goes', () => view.update({ ids: ['a', 'c'] }), '[a]c'],
        ['the page is left', () => view.set({ isGone: true }), ''],
      ]) {
        it(`drops the request when ${what}`, () => {
          act();
          expect([answer('b', 'resolve'), view.logged()]).to.eql([expected, '']);
        });
      }

      it('takes a native one', async () => {
        view.update({ ask: async () => true });
        view.header('c').click();
        await settled();
        view.update();
        expect(view.strip()).to.equal('ab[c]');
      });
    });
  });

  it('runs on-change for clicks and keys, once active is set, and for nothing else', async () => {
    const view = showTabs('on-change="log.push($key + page.active)"');
    view.set({ active: 'c' });
    view.update({ ids: ['a', 'b'] });
    view.header('b').click();
    expect(view.logged()).to.equal('');
    view.header('a').click();
    view.header('a').focus();
    await keys('Right');
    expect(view.logged()).to.equal('aa bb');
  });

  it('lets on-deselect and on-select read the new active, whatever made the change', () => {
    const view = showTabs('', 'on-select="log.push(\'+\' + page.active)" on-deselect="log.push(\'-\' + page.active)"');
    view.header('b').click();
    view.set({ active: 'c' });
    view.update({ ids: ['a', 'b'] });
    expect(view.logged()).to.equal('+a -b +b -c +c +b');
  });

  for (const [handler, onTabs, onTab] of [
    ['on-select', '', 'on-select="id === \'b\' && (page.active = page.instead)"'],
    ['on-deselect', '', 'on-deselect="id === \'a\' && (page.active = page.instead)"'],
    ['on-change', 'on-change="page.active = page.instead"', ''],
  ]) {
    for (const [instead, expected] of [
      ['a', '[a]bc'],
      ['c', 'ab[c]'],
    ]) {
      it(`obeys an ${handler} that sets active to ${instead}`, () => {
        const view = showTabs(onTabs, onTab, { page: { instead } });
        view.header('b').click();
        expect([view.strip(), view.page.active]).to.eql([expected, instead]);
      });
    }
  }

  it('obeys an on-select that sets active at load', () => {
    const view = showTabs('', "on-select=\"page.active = {a: 'b', b: 'c', c: 'c'}[id]\"");
    expect(view.strip()).to.equal('ab[c]');
  });

  it('runs on-select though on-deselect throws', () => {
    const errors = logErrors();
    const view = showTabs('', 'on-deselect="fail()" on-select="log.push(id)"', { fail: () => JSON.parse('') });
    view.header('b').click();
    expect([view.logged(), errors.length]).to.eql(['a b', 1]);
  });

  describe('a tab that a sorter detaches', () => {
    let view, panel, home;
    beforeEach(() => {
      view = showTabs('', '', { page: { active: 'b' } });
      panel = view.panel('b');
      home = panel.parentNode;
      panel.remove();
      view.update();
    });
    const putBack = () => {
      home.appendChild(panel);
      view.update();
      return [view.strip(), view.page.active];
    };

    it('is selected again when it is put back', () => expect(putBack()).to.eql(['ac[b]', 'b']));

    it('gives way to a choice made meanwhile', () => {
      view.header('a').click();
      expect(putBack()).to.eql(['[a]cb', 'a']);
    });
  });

  describe('warns', () => {
    it('of an activation or a hidden-content that it does not know, and takes the default', async () => {
      const view = showTabs('activation="manaul" hidden-content="{{page.fate}}"');
      view.set({ fate: ' Destroy ' });
      view.set({ fate: 'remove' });
      expect(warnings()).to.have.length(2);
      expect(warnings()[0]).to.match(/^\[kin:badvalue] <kin-tabs.* activation="manaul"\. .*automatic, manual/);
      expect(warnings()[1]).to.match(/hidden-content="remove"\. .*keep, suspend, destroy/);
      view.header('a').focus();
      await keys('Right');
      expect(view.strip()).to.equal('a[b]c');
    });

    for (const [active, key, reason] of [
      ['1', 'key="1"', /active is the string "1"\. A tab's key is the number 1/],
      [1, 'key="\'1\'"', /active is the number 1\. A tab's key is the string "1"/],
      ['0', '', /position is the number 0/],
      ['mail', 'key="mail"', /write key="'mail'"/],
    ]) {
      it(`once of active=${JSON.stringify(active)} beside <kin-tab ${key}>`, () => {
        const markup = `<kin-tabs active="page.active"><kin-tab heading="a" ${key}></kin-tab>
          <kin-tab heading="b" key="'b'" ng-if="page.hasMore"></kin-tab></kin-tabs>`;
        show(markup, { page: { active } }).set({ hasMore: true });
        expect(warnings()).to.have.length(1);
        expect(warnings()[0])
          .to.match(/^\[kin:nokey]/)
          .and.match(reason);
      });
    }

    it('of nothing while a key is only late', () => {
      showTabs('activation="{{page.later}}"', '', { page: { active: 'x' } });
      expect(warnings()).to.eql([]);
    });
  });
});
