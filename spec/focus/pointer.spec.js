import { expect } from 'chai';
import sinon from 'sinon';
import { define, settled } from '../support/app';
import { atRest, buttons, byId, click, column, drag, focused, keys, row, show, wheel } from '../support/keyboard';

const BOX = 'style="height: 120px; width: 300px; overflow: auto"';

describe('the pointer in a trap', () => {
  beforeEach(() => define());
  afterEach(() => getSelection().removeAllRanges());

  const CONTENT = `${buttons('close')}<p style="height: 600px"></p>
    <div id="clickable" ng-click="clicked()">Click</div>
    <p><span id="text">Some words to select</span></p>`;

  for (const [what, markup] of Object.entries({
    'that scrolls': `<div id="box" focus-trap ${BOX}>${CONTENT}</div>`,
    'with a body that scrolls': `<div focus-trap><div id="box" ${BOX}>${CONTENT}</div></div>`,
    'in a box that scrolls': `<div id="box" ${BOX}><div focus-trap>${CONTENT}</div></div>`,
  })) {
    it(`keeps the scroll, clicks and selects text, in one ${what}`, async () => {
      const clicked = sinon.spy();
      await show(markup, undefined, { clicked });
      byId('box').scrollTop = byId('box').scrollHeight;
      const end = byId('box').scrollTop;
      await drag(byId('clickable'));
      await drag(byId('text'), 40);
      expect([clicked.callCount, byId('box').scrollTop]).to.eql([1, end]);
      expect(String(getSelection())).not.to.equal('');
      // Firefox stops at the scroller first.
      expect(await keys('Tab')).to.be.oneOf(['box', 'close']);
    });
  }

  it('leaves no tabindex behind', async () => {
    await show(`<div id="trap" focus-trap>${buttons('a')}<p id="text">Text</p></div>`);
    await click(byId('text'));
    await keys('Tab');
    expect([focused(), byId('trap').getAttribute('tabindex')]).to.eql(['a', null]);
  });
});

describe('keeping focus', () => {
  beforeEach(() => define());
  const rows = () => Array.from({ length: 40 }, (_, id) => ({ id }));
  const LIST = column(
    '<button ng-repeat="row in rows" id="r{{row.id}}" style="display: block">r</button>',
    `id="box" ${BOX}`,
  );

  it('does not scroll when the list reloads after the user has scrolled away', async () => {
    const view = await show(LIST.replace('overflow:', 'overflow-anchor: none; overflow:'), undefined, { rows: rows() });
    await click(byId('r1'));
    const position = await wheel(byId('box'), 300);
    expect(position).to.be.above(100);
    expect(await view.change({ rows: rows() })).to.equal('r1');
    expect(await atRest(() => byId('box').scrollTop)).to.equal(position);
  });

  it('scrolls again for the next key', async () => {
    const view = await show(LIST, 'r1', { rows: rows() });
    await wheel(byId('box'), 300);
    await view.change({ rows: rows() });
    expect(await keys('Up')).to.equal('r0');
    expect(await atRest(() => byId('box').scrollTop)).to.equal(0);
  });
});

describe('the caret', () => {
  beforeEach(() => define());

  for (const type of ['text', 'email']) {
    it(`stays in a field of type ${type} for Left, a click at the end of the text, and Left`, async () => {
      await show(row(`${buttons('a')}<input id="field" type="${type}" value="ab" style="width: 200px">`));
      for (let turn = 0; turn < 3; turn++) {
        await click(byId('field'));
        expect(await keys('Left')).to.equal('field');
      }
    });
  }

  it('stays in a clicked field with focus-disabled, which arrows pass over', async () => {
    const view = await show(
      row(`${buttons('a')}<input id="field" ng-model="text" focus-disabled>${buttons('b')}`),
      'a',
    );
    expect(await keys('Right')).to.equal('b');
    await click(byId('field'));
    await keys('x', 'y');
    await settled();
    expect([focused(), view.scope.text]).to.eql(['field', 'xy']);
  });
});
