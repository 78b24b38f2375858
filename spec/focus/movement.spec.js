import { expect } from 'chai';
import { define } from '../support/app';
import { buttons, byId, group, isUsed, keys, show } from '../support/keyboard';

describe('focus movement', () => {
  beforeEach(() => define());

  describe('in a line', () => {
    it('follows its own axis, and uses only the keys that move', async () => {
      await show(group('direction="horizontal"', buttons('a b c')), 'a');
      expect(await keys('Right', 'Down', 'End', 'Right', 'Left', 'Home')).to.equal('b b c c b a');
      expect([await isUsed('Left'), await isUsed('Up'), await isUsed('Right')]).to.eql([false, false, true]);
    });

    for (const [wrap, expected] of [
      ['focus-wrap', 'b a'],
      ['data-focus-wrap="focus-wrap"', 'b a'],
      ['focus-wrap="false"', 'a b'],
    ]) {
      it(`goes to ${expected} with ${wrap}`, async () => {
        await show(`<div x-focus-coordinator data-direction=" Vertical " ${wrap}>${buttons('a b')}</div>`, 'a');
        expect(await keys('Up', 'Down')).to.equal(expected);
      });
    }

    it('flips when right to left', async () => {
      await show(`<div dir="rtl">${group('direction="horizontal"', buttons('a b c'))}</div>`, 'a');
      expect(await keys('Left', 'Left', 'Right', 'Home')).to.equal('b c b a');
    });

    it('skips whatever cannot take focus', async () => {
      const skipped = `${buttons('b:disabled c:hidden d:style=visibility:hidden e:focus-disabled=off')}
        <div inert>${buttons('f')}</div><fieldset disabled>${buttons('g')}</fieldset><a>no link</a>
        <div focus-coordinator></div>${group('focus-disabled="off"', buttons('h'))}`;
      const view = await show(group('direction="horizontal"', buttons('a') + skipped + buttons('z')), 'a', {
        off: true,
      });
      expect(await keys('Right', 'Left')).to.equal('z a');
      await view.change({ off: false });
      expect(await keys('Right', 'Right', 'Right')).to.equal('e h z');
    });

    it('pages by what its scroller shows, and scrolls the member into view', async () => {
      const rows = '<div ng-repeat="_ in rows track by $index" id="r{{$index}}" focus-node style="height:20px"></div>';
      await show(group('id="list" direction="vertical" style="height:100px;overflow:auto"', rows), 'r0', {
        rows: Array(13).fill(0),
      });
      expect(await keys('PageDown', 'PageDown')).to.equal('r5 r10');
      expect(byId('list').scrollTop).to.equal(120);
      expect(await keys('PageDown', 'PageUp')).to.equal('r12 r7');
    });

    it('scrolls no further than a partly hidden member and its scroll-margin need', async () => {
      const rows =
        '<div ng-repeat="_ in rows track by $index" id="r{{$index}}" focus-node style="height:40px;scroll-margin:5px"></div>';
      await show(group('id="list" direction="vertical" style="height:100px;overflow:auto"', rows), 'r0', {
        rows: Array(9).fill(0),
      });
      expect([await keys('Down'), byId('list').scrollTop]).to.eql(['r1', 0]);
      expect([await keys('Down'), byId('list').scrollTop]).to.eql(['r2', 25]);
    });

    it('goes to the member whose text starts as typed', async () => {
      await show(
        group('direction="vertical" focus-typeahead', buttons('apple banana blue:disabled bluebell berry')),
        'apple',
      );
      expect(await keys('b', 'b', 'b', 'b', 'Home', 'B', 'e', '(')).to.equal(
        'banana bluebell berry banana apple banana berry berry',
      );
    });
  });

  describe('in a grid', () => {
    const laidOut = 'style="display:grid;grid-template-columns:repeat(3,50px)"';
    for (const columns of ['focus-columns="{{3}}"', laidOut]) {
      it(`keeps its column past a short last row and a disabled cell, with ${columns}`, async () => {
        await show(group(`direction="grid" ${columns}`, buttons('a b c d e:disabled f g h i j')), 'c');
        expect(await keys('Right', 'Down', 'Down', 'Down', 'Down', 'Up', 'Left', 'Up', 'Left', 'Left')).to.equal(
          'c f i j j i h b a a',
        );
      });
    }

    it('as laid out, closes up around a hidden member, and flips when right to left', async () => {
      await show(group(`direction="grid" dir="rtl" ${laidOut}`, buttons('a b:hidden c d e f')), 'a');
      expect(await keys('Left', 'Down', 'Right')).to.equal('c f e');
    });

    it('wraps along rows and down columns', async () => {
      await show(group('direction="grid" focus-columns="2" focus-wrap', buttons('a b c d')), 'b');
      expect(await keys('Right', 'Down', 'Left', 'Up')).to.equal('c a d b');
    });
  });

  describe('in space', () => {
    const at = (id, left, top) =>
      `<button id="${id}" style="position:absolute;width:40px;height:20px;left:${left}px;top:${top}px"></button>`;
    const field = (attributes) =>
      group(
        `style="position:relative;height:200px" ${attributes}`,
        at('far', 300, 2) + at('near', 60, 60) + at('start', 0, 0) + at('low', 0, 150),
      );

    it('follows the screen, and prefers what is straight ahead', async () => {
      await show(field(''), 'start');
      expect(await keys('Right', 'Right', 'Down', 'Down', 'Up', 'Up')).to.equal('far far near low start start');
    });

    it('wraps to the far side', async () => {
      await show(field('focus-wrap'), 'far');
      expect(await keys('Right', 'Up')).to.equal('start low');
    });
  });

  describe('through nested coordinators', () => {
    const rows =
      group('direction="horizontal"', buttons('a b')) +
      `<section>${group('direction="horizontal"', buttons('c d:default-focused=false e:default-focused'))}</section>`;

    it('climbs until a move uses the key, and enters at the default, then by memory', async () => {
      await show(group('direction="vertical"', rows), 'a');
      expect(await keys('Right', 'Down', 'Left', 'Up', 'Down', 'Home', 'Home')).to.equal('b e d b d c c');
    });

    it('is one Tab stop, with memory', async () => {
      await show(group('direction="vertical"', rows), 'before');
      expect(await keys('Tab', 'Up', 'Tab', 'Shift+Tab', 'Shift+Tab')).to.equal('e a after a before');
    });
  });

  it('reports a bad direction, with what is allowed', async () => {
    const message = await show(group('direction="sideways"', '')).catch((error) => error.message);
    expect(message).to.match(/^\[kin:baddirection\] <div.*horizontal, vertical, grid, spatial/);
  });

  for (const columns of ['0', '-1', '2.5', 'three']) {
    it(`rejects focus-columns="${columns}"`, async () => {
      const message = await show(group(`focus-columns="${columns}"`, '')).catch((error) => error.message);
      expect(message).to.match(/^\[kin:badcolumns\] <div.*whole number/);
    });
  }
});
