import { expect } from 'chai';
import { animate, define, settled } from '../support/app';
import { buttons, byId, click, focused, group, keys, show } from '../support/keyboard';

const REPEATED =
  '<button ng-repeat="id in ids" id="{{id}}" class="animated" ng-disabled="off === id" focus-disabled="skip === id" ng-style="{display: hide === id ? \'none\' : \'\'}">{{id}}</button>';
const list = (attributes = '') => group(`direction="horizontal" ${attributes}`, REPEATED);
const abc = () => ({ ids: ['a', 'b', 'c'] });

describe('focus is never lost', () => {
  beforeEach(() => define());

  for (const [what, start, change, expected] of [
    ['removed', 'b', { ids: ['a', 'c'] }, 'c'],
    ['removed from the end', 'c', { ids: ['a', 'b'] }, 'b'],
    ['removed with the next', 'b', { ids: ['a'] }, 'a'],
    ['replaced with all the rest', 'b', { ids: ['x', 'y', 'z'] }, 'y'],
    ['replaced with a shorter list', 'c', { ids: ['x', 'y'] }, 'y'],
    ['swapped for another', 'b', { ids: ['a', 'x', 'c'] }, 'x'],
    ['disabled', 'b', { off: 'b' }, 'c'],
    ['skipped', 'b', { skip: 'b' }, 'c'],
    ['hidden', 'c', { hide: 'c' }, 'b'],
    ['moved', 'c', { ids: ['c', 'b', 'a'] }, 'c'],
  ]) {
    it(`when the member is ${what}`, async () => {
      const view = await show(list(), start, abc());
      expect(await view.change(change)).to.equal(expected);
      expect(byId(expected).tabIndex).to.equal(0);
    });
  }

  for (const [what, change] of [
    ['hidden by a script', (element) => (element.style.display = 'none')],
    ['removed by a script', (element) => element.remove()],
  ]) {
    it(`when a member that keys led to is ${what}`, async () => {
      await show(group('direction="horizontal"', buttons('a b c d')), 'a');
      await keys('Right', 'Right');
      change(byId('c'));
      await settled();
      expect(focused()).to.equal('d');
    });
  }

  it('when its wrapper is hidden, however many members have had focus', async () => {
    const rows = '<p ng-repeat="id in ids"><button id="b{{id}}"></button></p>';
    await show(group('direction="vertical"', rows), null, { ids: [...Array(220).keys()] });
    for (let id = 0; id < 219; id++) {
      byId(`b${id}`).focus();
      await Promise.resolve();
      byId(`b${id}`).parentNode.style.display = 'none';
      await settled();
      expect(focused()).to.equal(`b${id + 1}`);
    }
  });

  it('nor the Tab stop that it left behind', async () => {
    await show(group('direction="horizontal"', buttons('a b c')), 'a');
    await keys('Right');
    await click(byId('after'));
    byId('b').style.display = 'none';
    await settled();
    expect([byId('a').tabIndex, byId('b').tabIndex]).to.eql([0, -1]);
  });

  it('when its whole row is removed, hidden or moved', async () => {
    const row = group(
      'ng-repeat="id in rows" ng-style="{display: hide === id ? \'none\' : \'\'}" direction="horizontal"',
      '<button id="{{id}}1"></button><button id="{{id}}2"></button>',
    );
    const view = await show(group('direction="vertical"', row), 'b2', { rows: ['a', 'b', 'c', 'd'] });
    expect(await view.change({ rows: ['b', 'a', 'c', 'd'] })).to.equal('b2');
    expect(await view.change({ rows: ['a', 'c', 'd'] })).to.equal('a1');
    expect(await view.change({ hide: 'a' })).to.equal('c1');
  });

  it('when the outermost coordinator is moved', async () => {
    const view = await show(group('ng-repeat="id in ids"', '<button id="{{id}}"></button>'), 'c', abc());
    expect(await view.change({ ids: ['c', 'a', 'b'] })).to.equal('c');
  });

  it('when the list is empty for a while', async () => {
    const view = await show(list(), 'b', abc());
    await view.change({ ids: [] });
    expect(await view.change({ ids: ['x'] })).to.equal('x');
  });

  it('while ngAnimate sees the member out', async () => {
    const animation = animate();
    const view = await show(list(), 'b', abc());
    animation.start();
    view.update({ ids: ['a', 'c'] });
    animation.frames();
    await settled();
    expect([focused(), !!byId('b')]).to.eql(['c', true]);
    expect(await keys('Left')).to.equal('a');
    animation.finish();
  });

  describe('and never stolen', () => {
    it('from another element', async () => {
      const view = await show(list(), 'b', abc());
      await keys('Tab');
      expect(await view.change({ ids: ['a'] })).to.equal('after');
    });

    it('from a blank part of the page', async () => {
      const view = await show(list() + '<p id="blank">blank</p>', 'b', abc());
      await click(byId('blank'));
      expect(await view.change({ ids: ['a'] })).to.equal('body');
    });

    it('from a click that removes the member as it blurs', async () => {
      await show(
        group('', `<input id="f" ng-if="!page.done" ng-blur="page.done = true">${buttons('a')}`) +
          '<p><input id="other"></p>',
        'f',
        { page: {} },
      );
      await click(byId('other'));
      expect([focused(), byId('f')]).to.eql(['other', null]);
    });
  });

  describe('with focus-trap', () => {
    const trap = (name, content) =>
      `<div ng-if="${name}" id="${name}" focus-coordinator direction="horizontal" focus-trap>${content}</div>`;
    const page = list() + trap('one', buttons('x y:default-focused')) + trap('two', buttons('p q'));

    it('takes focus, keeps it, and gives it back', async () => {
      const view = await show(group('direction="vertical"', page), 'b', abc());
      expect(await view.change({ one: true })).to.equal('y');
      expect(await keys('Up', 'Tab', 'Tab', 'Shift+Tab', 'Left')).to.equal('y x y x x');
      await click(byId('after'));
      expect(focused()).to.equal('x');
      expect(await view.change({ one: false })).to.equal('b');
    });

    it('stacks', async () => {
      const view = await show(page, 'b', abc());
      await view.change({ one: true });
      await keys('Left');
      expect(await view.change({ two: true })).to.equal('p');
      expect(await view.change({ two: false })).to.equal('x');
      await view.change({ two: true });
      expect(await view.change({ one: false })).to.equal('p');
      expect(await view.change({ two: false })).to.equal('b');
    });

    it('hands on its way back when another replaces it', async () => {
      const view = await show(page, 'b', abc());
      await view.change({ one: true });
      expect(await view.change({ one: false, two: true })).to.equal('p');
      expect(await view.change({ two: false })).to.equal('b');
    });

    it('hands it on through any number of traps', async () => {
      const view = await show(page, 'b', abc());
      for (let turn = 0; turn < 40; turn++) await view.change({ one: turn % 2 === 0, two: turn % 2 === 1 });
      expect(await view.change({ two: false })).to.equal('b');
    });

    for (const [where, markup] of [
      ['a coordinator', page],
      ['the page', REPEATED + trap('one', buttons('x'))],
    ]) {
      it(`gives focus to a neighbour in ${where} if its opener has gone`, async () => {
        const view = await show(markup, 'b', abc());
        await view.change({ one: true });
        await view.change({ ids: ['a', 'c'] });
        expect(await view.change({ one: false })).to.equal('c');
      });
    }

    it('opens and closes with ng-show, and holds focus itself while it is empty', async () => {
      const view = await show(`<div id="trap" focus-trap ng-show="on">${REPEATED}</div>`, 'before');
      expect(await view.change({ on: true })).to.equal('trap');
      expect(await keys('Tab')).to.equal('trap');
      expect(await view.change(abc())).to.equal('a');
      expect(await view.change({ on: false })).to.equal('before');
    });
  });

  describe('with focus-root', () => {
    it('takes focus when it appears', async () => {
      const view = await show(list('focus-root ng-if="on"'), 'before', abc());
      expect(await view.change({ on: true })).to.equal('a');
    });

    it('takes focus when its members come, and takes arrows while nothing has focus', async () => {
      const view = await show(list('focus-root'));
      expect(await view.change(abc())).to.equal('a');
      await keys('Right');
      byId('b').blur();
      await settled();
      expect([focused(), await keys('Down')]).to.eql(['body', 'b']);
    });

    it('leaves focus with a user who has gone elsewhere meanwhile', async () => {
      const view = await show(list('focus-root'), 'after');
      expect(await view.change(abc())).to.equal('after');
    });
  });
});
