// Each guess in src/focus/guesses, with a page where it holds and one like it where it must not.
import { expect } from 'chai';
import { findControlOf, popupOf } from '../../src/focus/guesses/popups';
import { define } from '../support/app';
import { buttons, byId, column, focused, group, keys, row, show } from '../support/keyboard';

const LINK = '<a id="link" href="#">link</a>';
const box = (style, content = LINK, more = '') => `<div style="${style}" ${more}>${content}</div>`;
const shell = (content) => box('position: relative; width: 300px; height: 40px; overflow: hidden', content);
const tile = (left, content) => box(`position: absolute; left: ${left}px; width: 100px`, content, 'class="tile"');
const farRight = (style) => box('width: 50px; overflow: auto', box(`margin-left: 300px; width: 50px; ${style}`));
const over = (style, more) => LINK + box(`position: absolute; inset: -2px; ${style}`, '', more);
const overlaid = (...cover) => box('position: relative; margin: 8px', over(...cover));

describe('a guess about what an arrow can reach', () => {
  beforeEach(() => define());

  for (const [guess, [reached, passed]] of Object.entries({
    'like tiles side by side are a rail, and like drawers are not': [
      shell(tile(-100, LINK) + tile(0, 'x')),
      shell(tile(-100, LINK) + tile(300, 'x')),
    ],
    'focus scrolls a box to what overflows it, and not to a drawer that a margin has pulled out': [
      shell(box('display: flex', box('flex: none; width: 300px', 'x') + box('flex: none; width: 200px'))),
      shell(box('display: flex', box('flex: 1', 'x') + box('flex: none; width: 200px; margin-right: -200px'))),
    ],
    'transparent buttons show on focus, unless they take no clicks': [
      box('opacity: 0'),
      box('opacity: 0; pointer-events: none'),
    ],
    'out of view, a shape leaves something, unless it is written as empty': [
      farRight('clip-path: inset(1px)'),
      farRight('clip-path: inset(0 100% 0 0)'),
    ],
    'a clear box hides nothing, and a coloured one does': [overlaid(''), overlaid('background: #0002')],
    'a gradient that fades hides nothing, and one that does not fade does': [
      overlaid('background: linear-gradient(transparent, black)'),
      overlaid('background: linear-gradient(white, black)'),
    ],
    'a tooltip goes when focus moves, and another box stays': [
      overlaid('background: black', 'role="tooltip"'),
      overlaid('background: black', 'role="status"'),
    ],
    'a field alone in a flat wrapper is drawn by an editor, unless it is in the flow there': [
      box(
        'height: 20px',
        box(
          'height: 0; overflow: hidden; position: relative',
          '<textarea id="link" style="position: absolute"></textarea>',
        ),
      ),
      box('height: 20px', box('height: 0; overflow: hidden; position: relative', '<textarea id="link"></textarea>')),
    ],
    'a field that is shrunk to a dot is drawn by its widget, and a link is not': ['input', 'a href="#"'].map((tag) =>
      box(
        '',
        `Red<${tag} id="link" style="position: absolute; width: 1px; height: 1px; padding: 0; border: 0; clip: rect(0 0 0 0)"></a>`,
      ),
    ),
  })) {
    it(guess, async () => {
      const trail = [];
      for (const markup of [reached, passed]) {
        const view = await show(column(`<div>${buttons('a')}</div>${markup}<div>${buttons('z')}</div>`), 'a');
        trail.push(await keys('Down'));
        view.destroy();
      }
      expect(trail).to.eql(['link', 'z']);
    });
  }
});

