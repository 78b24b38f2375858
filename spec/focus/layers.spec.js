// Popups as other libraries make them. spec/other-widgets plays the real ones.
import { expect } from 'chai';
import sinon from 'sinon';
import { define, settled } from '../support/app';
import { buttons, byId, click, column, focused, focusedSoon, group, keys, row, show, wait } from '../support/keyboard';

const BACKDROP = '<div style="position: fixed; inset: 0; z-index: 10; background: #0008"></div>';
const ON_TOP = 'position: fixed; top: 100px; left: 0; z-index: 20; background: white';

describe("another library's dialog under a root", () => {
  beforeEach(() => define());

  const open = async (dialog) => {
    const view = await show(`<div focus-root>${buttons('opener other')}<div ng-if="isOpen">${dialog}</div></div>`);
    await view.change({ isOpen: true });
    byId('a').focus();
    await settled();
    return view;
  };

  for (const [what, dialog] of Object.entries({
    'aria-modal': `<div role="dialog" aria-modal="true" style="${ON_TOP}">${buttons('a b c')}</div>`,
    'a role, covering the screen': `<div role="dialog" style="position: fixed; inset: 0; padding: 100px 0">${buttons('a b c')}</div>`,
    'no role, before a backdrop': `${BACKDROP}<div style="${ON_TOP}">${buttons('a b c')}</div>`,
  })) {
    it(`keeps its Tab stops, and arrows do not leave it, with ${what}`, async () => {
      await open(dialog);
      expect(await keys('Tab', 'Tab', 'Shift+Tab')).to.equal('b c b');
      expect(await keys('Up', 'Left', 'Left', 'Up', 'Home')).to.equal('b a a a a');
    });
  }

  it('keeps the focus that it takes before it fades in, and loses it once it has faded out', async () => {
    const view = await open(
      `<div role="dialog" style="${ON_TOP}" ng-style="{opacity: isIn ? 1 : 0}">${buttons('a b')}</div>`,
    );
    expect([focused(), await view.change({ isIn: true }), await view.change({ isIn: false })]).to.eql([
      'a',
      'a',
      'opener',
    ]);
  });

  it('gives focus back to its opener if the library does not', async () => {
    const view = await open(`<div role="dialog" style="${ON_TOP}">${buttons('a b')}</div>`);
    expect(await view.change({ isOpen: false })).to.equal('opener');
  });
});

describe('a script that works against us does not freeze the page', () => {
  beforeEach(() => define());

  it('when it holds focus in a dialog of its own, beside a trap', async () => {
    const view = await show(`<div ng-if="isOpen" focus-trap>${buttons('a b')}</div>`, 'before');
    const enforce = sinon.spy(({ target }) => target.id !== 'before' && byId('before').focus());
    document.addEventListener('focusin', enforce);
    await view.change({ isOpen: true });
    await wait(100);
    document.removeEventListener('focusin', enforce);
    expect([focused(), enforce.callCount < 20]).to.eql(['before', true]);
  });

  it('when it hides each member that gets focus, and shows the other', async () => {
    const view = await show(row(buttons('a b')));
    const swap = ({ target }) =>
      view.findAll('[focus-coordinator] button').forEach((one) => (one.hidden = one === target));
    document.addEventListener('focusin', swap);
    byId('a').focus();
    await wait(50);
    document.removeEventListener('focusin', swap);
    expect(await focusedSoon(byId('a').hidden ? 'b' : 'a')).to.be.oneOf(['a', 'b']);
  });
});

describe('a dropdown in a bar', () => {
  beforeEach(() => define());

  for (const [what, toggle, menu] of [
    ['ARIA states', 'aria-haspopup="true" aria-expanded="{{!!isOpen}}"', ''],
    ['a role', 'aria-expanded="{{!!isOpen}}"', 'role="menu"'],
    ['nothing but its layout', '', ''],
  ]) {
    describe(`known by ${what}`, () => {
      beforeEach(async () => {
        await show(
          row(`${buttons('a')}<span style="position: relative">
            <button id="toggle" ng-click="isOpen = !isOpen" ${toggle}>Edit</button>
            <div ng-show="isOpen" ${menu} style="position: absolute; top: 100%; left: 0; z-index: 1000; width: 20px">
              ${buttons('cut copy')}
            </div></span>${buttons('z')}`),
          'toggle',
        );
        await keys('Enter');
      });

      it('has Tab go through its items', async () => {
        expect(await keys('Tab', 'Tab', 'Shift+Tab', 'Shift+Tab')).to.equal('cut copy cut toggle');
      });

      it('has Down and Up go through its items', async () => {
        expect(await keys('Down', 'Down', 'Down', 'Up', 'Up')).to.equal('cut copy copy cut toggle');
      });

      it('has Right and Left go along the bar', async () => {
        expect(await keys('Right', 'Left', 'Down', 'Left')).to.equal('z toggle cut a');
      });
    });
  }
});

