import { expect } from 'chai';
import { define, service } from '../support/app';
import { atRest, buttons, byId, column, focused, group, keys, row, show } from '../support/keyboard';

/** Presses a key until focus leaves, and returns where it went and after how many presses. */
async function pressThrough(key, limit = 30, between) {
  const start = focused();
  let presses = 0;
  while (focused() === start && presses++ < limit) {
    await keys(key);
    await between?.();
  }
  return [focused(), presses];
}

describe('keys that an element needs', () => {
  beforeEach(() => define({}, ['kinFocusProvider', (provider) => provider.mapKeys({ down: ['j'], right: ['F2'] })]));
  const text = (attributes) =>
    `<div id="f" ${attributes} style="height:40px;overflow:auto"><div style="height:140px">text</div></div>`;
  const scrolled = () => atRest(() => byId('f').scrollTop);

  for (const attributes of ['tabindex="0"', 'focus-node']) {
    it(`scroll text with ${attributes} to its edge, and then move on`, async () => {
      await show(column(buttons('a') + text(attributes) + buttons('b')), 'a');
      expect([await keys('Down', 'Down'), (await scrolled()) > 0]).to.eql(['f f', true]);
      expect([(await pressThrough('Down', 30, scrolled))[0], byId('f').scrollTop]).to.eql(['b', 100]);
      expect([await keys('Up', 'Home'), await scrolled(), await keys('Up')]).to.eql(['f f', 0, 'a']);
    });
  }

  it('scroll text that Tab has come to, and move on from its place', async () => {
    await show(column(buttons('a b') + text('') + buttons('c')), 'b');
    expect([await keys('Tab', 'End'), await scrolled(), await keys('Down')]).to.eql(['f f', 100, 'c']);
  });

  it('scroll text for a mapped key and for kinFocus.press', async () => {
    await show(column(text('focus-node') + buttons('b')), 'f');
    await keys('j');
    expect([service('kinFocus').press('down'), byId('f').scrollTop]).to.eql([true, 80]);
    expect(await keys('j', 'j')).to.equal('f b');
  });

  it('scroll sideways in right-to-left text', async () => {
    const wide = '<div id="f" focus-node dir="rtl" style="width:40px;overflow:auto"><p style="width:80px">x</p></div>';
    await show(row(buttons('a') + wide + buttons('b')), 'f');
    expect([await keys('Right', 'Left', 'Left'), (await atRest(() => byId('f').scrollLeft)) < 0]).to.eql([
      'b f f',
      true,
    ]);
  });

  for (const [tag, content, presses] of [
    ['li', 'ab', 3],
    ['div', '<b>a</b> b', 4],
    ['div', 'a<br><br>', 3],
    ['div', 'a<img alt="" width="9" height="9">', 3],
  ]) {
    it(`move the caret through <${tag} contenteditable>${content}`, async () => {
      await show(row(`${buttons('a')}<${tag} id="f" contenteditable>${content}</${tag}>${buttons('b')}`), 'a');
      await keys('Right');
      expect(await pressThrough('Right')).to.eql(['b', presses]);
    });
  }
});

describe('an arrow changes no value', () => {
  beforeEach(() => define());

  it('of a radio at the end of a row, on either axis', async () => {
    await show(row(`${buttons('a')}<input type="radio" name="r" id="b"><input type="radio" name="r" id="c">`), 'a');
    expect(await keys('Right', 'Right', 'Right', 'Down', 'Up')).to.equal('b c c c c');
    expect(document.querySelectorAll('input:checked')).to.have.length(0);
    await keys('Space');
    expect(byId('c').checked).to.equal(true);
  });

  for (const [field, ...pressed] of [
    ['<select id="f"><option>4<option selected>5<option>6</select>', 'Right', 'Left', 'Left'],
    ['<input id="f" type="range" value="5">', 'Up', 'Down', 'Down'],
    ['<input id="f" type="number" value="5">', 'Escape', 'Up'],
  ]) {
    it(`of ${field} with nowhere to go`, async () => {
      await show(row(field), 'f');
      await keys(...pressed);
      expect(byId('f').value).to.equal('5');
    });
  }
});

describe('arrows get past', () => {
  beforeEach(() => define({}, ['kinFocusProvider', (provider) => provider.mapKeys({ right: ['F2'] })]));

  for (const field of [
    '<input id="f" type="number" value="5">',
    '<input id="f" type="email" value="a@b.c">',
    '<input id="f" type="date" value="2020-02-02">',
    '<input id="f" type="time" value="10:10:10" step="1">',
    '<input id="f" value="abc" readonly>',
    '<input id="f" value="abc" dir="rtl">',
    '<input id="f" value="אבג">',
    '<textarea id="f" readonly>abc</textarea>',
  ]) {
    it(`${field}, both ways, and leave its value`, async () => {
      await show(row(buttons('a') + field + buttons('b')), 'a');
      const { value } = byId('f');
      const [after] = [await keys('Right'), (await pressThrough('Right', 8))[0]].slice(1);
      expect(after).to.equal('b');
      expect([await keys('Left'), (await pressThrough('Left', 8))[0], byId('f').value]).to.eql(['f', 'a', value]);
    });
  }

  it('a number field only once its caret has been through the digits', async () => {
    await show(row(`<input id="f" type="number">${buttons('b')}`), 'f');
    expect(await keys('1', '3', 'Left', 'Left', 'Right', '2')).to.equal('f f f f f f');
    expect(byId('f').value).to.equal('123');
  });

  it('a select and a slider at the end of their values', async () => {
    await show(
      column(
        `<select id="f"><option>x<option>y</select>${row(`<input id="r" type="range" value="99">${buttons('b')}`)}`,
      ),
      'f',
    );
    expect([await pressThrough('Down'), await pressThrough('Right')]).to.eql([
      ['r', 3],
      ['b', 3],
    ]);
  });

  it('a field in a spatial column that keeps Up and Down', async () => {
    await show(
      group('', `<p>${buttons('a')}</p><p><input id="f" type="number"></p><p>${buttons('b')}</p>`)
        .replace(/<button/g, '$& style="width:100%"')
        .replace('<input', '$& style="width:100%;box-sizing:border-box"'),
      'f',
    );
    expect(await keys('Right', 'Up', 'Left')).to.equal('b f a');
  });

  it('a field, for a mapped key that cannot move its caret', async () => {
    await show(row(`<input id="f" value="abc">${buttons('b')}`), 'f');
    byId('f').setSelectionRange(0, 0);
    expect(await keys('F2')).to.equal('b');
  });

  for (const [how, refuse] of Object.entries({
    'does nothing': (element) => (element.focus = () => {}),
    'blurs itself': (element) => (element.onfocus = () => element.blur()),
    'sends focus back': (element) => (element.onfocus = ({ relatedTarget }) => relatedTarget.focus()),
  })) {
    it(`a member whose focus() ${how}`, async () => {
      await show(column(buttons('a b') + row(buttons('c d')) + buttons('e')), 'a');
      for (const id of 'bce') refuse(byId(id));
      expect(await keys('Down', 'Down', 'Up')).to.equal('d d a');
    });
  }
});
