import { press } from 'angular-kin/testing';
import { expect } from 'chai';
import { define } from '../support/app';
import { buttons, byId, column, focused, group, keys, show } from '../support/keyboard';

const LINK = '<a id="link" href="#">link</a>';
const between = (markup) => `<div>${buttons('a')}</div>${markup}<div>${buttons('z')}</div>`;

describe('an arrow', () => {
  beforeEach(() => define());

  const UNSEEN = {
    'a drawer that is moved off screen': `<div style="position: fixed; left: 0; width: 200px; transform: translateX(-100%)">${LINK}</div>`,
    'a drawer beyond the right edge': `<div style="position: fixed; left: 100%; width: 200px">${LINK}</div>`,
    'a drawer that a margin pulls out': `<div style="width: 200px; margin-left: -300px">${LINK}</div>`,
    'a link that is put far to the left': '<a id="link" href="#" style="position: absolute; left: -9999px">link</a>',
    'a link under a fixed screen that covers part of the page': `<div style="margin: 40px 0 0 200px">${LINK}</div><div style="position: fixed; inset: 0 0 0 150px; background: white"></div>`,
    'a link of no size': '<a id="link" href="#"></a>',
    'a collapsed section': `<div style="height: 0; overflow: hidden">${LINK}</div>`,
    'a dialog that has faded out': `<div style="opacity: 0; pointer-events: none">${LINK}</div>`,
  };
  for (const [what, markup] of Object.entries(UNSEEN)) {
    it(`passes over ${what}`, async () => {
      const view = await show(group('direction="{{way}}"', between(markup)), 'a', { way: 'vertical' });
      expect(await keys('Down', 'Up')).to.equal('z a');
      await view.change({ way: 'spatial' });
      expect(await keys('Left', 'Right', 'Down', 'Up')).to.equal('a a z a');
    });
  }

  const SEEN = {
    'a member that is scrolled out of view': `<div style="height: 30px; overflow: auto"><p style="height: 90px; margin: 0"></p>${LINK}</div>`,
    'a member under a sticky header': `<div style="position: sticky; top: 0; height: 40px; margin-bottom: -40px; background: white"></div>${LINK}`,
    'a member that can be scrolled out from under a fixed bar': `<p style="height: 150px"></p>${LINK}<div style="position: fixed; inset: 150px 0 0; background: white"></div><p style="height: 3000px"></p>`,
    'a link around a floated picture':
      '<a id="link" href="#"><span style="float: left; width: 20px; height: 20px"></span></a>',
    'a button that is transparent until it has focus': '<button id="link" style="opacity: 0">x</button>',
    'a checkbox that its label draws':
      '<label><input id="link" type="checkbox" style="position: absolute; left: -9999px">Agree</label>',
  };
  for (const [what, markup] of Object.entries(SEEN)) {
    it(`reaches ${what}`, async () => {
      await show(column(between(markup)), 'a');
      expect(await keys('Down')).to.equal('link');
    });
  }

  it('does not go behind a backdrop, though nothing has a role', async () => {
    await show(
      group(
        '',
        `${LINK}<div style="position: fixed; inset: 0; background: #0008"><p style="margin-top: 200px">${buttons('a b')}</p></div>`,
      ),
      'a',
    );
    expect(await keys('Up', 'Right', 'Up', 'Home')).to.equal('a b b a');
  });

  it('does not go on behind a backdrop that has come up since the last arrow', async () => {
    const backdrop = `<div ng-show="isOpen" style="position: fixed; inset: 0; background: #0008">${buttons('ok')}</div>`;
    const view = await show(column(buttons('a b c') + backdrop), 'a');
    press('ArrowDown');
    view.update({ isOpen: true });
    await Promise.resolve();
    press('ArrowDown');
    expect(focused()).to.equal('ok');
  });

  it('goes where focus-left names, though that slides in only once it has focus', async () => {
    await show(group('', UNSEEN['a drawer that is moved off screen'] + buttons('a:focus-left=link')), 'a');
    expect(await keys('Left')).to.equal('link');
  });
});

describe('an arrow keeps to its heading', () => {
  beforeEach(() => define());
  const lines = (ids) => buttons(ids).replaceAll('<button', '<button style="display: block; height: 30px"');

  it('into a tall group that remembers a member higher up', async () => {
    const side = `<div style="width: 60px"><p style="height: 60px; margin: 0"></p>${lines('start')}</div>`;
    await show(group('style="display: flex"', side + column(lines('a b c d e f'))), 'a');
    byId('start').focus();
    expect(await keys('Down')).to.be.oneOf(['start', 'd', 'e', 'f']);
    byId('a').focus();
    byId('start').focus();
    expect(await keys('Right')).to.equal('a');
  });

  it('to a small control between two wide ones', async () => {
    const wide = (id) => `<button id="${id}" style="display: block; width: 100%">${id}</button>`;
    await show(group('', wide('a') + buttons('b') + wide('c')), 'a');
    expect(await keys('Down', 'Down', 'Up', 'Up')).to.equal('b c b a');
  });

  it('through a scrolling list before the button below it', async () => {
    await show(group('', `<div style="height: 70px; overflow: auto">${lines('a b c d e f')}</div>${lines('z')}`), 'a');
    expect(await keys(...Array(7).fill('Down'))).to.equal('b c d e f z z');
    expect(await keys(...Array(6).fill('Up'))).to.equal('f e d c b a');
  });
});
