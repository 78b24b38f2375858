import { press } from 'angular-kin/testing';
import { expect } from 'chai';
import sinon from 'sinon';
import { countDigests, define, flushDeferred, logErrors, service } from '../support/app';
import { buttons, byId, click, focused, group, isUsed, keys, show } from '../support/keyboard';

const row = (content, attributes = '') => group(`direction="horizontal" ${attributes}`, content);

describe('focus keys', () => {
  let errors;
  beforeEach(() => {
    errors = logErrors();
    define({}, ['kinFocusProvider', (provider) => provider.mapKeys({ right: ['l'], red: [403], back: ['Backspace'] })]);
  });
  afterEach(() => expect(errors).to.eql([]));

  it('climb from the node until a handler does not return false', async () => {
    const heard = [];
    const handler = (name, result) => (event) => heard.push(`${name} ${event.key}`) && result;
    const scope = { pass: handler('node', false), take: handler('row') };
    await show(
      row(buttons('a:focus-keys={right:pass,left:pass,pageUp:pass} b'), 'focus-keys="{left: take}"'),
      'a',
      scope,
    );
    expect([await isUsed('Left'), await keys('Right')]).to.eql([true, 'b']);
    expect(heard).to.eql(['node ArrowLeft', 'row ArrowLeft', 'node ArrowRight']);
  });

  it('report a handler that is no function', async () => {
    await show(row(buttons('a b'), `focus-keys="{right: 'go()'}"`), 'a');
    await keys('Right');
    expect(errors.pop()).to.match(/^\[kin:badhandler\] <div .* the key "right"/);
  });

  it('call a method on its own object, and digest', async () => {
    class Player {
      plays = 0;
      play() {
        this.plays++;
      }
    }
    await show('<p id="a" focus-node focus-keys="{enter: page.player.play}">{{page.player.plays}}</p>', 'a', {
      page: { player: new Player() },
    });
    await keys('Enter');
    expect(byId('a').textContent).to.equal('1');
  });

  it('report a handler that throws', async () => {
    await show(row(buttons('a:focus-keys={right:fail} b')), 'a', { fail: sinon.stub().throws(new Error('no')) });
    expect(await keys('Right')).to.equal('a');
    expect(errors.splice(0)).to.eql(['no']);
  });

  it('are left alone with a modifier, when prevented, and while composing', async () => {
    await show(row(`<p id="wrapper">${buttons('a')}</p>${buttons('b')}`), 'a');
    expect(await keys('Control+Right', 'Meta+Right', 'Alt+Right')).to.equal('a a a');
    byId('a').dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowRight', isComposing: true, bubbles: true }));
    byId('wrapper').onkeydown = (event) => event.preventDefault();
    expect(await keys('Right')).to.equal('a');
  });

  it('start no digest unless they run an expression', async () => {
    await show(row(buttons('a:focus-keys={enter:noop} b c:on-focus-received=seen=1')), 'a');
    flushDeferred();
    const digests = countDigests();
    await keys('Right');
    flushDeferred();
    expect(digests.count).to.equal(0);
    await keys('Right');
    expect(digests.count).to.equal(1);
  });

  it("follow the provider's map, and know Back on Tizen and webOS", async () => {
    const scope = { back: sinon.spy(), red: sinon.spy() };
    await show(row(buttons('a b'), 'focus-keys="{back: back, red: red}"'), 'a', scope);
    expect(await keys('l', 'Escape', 'Backspace')).to.equal('b b b');
    // No keyboard has these keys.
    for (const code of [10009, 461, 403]) press(code);
    expect([scope.back.callCount, scope.red.callCount]).to.eql([4, 1]);
  });

  for (const tag of ['div', 'button', 'a href']) {
    it(`click <${tag} focus-node> once for Enter and once for Space`, async () => {
      const open = sinon.spy();
      await show(row(`<${tag} id="a" focus-node ng-click="open()">a</${tag.split(' ')[0]}>`), 'a', { open });
      await keys('Enter');
      expect(open.callCount).to.equal(1);
      await keys('Space');
      expect(open.callCount).to.equal(2);
    });
  }

  describe('from kinFocus.press', () => {
    it('move, click and run handlers, from inside a digest, though a button has taken focus', async () => {
      const scope = { open: sinon.spy(), got: sinon.spy(), remote: service('kinFocus') };
      await show(
        row(buttons('a b:on-focus-received=got() c:ng-click=open()')) +
          `<button id="next" ng-click="remote.press('right')">next</button>`,
        'a',
        scope,
      );
      await click(byId('next'));
      await click(byId('next'));
      expect(focused()).to.equal('c');
      expect([scope.remote.press('right'), scope.remote.press('enter')]).to.eql([false, true]);
      expect([scope.open.callCount, scope.got.callCount]).to.eql([1, 2]);
    });

    it('click a node from inside a digest', async () => {
      const scope = { open: sinon.spy(), remote: service('kinFocus') };
      const view = await show(row(buttons('a:ng-click=open()')), 'a', scope);
      view.scope.$apply("remote.press('enter')");
      await view.change();
      expect(scope.open.callCount).to.equal(1);
    });
  });

  describe('in a field', () => {
    const around = (field, direction = 'horizontal') =>
      show(group(`direction="${direction}" focus-typeahead`, buttons('a') + field + buttons('b')), 'f');

    for (const field of ['<input id="f">', '<textarea id="f"></textarea>', '<div id="f" contenteditable></div>']) {
      it(`stay in ${field} until the caret is at the edge`, async () => {
        await around(field);
        expect(await keys('a', 'b', 'Home', 'Right', 'End', 'Left', 'Right', 'Right')).to.equal('f f f f f f f b');
        expect(byId('f').value ?? byId('f').textContent).to.equal('ab');
      });
    }

    it('delete with Backspace, though that is mapped to back', async () => {
      const back = sinon.spy();
      await show(row('<input id="f">', 'focus-keys="{back: back}"'), 'f', { back });
      await keys('l', 'l', 'Backspace');
      expect([byId('f').value, back.callCount]).to.eql(['l', 0]);
    });

    it('change a slider, and leave it across its axis', async () => {
      await around('<input id="f" type="range" value="5">');
      expect(await keys('Right', 'Down')).to.equal('f b');
      expect(byId('f').value).to.equal('6');
    });

    it('change a select, and leave it across its axis', async () => {
      await around('<select id="f"><option>x</option><option>y</option></select>', 'vertical');
      expect(await keys('Down', 'Left')).to.equal('f a');
      expect(byId('f').value).to.equal('y');
    });

    it('leave a field that needs every arrow, after Escape', async () => {
      await around('<input id="f" type="number" value="12">');
      expect(await keys('Up', 'Left', 'Escape', 'Right')).to.equal('f f f b');
      expect(byId('f').value).to.equal('13');
    });
  });
});
