import { expect } from 'chai';
import sinon from 'sinon';
import { define } from '../support/app';
import { buttons, byId, keys, show } from '../support/keyboard';

/** Rows are separated by `/`, and cells by `|`. Each cell holds what `buttons` makes of it. */
const rowsOf = (plan, [row, cell] = ['tr', 'td']) =>
  plan
    .split('/')
    .map((cells) => cells.split('|').map((ids) => `<${cell}>${buttons(ids.trim())}</${cell.split(' ')[0]}>`))
    .map((cells) => `<${row}>${cells.join('')}</${row.split(' ')[0]}>`)
    .join('');
const table = (rows, attributes = '') => `<table focus-coordinator direction="grid" ${attributes}>${rows}</table>`;

describe('a grid on a table', () => {
  beforeEach(() => define());

  it("keeps to the column, though a row's controls stand on different lines", async () => {
    const row = (n) => `<tr style="height: 80px"><td style="vertical-align: top">${buttons(`a${n}`)}</td>
      <td style="vertical-align: bottom">${buttons(`b${n}`)}</td></tr>`;
    await show(table(row(1) + row(2)), 'a1');
    expect(await keys('Down', 'Right', 'Up', 'Up', 'Left')).to.equal('a2 b2 b1 b1 a1');
  });

  it('keeps the column in clickable rows that hold buttons', async () => {
    const row = (n) => `<tr id="r${n}" ng-click="open()"><td>Name</td><td>${buttons(`e${n} d${n}`)}</td></tr>`;
    await show(table(row(1) + row(2) + row(3), 'focus-include'), 'r1');
    expect(await keys('Down', 'Right', 'Down', 'Right', 'Up', 'Up', 'Left', 'Left')).to.equal(
      'r2 e2 e3 d3 d2 d1 e1 r1',
    );
  });

  it('comes back to its column after a row that has nothing there', async () => {
    await show(table(rowsOf('a | b / c | / d | e')), 'b');
    expect(await keys('Down', 'Down', 'Up', 'Up')).to.equal('c e c b');
  });

  it('counts colspan and rowspan', async () => {
    const cell = (id, span = '') => `<td ${span}>${buttons(id)}</td>`;
    await show(
      table(`<tr>${cell('a', 'rowspan="2"') + cell('b') + cell('c')}</tr><tr>${cell('d') + cell('e')}</tr>
        <tr>${cell('f', 'colspan="2"') + cell('g')}</tr>`),
      'b',
    );
    expect(await keys('Down', 'Down', 'Right', 'Up', 'Up')).to.equal('d f g e c');
  });

  it('passes over hidden rows, and follows rows that move', async () => {
    const row = '<tr ng-repeat="id in ids" ng-hide="id === \'b\'"><td><button id="{{id}}">x</button></td></tr>';
    const view = await show(table(row), 'a', { ids: ['a', 'b', 'c', 'd'] });
    expect(await keys('Down')).to.equal('c');
    await view.change({ ids: ['d', 'c', 'b', 'a'] });
    expect(await keys('Down', 'Up', 'Up')).to.equal('a c d');
  });

  const cell = (id, attributes = '') => `<td ${attributes}>${buttons(id)}</td>`;

  it('counts no hidden cell, as where only the first row of a group shows its name', async () => {
    const row = `<tr ng-repeat="n in [1, 2, 3]"><td rowspan="3" ng-show="$first">Group</td>
      <td><button id="edit{{n}}">Edit</button></td><td><button id="delete{{n}}">Delete</button></td></tr>`;
    await show(table(row + rowsOf('a | b | c')), 'delete1');
    expect(await keys('Down', 'Down', 'Down', 'Left', 'Up')).to.equal('delete2 delete3 c b edit3');
  });

  it('lets a span pass over a hidden row', async () => {
    const rows = `<tr>${cell('a', 'rowspan="2"') + cell('b')}</tr><tr hidden>${cell('x')}</tr><tr>${cell('c')}</tr>`;
    await show(table(rows + rowsOf('d | e')), 'b');
    expect(await keys('Down', 'Left', 'Down', 'Right', 'Up')).to.equal('c a d e c');
  });

  for (const span of [0, 99]) {
    it(`ends rowspan="${span}" with its group`, async () => {
      const first = `<tbody><tr>${cell('a', `rowspan="${span}"`) + cell('b')}</tr>${rowsOf('c')}</tbody>`;
      await show(table(`${first}<tbody>${rowsOf('d | e')}</tbody>`), 'b');
      expect(await keys('Down', 'Down', 'Left', 'Up')).to.equal('c e d a');
    });
  }

  it('keeps the column at the end of a span of hundreds of rows', async () => {
    const row = `<tr ng-repeat="n in all"><td rowspan="300" ng-if="$first">Group</td>
      <td><button id="edit{{n}}">Edit</button></td><td><button id="delete{{n}}">Delete</button></td></tr>`;
    await show(table(row + rowsOf('a | b | c')), 'delete299', { all: [...Array(300).keys()] });
    expect(await keys('Down', 'Left', 'Up')).to.equal('c b edit299');
  });

  for (const order of ['thead tfoot tbody', 'tfoot thead tbody', 'tfoot tbody thead', 'tbody thead tfoot']) {
    it(`goes as it is drawn when it is written as ${order}`, async () => {
      const rows = { thead: 'a | b', tbody: 'c | d', tfoot: 'e | f' };
      await show(table(order.replace(/\w+/g, (tag) => `<${tag}>${rowsOf(rows[tag])}</${tag}>`)), 'b');
      expect(await keys('Down', 'Down', 'Down', 'Up', 'Up', 'Up', 'End', 'Home')).to.equal('d f f d b b f a');
    });
  }

  it('reads no row that is far from focus', async () => {
    const row = `<tr ng-repeat="n in all"><td rowspan="2" ng-if="$even">Group</td><td><button id="b{{n}}">b</button></td></tr>`;
    const markup = table(`<tfoot>${rowsOf('a | z')}</tfoot><tbody>${row}</tbody>`);
    await show(markup, 'b500', { all: [...Array(1000).keys()] });
    const spies = ['matches', 'getAttribute', 'querySelectorAll'].map((name) => sinon.spy(Element.prototype, name));
    const trail = await keys('Down', 'Up');
    spies.forEach((spy) => spy.restore());
    const rowsRead = new Set(spies.flatMap(({ thisValues }) => thisValues.map((element) => element.closest('tr'))));
    const listed = spies[2].returnValues.map(({ length }) => length);
    expect([trail, rowsRead.size < 250, Math.max(0, ...listed) < 250]).to.eql(['b501 b500', true, true]);
  });

  it('goes from the head to the body', async () => {
    await show(table(`<thead>${rowsOf('a | b', ['tr', 'th'])}</thead><tbody>${rowsOf('c | d')}</tbody>`), 'b');
    expect(await keys('Down', 'Left', 'Up')).to.equal('d c a');
  });

  it('flips Left and Right on a page that runs right to left', async () => {
    await show(table(rowsOf('a | b / c | d'), 'dir="rtl"'), 'a');
    expect(await keys('Left', 'Down', 'Right')).to.equal('b d c');
  });

  it('takes Home and End to its first and last member, and leaves Ctrl alone', async () => {
    await show(table(rowsOf('a | b / c | d')), 'c');
    expect(await keys('Control+Home', 'Home', 'End')).to.equal('c a d');
  });
});

describe('a role="grid"', () => {
  beforeEach(() => define());
  const PLAN = 'a | b | c / d | e | f / g | h | i';

  for (const [what, markup] of Object.entries({
    'a table': table(rowsOf(PLAN), 'role="grid"'),
    'boxes that lie one under another': `<div role="grid" focus-coordinator direction="grid">
      ${rowsOf(PLAN, ['div role="row"', 'div role="gridcell"'])}</div>`,
  })) {
    it(`has rows and cells from its markup, and Home and End keep to the row: ${what}`, async () => {
      await show(markup, 'b');
      expect(await keys('Down', 'Home', 'End', 'Control+Home', 'Control+End')).to.equal('e d f a i');
    });
  }

  it('leaves Ctrl and Home to a text field', async () => {
    await show(table(`${rowsOf('a')}<tr><td><input id="field" value="text"></td></tr>`, 'role="grid"'), 'field');
    expect([await keys('End', 'Control+Home'), byId('field').selectionStart]).to.eql(['field field', 0]);
  });
});