describe('where focus returns', () => {
  beforeEach(() => define());

  const table = (cell) =>
    `<table focus-coordinator direction="grid"><tr ng-repeat="row in rows" ng-init="n = $index">
      <td><button id="pick{{n}}">pick</button></td><td>${cell}</td><td><button id="drop{{n}}">drop</button></td>
    </tr></table>`;
  const EDITOR = `<input id="editor" ng-if="row.isOpen" ng-keydown="$event.keyCode === 13 && (row.isOpen = false)">`;

  for (const [what, cell, expected] of [
    [
      'the same cell',
      `<button id="edit{{n}}" ng-if="!row.isOpen" ng-click="row.isOpen = true">edit</button>${EDITOR}`,
      'edit1',
    ],
    [
      'its hidden button',
      `${EDITOR}<button id="edit{{n}}" ng-hide="row.isOpen" ng-click="row.isOpen = true">edit</button>`,
      'edit1',
    ],
    ['the same row', EDITOR, 'drop1'],
  ]) {
    it(`is ${what} when a cell's editor closes`, async () => {
      const rows = [{}, { isOpen: true }, {}];
      await show(table(cell), 'editor', { rows });
      expect([await keys('Enter'), rows[1].isOpen]).to.eql([expected, false]);
    });
  }

  it("is the cell's text after Tab has left its editor, which closed meanwhile", async () => {
    const cell = `<b id="text" ng-if="!m.isOpen" focus-node>b</b><input id="editor" ng-if="m.isOpen" ng-blur="m.isOpen = false">`;
    await show(column(buttons('a') + cell), 'editor', { m: { isOpen: true } });
    expect(await keys('Tab', 'Shift+Tab')).to.equal('after text');
  });

  const VIEWS = `<main ng-if="!m.isOpen">${buttons('a b')}<button id="open" ng-click="m.isOpen = true">Open</button></main>
    <main ng-if="m.isOpen">${buttons('back edit delete')}</main>${buttons('toast')}`;

  it('is the first control of a view that replaces another, whichever stands in the same place', async () => {
    await show(group('direction="none"', VIEWS), 'open', { m: {} });
    expect(await keys('Enter')).to.equal('back');
  });

  it('is the same control of the same row when a list reloads', async () => {
    const line = `<p ng-repeat="row in rows"><a ng-if="row.hasLink" href="">a</a>
      <button id="edit{{$index}}" ng-click="edit()">e</button><button id="drop{{$index}}" ng-click="drop()">d</button></p>`;
    const view = await show(column(line), 'edit1', { rows: [{ hasLink: true }, {}, {}] });
    expect(await view.change({ rows: [{}, {}, {}] })).to.equal('edit1');
  });

  it('is left to the browser after a click on a page without arrows, so that Space presses nothing', async () => {
    await show(group('direction="none"', VIEWS), undefined, { m: {} });
    await click(byId('open'));
    expect([focused(), await keys('Tab')]).to.eql(['body', 'back']);
  });

  it('is the same row when the editor was the last member in it', async () => {
    const rows = `<p>${buttons('a')}<input id="editor" ng-if="!isDone"></p><p>${buttons('b')}</p>`;
    const view = await show(column(rows), 'editor');
    expect(await view.change({ isDone: true })).to.equal('a');
  });

  for (const [where, wrap] of [
    ['on a plain page', (markup) => markup],
    ['in a coordinator', (markup) => group('', markup)],
  ]) {
    for (const hiding of ['ng-if', 'ng-show']) {
      it(`is the menu's button after a dialog that an item opened, ${where}, with ${hiding}`, async () => {
        await show(
          wrap(`${buttons('a')}<span style="position: relative">
            <button id="toggle" aria-haspopup="true" aria-expanded="{{m.is === 'menu'}}" ng-click="m.is = 'menu'">Edit</button>
            <div ${hiding}="m.is === 'menu'" role="menu" style="position: absolute; top: 100%; z-index: 1000">
              <button id="item" ng-click="m.is = 'dialog'">Delete</button>
            </div></span>${buttons('z')}
            <div ng-if="m.is === 'dialog'" focus-trap><button id="close" ng-click="m.is = ''">Close</button></div>`),
          undefined,
          { m: {} },
        );
        await click(byId('toggle'));
        await click(byId('item'));
        expect([focused(), await keys('Enter')]).to.eql(['close', 'toggle']);
      });
    }
  }
});

describe('two traps, one in the other, that are built at once', () => {
  beforeEach(() => define());

  it('leave focus to the inner one, then the outer one, then the opener', async () => {
    const view = await show(
      `<div ng-if="outer" focus-trap>${buttons('a')}<div ng-if="inner" focus-trap>${buttons('b c')}</div>${buttons('d')}</div>`,
      'after',
    );
    expect([await view.change({ outer: true, inner: true }), await keys('Tab', 'Tab', 'Shift+Tab')]).to.eql([
      'b',
      'c b c',
    ]);
    expect(await view.change({ inner: false })).to.be.oneOf(['a', 'd']);
    expect(await view.change({ outer: false })).to.equal('after');
  });
});
