import { expect } from 'chai';
import { define, service, settled } from '../support/app';
import { buttons, byId, click, column, focused, keys, row, show } from '../support/keyboard';

describe('screens that are only hidden', () => {
  beforeEach(() => define());
  const screens = (one, two) =>
    row(buttons('a b'), `id="one" focus-root ${one}`) + row(buttons('c d'), `id="two" focus-root ${two}`);
  const style = (isShown) => `ng-style="{display: ${isShown} ? '' : 'none'}"`;

  for (const [how, markup] of Object.entries({
    'ng-show and ng-hide': screens('ng-hide="next"', 'ng-show="next"'),
    'a style': screens(style('!next'), style('next')),
    'wrappers, in a coordinator': column(
      `<div ng-hide="next">${row(buttons('a b'), 'focus-root')}</div>${buttons('z')}<div ng-show="next">${row(buttons('c d'), 'focus-root')}</div>`,
    ),
  })) {
    it(`take focus where it last was, when swapped by ${how}`, async () => {
      const view = await show(markup);
      const swap = async (next) => {
        view.update({ next });
        if (service('$$rAF').queue.length) service('$$rAF').flush();
        return view.change();
      };
      expect([focused(), await keys('Right'), await swap(true), await keys('Right')]).to.eql(['a', 'b', 'c', 'd']);
      expect([await swap(false), await swap(true)]).to.eql(['b', 'd']);
    });
  }

  it('take focus when a script shows them, with no digest', async () => {
    await show(screens('', 'hidden'));
    byId('two').hidden = false;
    await settled();
    expect(focused()).to.equal('c');
  });

  it('take focus once a trap has closed', async () => {
    const view = await show(
      `${row(buttons('a'), 'focus-root ng-if="on"')}<p ng-if="busy" focus-trap>${buttons('x')}</p>`,
      'before',
    );
    expect([
      await view.change({ busy: true }),
      await view.change({ on: true }),
      await view.change({ busy: false }),
    ]).to.eql(['x', 'x', 'a']);
  });
});

describe('focus-remember', () => {
  beforeEach(() => define());
  const rails = (name = 'focus-id="{{id}}"') =>
    row(`<button ng-repeat="id in rail" id="{{id}}" ${name}></button>`, 'ng-repeat="rail in rails track by $index"');
  const UNNAMED = rails().replace('id="{{id}}" focus-id="{{id}}"', 'title="{{id}}"');
  const home = (content = rails(), attributes = 'focus-root') =>
    column(content, `ng-if="!away" focus-remember="{{name || 'home'}}" ${attributes}`);
  const details = row(buttons('back'), 'ng-if="away" focus-root');
  const all = () => [
    ['a', 'b', 'c'],
    ['d', 'e', 'f'],
  ];
  const title = () => document.activeElement.title;

  async function leaveFromE(markup = home() + details) {
    const view = await show(markup, null, { rails: all() });
    await keys('Down', 'Right');
    await view.change({ away: true });
    return view;
  }

  it('takes a name whose value holds braces', async () => {
    const view = await show(home() + details, null, { rails: all(), name: 'search for {{x}}' });
    await keys('Down', 'Right');
    await view.change({ away: true });
    expect(await view.change({ away: false })).to.equal('e');
  });

  it('comes back to the member by its name, wherever that now is', async () => {
    const view = await leaveFromE();
    expect(
      await view.change({
        away: false,
        rails: [
          ['e', 'a'],
          ['d', 'f'],
        ],
      }),
    ).to.equal('e');
  });

  it('comes back by position if it has no name, or has gone', async () => {
    const view = await leaveFromE(home(UNNAMED) + details);
    expect([await view.change({ away: false }), title()]).to.eql(['button', 'e']);
    view.destroy();
    const named = await leaveFromE(home().replace("'home'", "'other'") + details);
    expect(await named.change({ away: false, rails: [['a'], ['d', 'x', 'f']] })).to.equal('x');
  });

  it('waits for a member that comes late, through each stand-in', async () => {
    const view = await leaveFromE();
    const trail = [await view.change({ away: false, rails: [] })];
    for (const rails of [[['a']], [['a'], ['d']], all(), [['e'], ['d', 'x']]]) trail.push(await view.change({ rails }));
    expect(trail).to.eql(['body', 'a', 'd', 'e', 'x']);
  });

  it('stops waiting once the user moves', async () => {
    const view = await leaveFromE();
    await view.change({ away: false, rails: [['a', 'b']] });
    expect([await keys('Right'), await view.change({ rails: all() })]).to.eql(['b', 'b']);
  });

  it('stops waiting for a click on the stand-in, and for focus taken elsewhere', async () => {
    for (const id of ['a', 'after']) {
      const view = await leaveFromE();
      await view.change({ away: false, rails: [['a']] });
      await click(byId(id));
      expect(await view.change({ rails: all() })).to.equal(id);
      view.destroy();
      service('kinFocus').forget();
    }
  });

  it('keeps its memory if it goes again while it is still waiting', async () => {
    const view = await leaveFromE();
    await view.change({ away: false, rails: [['a']] });
    await view.change({ away: true });
    expect(await view.change({ away: false, rails: all() })).to.equal('e');
  });

  it('takes focus back from a menu where it was only parked', async () => {
    const view = await show(row(buttons('menu') + home(rails(), ''), 'focus-root'), null, { rails: all() });
    await keys('Right', 'Down', 'Right');
    expect([await view.change({ away: true }), await view.change({ away: false, rails: [] })]).to.eql(['menu', 'menu']);
    expect(await view.change({ rails: all() })).to.equal('e');
  });

  it('takes no focus that the user had moved out, but is entered where it was left', async () => {
    const view = await show(row(buttons('menu') + home(rails(), ''), 'focus-root'), null, { rails: all() });
    await keys('Right', 'Down', 'Right');
    await click(byId('menu'));
    await view.change({ away: true });
    expect([await view.change({ away: false }), await keys('Right')]).to.eql(['menu', 'e']);
  });

  it('is where Tab enters', async () => {
    const view = await show(home(rails(), ''), 'e', { rails: all() });
    byId('before').focus();
    await view.change({ away: true });
    await view.change({ away: false });
    expect(await keys('Tab')).to.equal('e');
  });

  it('keeps each name apart, as text, until it is forgotten', async () => {
    const view = await leaveFromE();
    const visit = async (name) => [await view.change({ away: false, name }), await view.change({ away: true })][0];
    expect([await visit('__proto__'), await visit('home')]).to.eql(['a', 'e']);
    service('kinFocus').forget('other');
    expect(await visit('home')).to.equal('e');
    service('kinFocus').forget('home');
    expect(await visit('home')).to.equal('a');
  });

  it('holds only the latest 200 names', async () => {
    const view = await leaveFromE();
    const visit = async (name) => {
      for (const away of [true, false]) {
        view.update({ away, name });
        for (let turn = 0; turn < 4; turn++) await undefined;
      }
      return focused();
    };
    for (let count = 0; count < 199; count++) await visit(`a${count}`);
    expect(await visit('home')).to.equal('e');
    for (let count = 0; count < 200; count++) await visit(`b${count}`);
    expect(await visit('home')).to.equal('a');
  });
});