describe('a guess about popups', () => {
  beforeEach(() => define());
  const items = buttons('x') + '<br>' + buttons('y');

  for (const [what, control, section] of [
    ['that it names', 'aria-controls="section"', ''],
    ['with a role', '', 'role="menu"'],
  ]) {
    it(`takes an open section ${what} for a popup only if it floats apart from its button`, async () => {
      const trail = [];
      for (const style of ['position: absolute; margin-left: 80px', '']) {
        const view = await show(
          `<nav focus-coordinator style="position: fixed; z-index: 10; top: 50px">
            <div><button id="a" aria-expanded="true" ${control}>a</button>${box(style, items, `id="section" ${section}`)}</div>
            ${buttons('z')}
          </nav>`,
          'a',
        );
        trail.push(await keys('Down', 'Down', 'Down'));
        view.destroy();
      }
      expect(trail).to.eql(['x y y', 'x y z']);
    });
  }

  /** A layer keeps its own Tab stops, so Tab tells whether a box was taken for one. */
  for (const [guess, [layer, plain]] of Object.entries({
    'a raised box that hangs out of its parent is a popup, unless it is one of several alike': [
      box('position: absolute; z-index: 1; top: 100%', items),
      box('position: absolute; z-index: 1; top: 100%', items) + box('position: absolute', ''),
    ],
    'a menu is a popup if it floats': [box('position: absolute', items, 'role="menu"'), box('', items, 'role="menu"')],
    'a box in front of a backdrop is a dialog, and one in front of a wallpaper is not': [1, -1].map(
      (level) =>
        `<p style="position: fixed; inset: 0; margin: 0; z-index: ${level}; background: gray"></p>${box('position: fixed; z-index: 2', items)}`,
    ),
  })) {
    it(guess, async () => {
      const trail = [];
      for (const markup of [layer, plain]) {
        const view = await show(group('', buttons('a') + box('position: relative', markup)), 'x');
        trail.push(await keys('Tab'));
        view.destroy();
      }
      expect(trail).to.eql(['y', 'after']);
    });
  }

  const opener = (isOpen) => `<button id="a" aria-haspopup="true" aria-expanded="${isOpen}">a</button>`;

  it("takes a button that is expanded for a popup's control, and not one that is closed", async () => {
    const found = [];
    for (const isOpen of [true, false]) {
      const view = await show(opener(isOpen) + box('position: absolute', items, 'id="menu"'));
      found.push(findControlOf(byId('menu'))?.id);
      view.destroy();
    }
    expect(found).to.eql(['a', undefined]);
  });

  it("takes what floats after a button's wrapper for its popup, and not what stands in the flow there", async () => {
    const found = [];
    for (const style of ['position: absolute', '']) {
      const view = await show(`<div><span>${opener(true)}</span>${box(style, items, 'id="menu"')}</div>`);
      found.push(popupOf(byId('a'))?.id);
      view.destroy();
    }
    expect(found).to.eql(['menu', undefined]);
  });

  it("takes a menu that floats on body for a button's popup, and not a fixed header", async () => {
    await show(`<div><div>${opener(true)}</div></div>`);
    const found = ['role="menu"', ''].map((role) => {
      document.body.insertAdjacentHTML('beforeend', box('position: fixed; top: 0', items, `id="menu" ${role}`));
      const popup = popupOf(byId('a'));
      byId('menu').remove();
      return popup?.id;
    });
    expect(found).to.eql(['menu', undefined]);
  });

  it('takes a box with tabindex -1 for the face of a field only beside a field that opens a popup', async () => {
    const widget = (id, popup) =>
      `<span><span><b id="${id}" tabindex="-1">Red</b><input id="${id}Field" role="button" aria-haspopup="${popup}"></span></span>`;
    await show(row(buttons('a') + widget('one', true) + widget('two', false)), 'a');
    expect(await keys('Right')).to.equal('oneField');
    byId('twoField').focus();
    expect(await keys('Left')).to.equal('two');
  });
});

describe('no guess takes focus', () => {
  beforeEach(() => define());

  it('for one of two closed drawers that are alike', async () => {
    const drawer = (side, shift, more = '') =>
      `<aside class="drawer ${side}" style="position: absolute; ${side}: 0; width: 99px; transform: translateX(${shift})" ${more}>${buttons(side)}</aside>`;
    await show(shell(drawer('left', '-100%', 'focus-trap') + drawer('right', '100%')));
    expect([focused(), await keys('Tab')]).to.eql(['body', 'before']);
  });

  it('for a drawer that the page lies over, before it has slid aside and after it has slid back', async () => {
    const view = await show(
      shell(
        box('position: absolute; width: 99px', buttons('a'), 'focus-trap') +
          box('position: relative; height: 40px; background: white', '', 'ng-style="{left: left}"'),
      ),
      'before',
    );
    expect([await view.change({}), await view.change({ left: '99px' }), await view.change({ left: 0 })]).to.eql([
      'before',
      'a',
      'before',
    ]);
  });

  it('for a closed drawer in a view that is animated', async () => {
    await show(
      '<style>@keyframes arrive { from { opacity: .5 } }</style>' +
        box('animation: arrive 9s', shell(box('transform: translateX(-100%)', buttons('a'), 'focus-trap'))),
    );
    expect(focused()).to.equal('body');
  });

  it('but a trap has it at once if an animation is bringing it in, and that runs on', async () => {
    await show(
      '<style>@keyframes arrive { from { transform: scale(0) } }</style>' +
        box('animation: arrive 9s', buttons('a'), 'id="trap" focus-trap'),
    );
    expect([focused(), byId('trap').getAnimations()[0].currentTime < 4000]).to.eql(['a', true]);
  });
});

describe('a guess about records', () => {
  beforeEach(() => define());

  /** Focuses a row's Edit, reloads the list with other names, and returns what has focus. */
  async function reload(names) {
    const line = `<p ng-repeat="row in rows" id="row{{$index}}">{{row.name}} <a href="" ng-click="open()">Open</a>
      <button id="edit{{$index}}" ng-click="edit()">Edit</button></p>`;
    const rowsOf = (letters) => [...letters].map((name) => ({ name }));
    const view = await show(column(line), 'edit1', { rows: rowsOf('abc') });
    const result = await view.change({ rows: rowsOf(names) });
    view.destroy();
    return result;
  }

  it('takes a new row with the same words for the same record, and one with other words for another', async () => {
    expect([await reload('abc'), await reload('bca')]).to.eql(['edit1', 'row1']);
  });
});
