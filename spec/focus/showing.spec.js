import { expect } from 'chai';
import { define } from '../support/app';
import { buttons, byId, click, focused, focusedSoon, keys, show, wait } from '../support/keyboard';

/** The styles of a closed `.box`, and of one in `.open`. */
const WAYS = {
  'a transition of visibility': ['visibility: hidden; transition: visibility .1s', 'visibility: visible'],
  'a fade, and then visibility': [
    'visibility: hidden; opacity: 0; transition: opacity .1s, visibility 0s .1s',
    'visibility: visible; opacity: 1; transition-delay: 0s',
  ],
  'a delayed visibility': ['visibility: hidden; transition: visibility 0s .1s', 'visibility: visible'],
  'a transition of all': ['visibility: hidden; opacity: 0; transition: all .1s', 'visibility: visible; opacity: 1'],
  display: ['display: none', 'display: block'],
  'opacity alone': ['opacity: 0; pointer-events: none; transition: opacity .1s', 'opacity: 1; pointer-events: auto'],
  'a slide off the screen': [
    'position: fixed; left: 0; top: 0; width: 200px; transform: translateX(-100%); transition: transform .1s',
    'transform: none',
  ],
  'a scale': ['transform: scale(0); transition: transform .1s', 'transform: none'],
  'a clip-path': ['clip-path: inset(0 0 100%); transition: clip-path .1s', 'clip-path: inset(0)'],
  'a collapse': ['max-height: 0; overflow: hidden; transition: max-height .1s', 'max-height: 100px'],
};

describe('a trap that CSS shows and hides', () => {
  beforeEach(() => define());

  for (const [way, [closed, open]] of Object.entries(WAYS)) {
    it(`takes focus and gives it back, by ${way}`, async () => {
      const view = await show(
        `<style>.box { ${closed} } .open .box { ${open} }</style>
        <div ng-class="{open: isOpen}"><div class="box" focus-trap>${buttons('a b')}</div></div>`,
        'after',
      );
      await view.change({});
      expect(focused()).to.equal('after');
      await view.change({ isOpen: true });
      expect([await focusedSoon('a'), await keys('Tab', 'Tab')]).to.eql(['a', 'b a']);
      await view.change({ isOpen: false });
      expect(await focusedSoon('after')).to.equal('after');
    });
  }

  it('follows a rule that no change to the DOM tells of', async () => {
    await show(`<style>.box { visibility: hidden } :checked + .box { visibility: visible }</style>
      <input id="switch" type="checkbox"><div class="box" focus-trap><label id="close" for="switch">x</label>${buttons('a')}</div>`);
    await click(byId('switch'));
    expect(await focusedSoon('a')).to.equal('a');
    await click(byId('close'));
    expect(await focusedSoon('switch')).to.equal('switch');
  });
});

describe('a root that CSS shows', () => {
  beforeEach(() => define());

  it('takes focus once its transition lets it, each time', async () => {
    const view = await show(`<style>.screen { transition: visibility .1s } .off { visibility: hidden }</style>
      <div class="screen" ng-class="{off: isSecond}" focus-root>${buttons('a')}</div>
      <div class="screen off" ng-class="{off: !isSecond}" focus-root>${buttons('b')}</div>`);
    expect(focused()).to.equal('a');
    await view.change({ isSecond: true });
    expect(await focusedSoon('b')).to.equal('b');
    await wait(200);
    await view.change({ isSecond: false });
    expect(await focusedSoon('a')).to.equal('a');
  });
});
