import { expect } from 'chai';
import { define, settled } from '../support/app';
import { buttons, byId, click, focused, group, keys, show } from '../support/keyboard';

describe('a focus-trap around an ordinary form', () => {
  beforeEach(() => define());
  const trap = (content, start) => show(`<div focus-trap="!off" focus-coordinator>${content}</div>`, start);
  const tabs = (count, key = 'Tab') => keys(...Array(count).fill(key));
  /** How many stops a field or a frame has depends on the browser. */
  const distinct = (trail) => trail.replace(/\b(\w+)( \1\b)+/g, '$1');

  it('skips tabindex="-1", and stops once in a radio group and once in a nested coordinator', async () => {
    const radio = (id, more = '') => `<input type="radio" name="r" id="${id}" ${more}>`;
    await trap(
      buttons('a b:tabindex=-1') +
        group('direction="horizontal"', buttons('c d')) +
        radio('e') +
        radio('f', 'checked') +
        radio('g'),
    );
    expect(await keys('Tab', 'Right', 'Tab', 'Tab')).to.equal('c d f a');
    expect(await tabs(3, 'Shift+Tab')).to.equal('f d a');
  });

  it('leaves Tab to the parts of a time field, and goes round after them', async () => {
    await trap(buttons('a') + '<input type="time" id="t">');
    expect(await keys('Tab', 'Tab')).to.equal('t t');
    expect(distinct(await tabs(4))).to.match(/^(t )?a t/);
  });

  for (const [where, content, trail] of [
    ['last', '@', /^frame a frame/],
    ['in the middle', '@' + buttons('z'), /^frame z a/],
  ]) {
    it(`lets Tab through a frame that comes ${where}`, async () => {
      await trap(buttons('a') + content.replace('@', '<iframe id="frame"></iframe>'));
      await new Promise((resolve) => Object.assign(byId('frame'), { onload: resolve, srcdoc: '<input>' }));
      const visited = [];
      for (let turn = 0; turn < 6; turn++) {
        await keys('Tab');
        await settled();
        visited.push(focused());
      }
      expect(distinct(visited.join(' '))).to.match(trail);
    });
  }

  it('lets Tab and a click leave a field that has been typed in', async () => {
    await trap('<input id="a"><input id="b"><input id="c">');
    expect(await keys('x', 'Tab', 'y')).to.equal('a b b');
    await click(byId('c'));
    expect(focused()).to.equal('c');
  });

  for (const tabindex of [-1, 0]) {
    it(`goes round from the trap itself, which has tabindex ${tabindex}`, async () => {
      await show(`<div id="trap" focus-trap tabindex="${tabindex}">${buttons('a b')}</div>`, 'trap');
      expect(await keys('Shift+Tab')).to.equal('b');
      byId('trap').focus();
      expect(await keys('Tab')).to.equal('a');
    });
  }

  it('lets Tab go on from a disabled button that was clicked, and from words between controls', async () => {
    await trap(buttons('a b off:disabled c') + `<p id="line">${buttons('d')} some words between ${buttons('e')}</p>`);
    byId('line').style.display = 'inline';
    const trail = [];
    for (const id of ['off', 'line']) {
      for (const key of ['Tab', 'Shift+Tab']) {
        await click(byId(id));
        trail.push(await keys(key));
      }
    }
    expect([trail.join(' '), document.querySelector('[data-kin-focus-guard]')]).to.eql(['c b e d', null]);
  });

  it('is one Tab stop again when it is switched off', async () => {
    const view = await trap(buttons('a b'));
    await view.change({ off: true });
    expect(view.findAll('[focus-trap] button').map(({ tabIndex }) => tabIndex)).to.eql([0, -1]);
    await view.change({ off: false });
    expect(await tabs(2)).to.equal('b a');
  });

  it('stands aside for a popup that opens on the body, and for nothing else there', async () => {
    await trap(buttons('a b'), 'b');
    const layer = document.body.appendChild(document.createElement('div'));
    try {
      layer.innerHTML = buttons('p q');
      await click(byId('p'));
      expect(focused()).to.equal('b');
      layer.style.cssText = 'position:fixed;top:0;right:0';
      await click(byId('p'));
      expect([focused(), await keys('Tab')]).to.eql(['p', 'q']);
      await click(byId('before'));
      expect(focused()).to.equal('b');
    } finally {
      layer.remove();
    }
  });
});

describe('Escape closes one layer', () => {
  beforeEach(() => define());
  const open = async (content) => {
    const m = {};
    const markup = `<div ng-if="!m.isClosed" focus-trap focus-keys="{ back: close }">${content}</div>`;
    await show(markup, undefined, { m, close: () => (m.isClosed = true) });
    await click(byId('toggle'));
    return m;
  };
  const dropdown = (wrapper = '', menu = '') => `<span style="position: relative" ${wrapper}>
    <button id="toggle" aria-expanded="{{!!m.isOpen}}" aria-haspopup="true" ng-click="m.isOpen = true">Edit</button>
    <span ng-if="m.isOpen" style="position: absolute; top: 100%" ${menu}>${buttons('item')}</span></span>`;

  for (const start of ['toggle', 'item']) {
    it(`first a dropdown that listens for it, from its ${start}, and then the trap`, async () => {
      const m = await open(dropdown('ng-keydown="m.isOpen = false"'));
      byId(start).focus();
      await keys('Escape');
      expect(m).to.eql({ isOpen: false });
      await keys('Escape');
      expect(m.isClosed).to.equal(true);
    });
  }

  it('the trap, if the dropdown has no use for it', async () => {
    const m = await open(dropdown());
    await keys('Escape');
    expect(m.isClosed).to.equal(true);
  });
});
