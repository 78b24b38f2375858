import { expect } from 'chai';
import { define } from '../support/app';
import { atRest, buttons, byId, click, focused, isUsed, keys, row, show } from '../support/keyboard';

const VIEW = 200;
const BOX = `id="box" style="height: ${VIEW}px; overflow: auto"`;
const TEXT = '<p style="height: 900px; margin: 0">Terms<br><span style="position: relative; top: 850px">End</span></p>';

describe('no text is skipped unseen', () => {
  beforeEach(() => define());

  /** Presses a key until focus is on `id`. Returns each position that the box rested at. */
  async function readUntil(key, id) {
    const positions = [byId('box').scrollTop];
    while (focused() !== id && positions.length < 40) {
      await keys(key);
      positions.push(byId('box').scrollTop);
    }
    return positions;
  }
  const longestStep = (positions) =>
    Math.max(...positions.slice(1).map((top, index) => Math.abs(top - positions[index])));

  for (const [what, markup] of Object.entries({
    'that scrolls': `<div focus-trap ${BOX}>${buttons('close') + TEXT + buttons('accept')}</div>`,
    'that scrolls, on a long page': `<div focus-trap ${BOX}>${buttons('close') + TEXT + buttons('accept')}</div><p style="height: 3000px"></p>`,
    'that scrolls a box with no words': `<div focus-trap ${BOX}>${buttons('close')}<div style="height: 900px"></div>${buttons('accept')}</div>`,
    'with a sticky footer': `<div focus-trap ${BOX}>${buttons('close') + TEXT}<div style="position: sticky; bottom: 0">${buttons('accept')}</div></div>`,
    'whose body scrolls to one side': `<div focus-trap>${buttons('close')}<div style="margin-left: 200px"><div ${BOX}>${TEXT}</div></div>${buttons('accept')}</div>`,
    'whose body scrolls': `<div focus-trap>${buttons('close')}<div ${BOX}>${TEXT}</div>${buttons('accept')}</div>`,
    'whose body begins with a member': `<div focus-trap><div ${BOX}>${buttons('close') + TEXT}</div>${buttons('accept')}</div>`,
  })) {
    for (const [forwards, backwards] of [
      ['Down', 'Up'],
      ['PageDown', 'PageUp'],
    ]) {
      it(`by ${forwards} and ${backwards} in a trap ${what}`, async () => {
        await show(markup);
        const down = await readUntil(forwards, 'accept');
        expect([focused(), down.at(-1) > 850 - VIEW, longestStep(down) <= VIEW]).to.eql(['accept', true, true]);
        const up = await readUntil(backwards, 'close');
        expect([focused(), up.at(-1) < 30, longestStep(up) <= VIEW]).to.eql(['close', true, true]);
      });
    }
  }

  it('but Tab and focus-down go straight there', async () => {
    await show(`<div focus-trap ${BOX}>${buttons('close:focus-down=accept') + TEXT + buttons('accept')}</div>`);
    expect(await keys('Down', 'Tab', 'Tab')).to.equal('accept close accept');
  });
});

describe('page keys in a row', () => {
  beforeEach(() => define());

  it('scroll the page if the row shows all of its members', async () => {
    await show(`<div ${BOX}>${row(buttons('a b c')) + TEXT}</div>`);
    await click(byId('a'));
    expect([await isUsed('PageDown'), focused()]).to.eql([false, 'a']);
    expect(await atRest(() => byId('box').scrollTop)).to.be.above(VIEW / 2);
  });
});
