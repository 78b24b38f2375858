import { expect } from 'chai';
import sinon from 'sinon';
import { define } from '../support/app';
import { buttons, byId, click, column, focused, keys, row, show } from '../support/keyboard';

const SAVE = '<button id="save" ng-click="busy = true" ng-disabled="busy">Save</button>';
const REMOVE = '<button id="remove" ng-click="remove()">Delete</button>';

describe('a busy control', () => {
  let scope;
  beforeEach(() => {
    scope = { remove: sinon.spy() };
    define();
  });

  const CONTROLS = {
    'a button, by Enter': [SAVE, () => keys('Enter')],
    'a button, by Space': [SAVE, () => keys('Space')],
    'a button, by a click': [SAVE, () => click(byId('save'))],
    'a checkbox': ['<input id="save" type="checkbox" ng-model="busy" ng-disabled="busy">', () => keys('Space')],
    'a focus-node': ['<b id="save" focus-node ng-click="busy = true" focus-disabled="busy">b</b>', () => keys('Enter')],
    'a button in a fieldset': [
      '<fieldset ng-disabled="busy"><button id="save" ng-click="busy = true">Save</button></fieldset>',
      () => keys('Enter'),
    ],
  };
  for (const [what, [control, use]] of Object.entries(CONTROLS)) {
    it(`hands focus to no neighbour, and has it again when it is enabled: ${what}`, async () => {
      const view = await show(row(control + REMOVE), 'save', scope);
      await use();
      await keys('Enter', 'Space');
      expect([view.scope.busy, scope.remove.callCount]).to.eql([true, 0]);
      expect(await view.change({ busy: false })).to.equal('save');
    });
  }

  for (const attribute of ['focus-trap', 'focus-root']) {
    it(`is waited for under a ${attribute}`, async () => {
      const view = await show(`<div ${attribute}>${REMOVE + SAVE}</div>`, 'save', scope);
      await keys('Enter', 'Enter');
      expect([scope.remove.callCount, await view.change({ busy: false })]).to.eql([0, 'save']);
    });
  }

  for (const [key, expected] of [
    ['Right', 'remove'],
    ['Left', 'b'],
    ['Tab', 'after'],
    ['Shift+Tab', 'before'],
  ]) {
    it(`lets ${key} go on from its place, and then leaves focus there`, async () => {
      const view = await show(row(buttons('a b') + SAVE + REMOVE), 'save', scope);
      await keys('Enter');
      expect([await keys(key), await view.change({ busy: false })]).to.eql([expected, expected]);
    });
  }

  it('lets Tab go on from its place in a trap, and round', async () => {
    const view = await show(`<div focus-trap>${buttons('a b') + SAVE}</div>`, 'save');
    await keys('Enter');
    expect(await keys('Shift+Tab')).to.equal('b');
    await view.change({ busy: false });
    expect(await keys('Tab')).to.equal('save');
    await keys('Enter');
    expect(await keys('Tab')).to.equal('a');
  });

  it('has focus again after a double click on it in a trap', async () => {
    const view = await show(`<div focus-trap>${REMOVE + SAVE}</div>`, undefined, scope);
    await click(byId('save'));
    await click(byId('save'));
    expect([scope.remove.callCount, await view.change({ busy: false })]).to.eql([0, 'save']);
  });

  it('is not given focus back after a click on plain text', async () => {
    const view = await show(row(SAVE + REMOVE) + '<p id="text">Some text</p>', 'save', scope);
    await keys('Enter');
    await click(byId('text'));
    expect(await view.change({ busy: false })).to.equal('body');
  });

  it('hands focus on if it then goes', async () => {
    const view = await show(row(`<span ng-hide="done">${SAVE}</span>${REMOVE}`), 'save', scope);
    await keys('Enter');
    expect(await view.change({ done: true })).to.equal('remove');
  });

  it('is any text field, whatever disabled it, so that typing never runs on in another', async () => {
    const view = await show(column('<input id="name" ng-disabled="busy"><input id="town">'), 'name');
    await keys('a');
    await view.change({ busy: true });
    await keys('b');
    await view.change({ busy: false });
    await keys('c');
    expect([focused(), byId('name').value, byId('town').value]).to.eql(['name', 'ac', '']);
  });

  it('is not a button that was used on an earlier visit', async () => {
    const view = await show(row(buttons('a:ng-disabled="off" b')), 'a');
    await keys('Enter', 'Right', 'Left');
    expect(await view.change({ off: true })).to.equal('b');
  });
});
