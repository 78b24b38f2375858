import { expect } from 'chai';
import { define, service, settled } from '../support/app';
import { atRest, buttons, byId, click, focused, keys, row, show } from '../support/keyboard';
import { compileInto, component, load } from '../support/shadows';

describe('focus in shadow roots', () => {
  beforeEach(() => define());

  it('leaves a field in an open one its keys', async () => {
    await show(row(buttons('a') + component('<input id="f">', 'id="host"') + buttons('b'), 'focus-typeahead'), 'a');
    expect(await keys('Right', 'b', 'Space', 'Home', 'Right', 'End', 'Right')).to.equal('f f f f f f b');
    expect(byId('host').root.firstChild.value).to.equal('b ');
  });

  it('leaves a closed one every key', async () => {
    await show(row(buttons('a') + component('<input>', 'id="host"', 'closed') + buttons('b')), 'a');
    expect(await keys('Tab', 'x', 'Home', 'y', 'End')).to.equal('host host host host host');
    expect(byId('host').root.firstChild.value).to.equal('yx');
  });

  it('finds members in the order on screen, through slots, and as they come and go', async () => {
    const inside = `${buttons('b')}<slot name="late"></slot><slot></slot>`;
    await show(row(buttons('a') + component(inside, 'id="host"', 'open', buttons('d c:slot=late'))), 'a');
    expect(await keys('Right', 'Right', 'Right', 'Left', 'Left')).to.equal('b c d c b');
    const { root } = byId('host');
    root.append(Object.assign(document.createElement('button'), { id: 'e' }));
    root.firstChild.remove();
    await settled();
    expect([focused(), await keys('End')]).to.eql(['c', 'e']);
  });

  it('finds the members of a component that is defined later', async () => {
    const tag = `x-late-${Date.now()}`;
    await show(row(`${buttons('a')}<${tag}></${tag}>${buttons('c')}`), 'a');
    customElements.define(
      tag,
      class extends customElements.get('x-open') {
        getAttribute = (name) => (name === 'inside' ? buttons('b') : super.getAttribute(name));
      },
    );
    await settled();
    expect(await keys('Right', 'Right')).to.equal('b c');
  });

  it('runs a coordinator that is compiled into one, and follows focus inside it', async () => {
    const view = await show(component('', 'id="host"'));
    const { root } = byId('host');
    await compileInto(root, row(buttons('a b c:ng-if=!off')), view.scope);
    byId('before').focus();
    expect(await keys('Tab', 'Right', 'Tab', 'Shift+Tab')).to.equal('a b after b');
    await click(root.getElementById('c'));
    expect(root.querySelector('button.kin-focused').id).to.equal('c');
    expect(await view.change({ off: true })).to.equal('b');
  });

  it('follows Tab through a slot, and within the outer of two', async () => {
    const inner = component(`${buttons('a b')}<slot></slot>${buttons('e')}`, '', 'open', buttons('c d'));
    await show(`<div focus-trap>${component(inner + buttons('f'), 'id="host"')}</div>`);
    const { root } = byId('host');
    const marked = () => [root, root.firstChild.root].flatMap((at) => [...at.querySelectorAll('button.kin-focused')]);
    const trail = [];
    for (let presses = 0; presses < 5; presses++) {
      await keys('Tab');
      trail.push(...marked().map(({ id }) => id));
    }
    expect(trail.join('')).to.equal('bcdef');
  });

  it('runs a trap that is compiled into one', async () => {
    const view = await show(component('', 'id="host"'), 'before');
    await compileInto(byId('host').root, `<div focus-trap="!off">${buttons('a b')}</div>`, view.scope);
    expect([focused(), await keys('Tab', 'Tab', 'Shift+Tab')]).to.eql(['a', 'b a b']);
    expect(await view.change({ off: true })).to.equal('before');
  });
});

describe('focus in frames', () => {
  beforeEach(() => define());
  const inFrame = () => byId('frame').contentDocument.activeElement.id;
  async function keysInFrame(...names) {
    const trail = [];
    for (const name of names) trail.push((await keys(name)) && inFrame());
    return trail.join(' ');
  }

  for (const [when, beforeAttaching] of [
    ['at once', undefined],
    ['later', settled],
  ]) {
    it(`runs a coordinator that is compiled, and put into one ${when}`, async () => {
      const view = await show('<iframe id="frame"></iframe>');
      await load(byId('frame'), '');
      const { body } = byId('frame').contentDocument;
      const element = await compileInto(
        body,
        row(`${buttons('a b:ng-if=!off')}<input id="c">`),
        view.scope,
        beforeAttaching,
      );
      element.firstChild.focus();
      expect(await keysInFrame('Right', 'Right', 'x', 'Left', 'Left')).to.equal('b c c c b');
      await view.change({ off: true });
      expect(inFrame()).to.equal('c');
      expect([service('kinFocus').press('left'), inFrame()]).to.eql([true, 'a']);
      expect([service('kinFocus').focus('c'), inFrame()]).to.eql([true, 'c']);
    });
  }

  for (const [alignment, inner] of [
    ['start', 250],
    ['center', 125],
  ]) {
    for (const behavior of ['auto', 'smooth']) {
      it(`aligns a member at the ${alignment} of one, with ${behavior} scrolling, and only shows it outside`, async () => {
        const view = await show(`<div id="page" style="height:200px;overflow:auto">
          <iframe id="frame" style="display:block;height:300px;border:0;margin:100px 0 900px"></iframe></div>`);
        await load(byId('frame'), '');
        const { body } = byId('frame').contentDocument;
        body.style.margin = 0;
        const list = await compileInto(
          body,
          `<div focus-coordinator direction="vertical" focus-scroll="${alignment}"
                style="height:300px;overflow:auto;scroll-behavior:${behavior}">
            <div id="a" focus-node style="height:250px"></div>
            <div id="b" focus-node style="height:50px;margin-bottom:900px"></div>
          </div>`,
          view.scope,
        );
        list.firstElementChild.focus({ preventScroll: true });
        service('kinFocus').press('down');
        expect(list.scrollTop).to.equal(behavior === 'smooth' ? 0 : inner);
        expect([await atRest(() => list.scrollTop), byId('page').scrollTop]).to.eql([inner, Math.max(200 - inner, 0)]);
      });
    }
  }

  it("runs a trap in one, which holds that frame's focus only", async () => {
    const view = await show('<iframe id="frame"></iframe>');
    await load(byId('frame'), buttons('outside'));
    await compileInto(byId('frame').contentDocument.body, `<div focus-trap>${buttons('a b')}</div>`, view.scope);
    expect([inFrame(), await keysInFrame('Tab', 'Tab')]).to.eql(['a', 'b a']);
    await click(byId('after'));
    await settled();
    expect(focused()).to.equal('after');
  });

  it('lets arrows out of one that is a member, unless they are needed there', async () => {
    await show(row(`${buttons('a')}<iframe id="frame"></iframe>${buttons('b')}`), 'a');
    await load(byId('frame'), '<input value="x">');
    expect(await keys('Right', 'Right', 'Left')).to.equal('frame b frame');
    const input = byId('frame').contentDocument.querySelector('input');
    input.focus();
    input.setSelectionRange(0, 0);
    expect(await keys('Right', 'Right')).to.equal('frame b');
  });
});
