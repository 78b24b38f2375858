// Widgets that have arrow keys of their own. needs.spec.js has the browser's fields.
import { expect } from 'chai';
import { define } from '../support/app';
import { buttons, byId, click, column, isUsed, keys, row, show } from '../support/keyboard';

describe('a control keeps its arrows', () => {
  beforeEach(() => define());

  for (const [what, control] of Object.entries({
    'a field that is expanded': '<input id="w" aria-expanded="{{on}}">',
    'a field with an active descendant': '<input id="w" ng-attr-aria-activedescendant="{{on ? \'x\' : undefined}}">',
    'a box with an active descendant':
      '<div id="w" tabindex="0" ng-attr-aria-activedescendant="{{on ? \'x\' : undefined}}">w</div>',
    'a button whose popup is open': '<button id="w" aria-haspopup="listbox" aria-expanded="{{on}}">w</button>',
  })) {
    it(`while it is ${what}`, async () => {
      const view = await show(column(buttons('a') + control + buttons('z')), 'w', { on: true });
      expect([await keys('Down', 'Up'), await isUsed('Down')]).to.eql(['w w', false]);
      await view.change({ on: false });
      expect(await keys('Down')).to.equal('z');
    });
  }

  it('in a native focusgroup, which arrows leave at its end', async function () {
    if (!('focusGroup' in document.body)) this.skip();
    await show(row(`${buttons('a')}<span focusgroup="toolbar">${buttons('b c')}</span>${buttons('z')}`), 'a');
    expect(await keys('Right', 'Right', 'Right', 'Right')).to.match(/^b c (c )?z/);
  });
});

describe('Escape and an arrow', () => {
  beforeEach(() => define());

  for (const [what, widget] of Object.entries({
    'a slider': '<span id="w" tabindex="0" role="slider">w</span>',
    'a widget with no role': '<span id="w" tabindex="0">w</span>',
    'an editor': '<textarea id="w">one</textarea>',
  })) {
    it(`get past ${what} that uses every arrow, which does not hear that one`, async () => {
      await show(row(buttons('a') + widget + buttons('z')), 'a');
      let heard = 0;
      byId('w').addEventListener('keydown', (event) => {
        if (!event.key.startsWith('Arrow')) return;
        heard++;
        event.preventDefault();
        event.stopPropagation();
      });
      expect(await keys('Right', 'Right', 'Escape', 'Right', 'Left', 'Escape', 'Left')).to.equal('w w w z w w a');
      expect(heard).to.equal(1);
    });
  }
});

describe('on its way through a column', () => {
  beforeEach(() => define());
  const SELECT = '<select id="w"><option>1<option selected>2<option>3</select>';

  for (const [what, field] of Object.entries({
    'a select': SELECT,
    'a number': '<input id="w" type="number" value="2">',
    'a date': '<input id="w" type="date" value="2020-02-02">',
  })) {
    it(`an arrow passes ${what} and changes nothing`, async () => {
      await show(column(buttons('a') + field + buttons('z')), 'a');
      const { value } = byId('w');
      expect([await keys('Down', 'Down', 'Up', 'Up'), byId('w').value]).to.eql(['w z w a', value]);
    });
  }

  for (const [how, reach] of Object.entries({
    Tab: () => keys('Tab'),
    'the app': () => byId('w').focus(),
    'a click on its label': () => click(byId('label')),
  })) {
    it(`a select that is reached by ${how} keeps its keys`, async () => {
      await show(
        column(`${buttons('a')}<label id="label" for="w">w</label>${SELECT}${buttons('z')}`, 'focus-tab="all"'),
        'a',
      );
      await reach();
      expect([await keys('Down'), byId('w').value]).to.eql(['w', '3']);
    });
  }
});
