import { expect } from 'chai';
import sinon from 'sinon';
import { define } from '../support/app';
import { buttons, byId, column, hold, keys, row, send, show } from '../support/keyboard';

describe('a held key', () => {
  beforeEach(() => define({}, 'ngAria'));
  const dialog = (content) => `<div ng-if="page.isOpen" focus-trap>${content}</div>`;
  const OPENERS = {
    'a focus-node': row('<p id="a" focus-node ng-aria-disable ng-keyup="" ng-click="page.isOpen = true">a</p>'),
    'a button in a coordinator': row('<button id="a" ng-click="page.isOpen = true">a</button>'),
    'a button on a page with no coordinator yet': '<button id="a" ng-click="page.isOpen = true">a</button>',
  };

  for (const [opener, markup] of Object.entries(OPENERS)) {
    for (const [control, content] of Object.entries({
      button: '<button id="x" ng-click="act()">x</button>',
      link: '<a id="x" href="" ng-click="act()">x</a>',
      'ngAria control': '<p id="x" ng-click="act()">x</p>',
      form: '<form ng-submit="act()"><input id="x"></form>',
      handler: '<p id="x" focus-node focus-keys="{enter: act}">x</p>',
    })) {
      it(`on ${opener} does not activate the ${control} that it brings up`, async () => {
        const act = sinon.spy();
        await show(markup + dialog(content), 'a', { act, page: {} });
        expect([await hold('Enter', 3), act.callCount]).to.eql(['x x x x x', 0]);
        await keys('Enter');
        expect(act.callCount).to.equal(1);
      });
    }
  }

  it('does not click on the release of Space', async () => {
    const act = sinon.spy();
    await show(OPENERS['a focus-node'] + dialog(buttons('x:ng-click=act()')), 'a', { act, page: {} });
    expect([await hold('Space', 2), act.callCount]).to.eql(['x x x x', 0]);
  });

  it('does not open again the last trap that it has closed', async () => {
    const opener = OPENERS['a button on a page with no coordinator yet'];
    await show(opener + dialog(buttons('x:ng-click=page.isOpen=false')), 'a', { page: {} });
    await keys('Enter');
    expect(await hold('Enter', 3)).to.equal('a a a a a');
  });

  it('closes one screen with Back, and not the one behind it too', async () => {
    const page = { isOpen: true, leave: sinon.spy(), close: () => void (page.isOpen = false) };
    const content = '<button id="x" focus-keys="{back: page.close}">x</button>';
    await show(row(buttons('a') + dialog(content), 'focus-root focus-keys="{back: page.leave}"'), null, { page });
    expect([await hold('Escape', 3), page.leave.callCount]).to.eql(['a a a a a', 0]);
  });

  it('deletes one row, and not those that take its place', async () => {
    const ids = ['a', 'b', 'c'];
    const rows = '<button ng-repeat="id in ids" id="{{id}}" focus-keys="{delete: drop}"></button>';
    await show(column(rows), 'a', { ids, drop: () => ids.shift() });
    await hold('Delete', 3);
    expect(ids).to.eql(['b', 'c']);
  });

  it('goes on repeating where it has not moved focus', async () => {
    const scope = { clicked: sinon.spy(), plus: sinon.spy() };
    await show(row(buttons('a:ng-click=clicked()'), 'focus-keys="{p: plus}"'), 'a', scope);
    await hold('Enter', 2);
    await hold('p', 2);
    expect([scope.clicked.callCount, scope.plus.callCount]).to.eql([3, 3]);
  });

  it('passes over the fields that it comes to, and changes none', async () => {
    const fields = '<select id="s"><option>x<option>y</select><input id="n" type="number" value="5">';
    await show(column(`${buttons('a')}${fields}<input id="r" type="range" value="5">`), 'a');
    expect(await hold('Down', 4)).to.equal('s n r r r r');
    expect(['s', 'n', 'r'].map((id) => byId(id).value)).to.eql(['x', '5', '5']);
  });

  it('stays on a slider that it has taken to its end', async () => {
    await show(row(`<input id="r" type="range" value="98">${buttons('b')}`), 'r');
    expect([await hold('Right', 5), byId('r').value]).to.eql(['r r r r r r r', '100']);
    expect(await keys('Right')).to.equal('b');
  });

  describe('with focus-repeat', () => {
    it('moves no faster than it says, at any depth, and drops no separate press', async () => {
      const view = await show(column(row(buttons('a b c d e f')), 'data-focus-repeat="{{ms}}"'), 'a', { ms: 60000 });
      expect(await hold('Right', 3)).to.equal('b b b b b');
      expect(await keys('Right', 'Right')).to.equal('c d');
      await view.change({ ms: 0 });
      expect(await hold('Left', 2)).to.equal('c b a a');
    });

    it('moves again once the time has passed', async () => {
      await show(row(buttons('a b c d'), 'focus-repeat="300"'), 'a');
      const clock = sinon.useFakeTimers({ toFake: ['Date'], now: Date.now() });
      const trail = [];
      try {
        for (const ms of [0, 299, 1, 299, 1]) {
          clock.tick(ms);
          trail.push(await send('down', 'Right'));
        }
      } finally {
        clock.restore();
        await send('up', 'Right');
      }
      expect(trail.join(' ')).to.equal('b b c c d');
    });
  });
});
