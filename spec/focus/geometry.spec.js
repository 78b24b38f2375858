import { expect } from 'chai';
import fc from 'fast-check';
import { define } from '../support/app';
import { at, buttons, byId, column, group, keys, show } from '../support/keyboard';

const field = (content, attributes = '') => group(`style="position:relative;height:400px" ${attributes}`, content);

/** The ids that real arrow keys lead to from `start`, in any number of steps. */
async function reachedFrom(start) {
  const reached = new Set([start]);
  for (const id of reached) {
    for (const key of ['Left', 'Right', 'Up', 'Down']) {
      byId(id).focus();
      reached.add(await keys(key));
    }
  }
  return [...reached].sort().join(' ');
}

describe('spatial movement', () => {
  beforeEach(() => define());

  it('goes through neighbours that overlap', async () => {
    await show(
      field(at('a', 0, 0, 50, 50) + at('b', 20, 2, 50, 50) + at('c', 40, 0, 50, 50) + at('d', 40, 20, 50, 50)),
      'a',
    );
    expect(await keys('Right', 'Right', 'Down', 'Up', 'Left', 'Left')).to.equal('b c d c b a');
  });

  it('goes to a button that lies on a card, and on', async () => {
    await show(field(at('card', 0, 0, 200, 100) + at('play', 150, 60) + at('next', 220, 0, 200, 100)), 'card');
    expect(await keys('Right', 'Left', 'Right', 'Right', 'Left')).to.equal('play card play next card');
  });

  it('reaches one that lies just on top of another', async () => {
    await show(field(at('a', 0, 0, 200, 100) + at('b', 80, 40) + at('c', 80, 40)));
    for (const id of 'abc') expect(await reachedFrom(id)).to.equal('a b c');
  });

  it('takes a link that is broken over two lines as its two parts', async () => {
    const link = (id, text) => `<a id="${id}" href="#">${text}</a>`;
    await show(
      group(
        'style="font:16px monospace;width:12ch"',
        `${link('a', 'aaaaa')} ${link('b', 'bbbb bbbb')} ${link('c', 'ccccc')}`,
      ),
      'a',
    );
    expect(await keys('Right', 'Right', 'Left', 'Left')).to.equal('b c b a');
  });

  for (const tag of ['li', 'div']) {
    it(`takes an inline <${tag}> that is broken over two lines likewise`, async () => {
      // Karma's page styles each <li>.
      const item = (id, text) => `<${tag} id="${id}" focus-node style="all:unset">${text}</${tag}>`;
      const items = `${item('a', 'aaaaa')} ${item('b', 'bbbb bbbb')} ${item('c', 'ccccc')}`;
      await show(group('style="font:16px monospace;width:12ch"', items), 'a');
      expect(await keys('Right', 'Right', 'Left', 'Left')).to.equal('b c b a');
      expect(await keys('Down', 'Down', 'Up', 'Up')).to.equal('b c b a');
    });
  }

  it('finds an <area> by its coordinates', async () => {
    const areas = '<area id="b" href="#" shape="circle" coords="80,20,10"><area id="a" href="#" coords="0,10,20,30">';
    const pixel = 'data:image/gif;base64,R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw==';
    await show(
      group('', `<img usemap="#m" src="${pixel}" width="100" height="40"><map name="m">${areas}</map>`),
      'before',
    );
    expect(await keys('Tab', 'Right', 'Left', 'Left', 'Right')).to.equal('b b a a b');
  });

  it('judges a nested coordinator by its members, not by its box', async () => {
    const tall = column(at('low', 0, 300), 'style="position:absolute;left:50px;top:0;width:40px;height:400px"');
    await show(field(at('a', 0, 0) + tall + at('far', 200, 0)), 'a');
    expect(await keys('Right', 'Left', 'Down', 'Up')).to.equal('far a low a');
  });

  it('and only by those that are not scrolled out of sight', async () => {
    const items = Array.from({ length: 20 }, (_, index) => at(`i${index}`, 0, index * 20)).join('');
    const scrolled = column(
      items,
      'id="list" style="position:absolute;top:100px;width:60px;height:60px;overflow:auto"',
    );
    await show(field(at('top', 0, 0) + at('head', 0, 70) + scrolled), 'head');
    byId('list').scrollTop = 200;
    expect(await keys('Up')).to.equal('top');
  });

  it('reaches every member of a random layout, from every member', async function () {
    this.timeout(120000);
    const size = fc.integer({ min: 1, max: 12 }).map((tens) => tens * 10);
    const place = fc.integer({ min: 0, max: 20 }).map((tens) => tens * 10);
    const layout = fc.array(fc.tuple(place, place, size, size), { minLength: 3, maxLength: 8 });
    const property = fc.asyncProperty(layout, async (boxes) => {
      const ids = boxes.map((_, index) => `m${index}`);
      const view = await show(field(boxes.map((box, index) => at(ids[index], ...box)).join('')));
      const next = {};
      for (const id of ids) {
        next[id] = [];
        for (const key of ['Left', 'Right', 'Up', 'Down']) {
          byId(id).focus();
          next[id].push(await keys(key));
        }
      }
      view.destroy();
      for (const start of ids) {
        const reached = new Set([start]);
        for (const id of reached) for (const other of next[id]) reached.add(other);
        expect([...reached]).to.have.members(ids);
      }
    });
    await fc.assert(property, { seed: 8, numRuns: 12, endOnFailure: true });
  });
});

describe('a grid as laid out', () => {
  beforeEach(() => define());
  const grid = (list, style = 'grid-template-columns:repeat(4,50px)') =>
    group(`id="grid" direction="grid" style="display:grid;${style}"`, buttons(list));

  it('keeps its column past a cell that spans three', async () => {
    await show(grid('a b c d wide:style=grid-column:span&#32;3 e f g h i'), 'd');
    expect(await keys('Down', 'Down', 'Left', 'Up', 'Up', 'Down', 'Down')).to.equal('e i h wide c wide h');
  });

  it('goes through a cell that spans two rows', async () => {
    await show(grid('tall:style=grid-row:span&#32;2 a b c d', 'grid-template-columns:repeat(2,50px)'), 'c');
    expect(await keys('Up', 'Down', 'Right', 'Up', 'Up', 'Left')).to.equal('tall c d b a tall');
  });

  it('follows the screen when cells flow in columns, or are reordered', async () => {
    await show(grid('a b c d e:style=order:-1 f', 'grid-auto-flow:column;grid-template-rows:20px 20px'), 'e');
    expect(await keys('Down', 'Right', 'Up', 'Right', 'Down')).to.equal('a c b d f');
  });

  it('takes up the new column after a resize', async () => {
    const cells = buttons('a b c d e f g h i j k l').replace(/<button/g, '$& style="flex:0 0 50px"');
    await show(group('id="grid" direction="grid" style="display:flex;flex-wrap:wrap;width:200px"', cells), 'a');
    expect(await keys('Down')).to.equal('e');
    byId('grid').style.width = '150px';
    expect(await keys('Down', 'Down')).to.equal('h k');
  });

  it('reaches a cell whose row and column are otherwise disabled', async () => {
    await show(grid('a b:disabled c:disabled d', 'grid-template-columns:repeat(2,50px)'), 'a');
    expect(await keys('Down', 'Up')).to.equal('d a');
  });
});
