import { expect } from 'chai';
import sinon from 'sinon';
import { countWatchers, define, service, settled } from '../support/app';
import { at, buttons, byId, click, column, focused, isUsed, keys, row, show } from '../support/keyboard';

describe('focus-left, focus-right, focus-up and focus-down', () => {
  beforeEach(() => define());

  it('send an arrow from a member to a name, or nowhere', async () => {
    await show(
      row(buttons('a:focus-right=c b c:data-focus-down={{to}} d:x-focus-left=none')) +
        row(buttons('e f'), 'focus-id="next"'),
      'a',
      { to: 'next' },
    );
    expect([await keys('Right', 'Right', 'Left'), await isUsed('Left')]).to.eql(['c d d', true]);
    byId('c').focus();
    expect(await keys('Down')).to.equal('e');
  });

  it('on a coordinator apply only when the arrow would leave it', async () => {
    await show(row(buttons('a') + row(buttons('b c'), 'focus-right="a" focus-left="none"') + buttons('d')), 'b');
    expect(await keys('Left', 'Right', 'Right')).to.equal('b c a');
  });

  for (const target of ['missing', 'off', 'gone', '']) {
    it(`give way to the usual move for "${target}"`, async () => {
      await show(row(`<button id="a" focus-right="${target}"></button>${buttons('b off:disabled gone:hidden')}`), 'a');
      expect(await keys('Right')).to.equal('b');
    });
  }

  it('take a name as text, prefer focus-id to id, and take the nearest', async () => {
    const line = (id) =>
      row(
        `<button id="${id}1" focus-right='a"] b'></button><button id='a"] b' focus-id="x"></button><button id="${id}3" focus-id='a"] b'></button>`,
      );
    await show(column(line('p') + line('q')), 'q1');
    expect(await keys('Right')).to.equal('q3');
  });

  it('never leave a trap', async () => {
    await show(
      row(
        `${buttons('out')}<div focus-trap direction="horizontal" focus-left="out">${buttons('a:focus-right=out b')}</div>`,
        'focus-down="out"',
      ),
    );
    expect(await keys('Left', 'Down', 'Right')).to.equal('a a b');
  });

  it('are offered to beforeMove', async () => {
    const view = await show(row(buttons('a:focus-right=c b c')), 'a');
    view.controller('focusCoordinator').beforeMove.once((move) => move.to.id === 'c' && move.cancel());
    expect(await keys('Right', 'Right')).to.equal('a c');
  });
});

describe('focus-enter', () => {
  beforeEach(() => define());
  const line = (ids, attributes, shift = 0) =>
    row(
      ids.map((id, index) => at(id, index * 50 + shift, 0, 40, 20, id === 'e' ? 'default-focused' : '')).join(''),
      `${attributes} style="position:relative;height:20px;width:200px;overflow:hidden"`,
    );

  for (const [value, expected] of [
    ['memory', 'e f c f'],
    ['nearest', 'f g c f'],
    ['default', 'e f c e'],
  ]) {
    it(`="${value}" enters at ${expected}`, async () => {
      await show(column(line(['a', 'b', 'c'], '') + line(['d', 'e', 'f', 'g'], `focus-enter="${value}"`)), 'c');
      expect(await keys('Down', 'Right', 'Up', 'Down')).to.equal(expected);
    });
  }

  it('="nearest" goes by the screen, passes over what is disabled or out of sight, and leaves Tab to memory', async () => {
    await show(
      column(
        line(['a', 'b'], 'focus-enter="nearest"', 300).replace('200px', '400px') +
          line(['c', 'd', 'e', 'f', 'g', 'h', 'i'], 'focus-enter="nearest"'),
      ),
      'a',
    );
    byId('f').disabled = true;
    expect(await keys('Down', 'Left', 'Tab', 'Shift+Tab')).to.equal('e d after d');
  });

  it('="default" finds a default at any depth', async () => {
    await show(row(buttons('z') + column(line(['a', 'b'], '') + line(['d', 'e'], ''), 'focus-enter="default"')), 'd');
    expect(await keys('Left', 'Right')).to.equal('z e');
  });
});

