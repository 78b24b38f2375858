import { expect } from 'chai';
import { define } from '../support/app';
import { buttons, byId, column, keys, row, show } from '../support/keyboard';
import { component } from '../support/shadows';

const radio = (id, more = '') => `<input type="radio" name="r" id="${id}" ${more}>`;
const SCROLLS = 'style="width:40px;overflow-x:auto;white-space:nowrap"';

describe('a coordinator is one Tab stop', () => {
  beforeEach(() => define());

  for (const [what, markup, members] of [
    [
      'with unchecked radios beside a checked one',
      row(radio('a') + radio('b', 'checked') + radio('c') + buttons('d')),
      'a b c d',
    ],
    ['with radios of which none is checked', row(radio('a') + radio('b') + buttons('c')), 'a b c'],
    ['with only radios, of which none is checked', row(radio('a') + radio('b') + radio('c')), 'a b c'],
    [
      'with rows that scroll',
      column(['a b c', 'd e f', 'g h i'].map((ids) => row(buttons(ids), SCROLLS)).join('')),
      'a e i',
    ],
    [
      'with plain wrappers that scroll',
      column(`<p ${SCROLLS}>${buttons('a b c')}</p><p ${SCROLLS}>${buttons('d e f')}</p>`),
      'b e',
    ],
    ['that scrolls itself', row(buttons('a b c'), SCROLLS), 'a c'],
    ['with members that have positive tabindex values', row(buttons('a:tabindex=2 b:tabindex=1')), 'a b'],
  ]) {
    it(`${what}, in both directions, wherever it was left`, async () => {
      await show(markup, 'before');
      expect(await keys('Tab', 'Tab')).to.match(/^[a-i] after$/);
      for (const id of members.split(' ')) {
        byId(id).focus();
        expect(await keys('Tab', 'Shift+Tab', 'Shift+Tab', 'Tab')).to.equal(`after ${id} before ${id}`);
      }
      expect(document.querySelectorAll('div[tabindex], p[tabindex]')).to.have.length(0);
    });
  }

  it('when a radio of the same group, outside it, had focus last and none is checked', async () => {
    await show(row(radio('a') + buttons('b')) + buttons('m') + radio('z'), 'before');
    for (const id of ['a', 'z', 'before']) byId(id).focus();
    expect(await keys('Tab', 'Tab')).to.equal('a m');
  });

  it('when the checked radio of its first member is outside it', async () => {
    await show(row(radio('a') + buttons('b')) + buttons('y') + radio('z', 'checked'), 'before');
    expect(await keys('Tab', 'Tab', 'Tab')).to.equal('a y z');
  });

  it('when a radio is checked while focus is away', async () => {
    await show(row(radio('a') + radio('b')), 'before');
    byId('b').checked = true;
    expect(await keys('Tab', 'Tab')).to.equal('b after');
  });

  it('with members in shadow roots', async () => {
    await show(row(component(buttons('a b')) + component(buttons('c'), 'delegates tabindex="0"')), 'before');
    expect(await keys('Tab', 'Tab', 'Shift+Tab', 'End', 'Shift+Tab', 'Tab')).to.equal('a after a c before c');
  });

  it('when it was left inside a web component that is a member too', async () => {
    await show(row(component(buttons('b'), 'id="a" tabindex="0"')), 'a');
    expect(await keys('Right', 'Tab', 'Shift+Tab', 'Shift+Tab')).to.equal('b after a before');
  });

  it('and leaves Tab a box of text that only scrolls', async () => {
    const text = `<p id="text" style="height:20px;overflow:auto">${'text<br>'.repeat(9)}</p>`;
    await show(column(buttons('a') + text), 'a');
    expect(await keys('Tab', 'Tab')).to.equal('text after');
  });
});