describe('focus-hover', () => {
  beforeEach(() => define());
  const items = Array.from({ length: 9 }, (_, index) => at(`i${index}`, 0, index * 40, 40, 40)).join('');
  const list = (attributes) =>
    row(column(items, 'id="list" style="position:relative;height:100px;overflow:auto"'), attributes);

  async function pointAt(id, offset = 5) {
    const { left, top } = byId(id).getBoundingClientRect();
    await window.realInput('mouse', 'move', left + offset, top + offset);
    await settled();
    return focused();
  }

  it('focuses a member under a moving pointer, at any depth, without scrolling', async () => {
    await show(list('focus-hover'), 'i0');
    expect([await pointAt('i2'), byId('list').scrollTop]).to.eql(['i2', 0]);
  });

  it('leaves focus with the keys while content scrolls under a resting pointer', async () => {
    await show(list('focus-hover'), 'i0');
    let last;
    byId('list').addEventListener('mousemove', (event) => (last = event));
    await pointAt('i1');
    await keys('Down', 'Down', 'Down');
    // As old browsers do after a scroll.
    document.elementFromPoint(last.clientX, last.clientY).dispatchEvent(new MouseEvent('mousemove', last));
    await new Promise(requestAnimationFrame);
    expect([focused(), await pointAt('i3', 9)]).to.eql(['i4', 'i3']);
  });

  it('follows an interpolated switch, and respects a trap, a pause and a disabled member', async () => {
    const view = await show(`${list('focus-hover="{{on}}"')}<p ng-if="busy" focus-trap>${buttons('x')}</p>`, 'i0', {
      on: false,
    });
    const trail = [await pointAt('i1', 1)];
    await view.change({ on: true, busy: true });
    trail.push(await pointAt('i1', 2));
    await view.change({ busy: false });
    const resume = service('kinFocus').pause();
    trail.push(await pointAt('i1', 3));
    resume();
    byId('i2').setAttribute('disabled', '');
    trail.push(await pointAt('i2'), await pointAt('i1', 4));
    expect(trail).to.eql(['i0', 'x', 'i0', 'i0', 'i1']);
  });
});

describe('kinFocus', () => {
  beforeEach(() => define());

  it('focuses a member, a coordinator or a lone node by name, and says whether it could', async () => {
    await show(
      `${column(row(buttons('a b:focus-id=7 off:disabled'), 'id="top"') + buttons('c'))}<p id="lone" focus-node></p>`,
    );
    const attempt = (name) => `${service('kinFocus').focus(name)} ${focused()}`;
    expect([7, 'c', 'top', 'lone', 'off', 'b', 'before', '#c', '', undefined].map(attempt).join(', ')).to.equal(
      `true b, true c, true b, true lone${', false lone'.repeat(6)}`,
    );
  });

  it('focuses what has only just been built, and nothing outside a trap', async () => {
    const view = await show(`${row(buttons('a'))}<p ng-if="on" focus-trap>${buttons('x y')}</p>`, 'a');
    view.update({ on: true });
    expect([service('kinFocus').focus('y'), service('kinFocus').focus('a'), await view.change()]).to.eql([
      true,
      false,
      'y',
    ]);
  });

  it('focuses during the first digest, though a trap has yet to be hidden', async () => {
    const markup = `<p focus-trap ng-show="on">${buttons('x')}</p>${row(buttons('a b'))}<i ng-if="true" ng-init="go()"></i>`;
    await show(markup, null, { go: () => service('kinFocus').focus('b') });
    expect(focused()).to.equal('b');
  });

  it('leaves keys to the page until every pause has ended', async () => {
    const back = sinon.spy();
    await show(row(buttons('a b'), 'focus-keys="{back: back}"'), 'a', { back });
    const [one, two] = [service('kinFocus').pause(), service('kinFocus').pause()];
    one();
    one();
    expect([await isUsed('Right'), await keys('Escape'), service('kinFocus').press('right'), back.callCount]).to.eql([
      false,
      'a',
      false,
      0,
    ]);
    two();
    expect(await keys('Right')).to.equal('b');
  });

  it('lets focus out of a trap while it is paused, and brings it back', async () => {
    await show(`<p focus-trap>${buttons('a b')}</p>`, 'b');
    const resume = service('kinFocus').pause();
    await click(byId('before'));
    expect(focused()).to.equal('before');
    resume();
    await settled();
    expect(focused()).to.equal('b');
  });
});

describe('the attributes for TV apps', () => {
  beforeEach(() => define());

  it('add no watcher', async () => {
    await show(row(buttons('a')));
    const plain = countWatchers();
    await show(
      row(
        buttons('b:focus-id=x c:focus-left=x'),
        'focus-scroll="center" focus-remember="x" focus-enter="nearest" focus-hover focus-repeat="9"',
      ),
    );
    expect(countWatchers()).to.equal(plain * 2);
  });
});
