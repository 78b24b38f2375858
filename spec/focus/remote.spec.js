import { expect } from 'chai';
import sinon from 'sinon';
import { define, service } from '../support/app';
import { buttons, byId, keys, row, send, show, wait } from '../support/keyboard';

describe('Enter on a radio button or a checkbox', () => {
  beforeEach(() => define());
  const form = (attributes, type) =>
    `<form ${attributes} ng-submit="submit()">${buttons('a:type=button')}<input id="box" type="${type}" ng-model="m.on" value="x">${buttons('ok')}</form>`;
  const start = async (attributes, type) => {
    const scope = { m: {}, submit: sinon.spy() };
    await show(form(attributes, type), 'a', scope);
    return () => [Boolean(scope.m.on), scope.submit.callCount];
  };

  for (const type of ['radio', 'checkbox']) {
    it(`checks a ${type} under a root, since a remote has no Space`, async () => {
      const outcome = await start('focus-root', type);
      await keys('Right', 'Enter');
      expect(outcome()).to.eql([true, 0]);
    });
  }

  it('checks it for kinFocus.press', async () => {
    const outcome = await start('focus-root', 'radio');
    for (const key of ['right', 'enter']) service('kinFocus').press(key);
    expect(outcome()).to.eql([true, 0]);
  });

  it('submits the form for whoever came by Tab', async () => {
    const outcome = await start('focus-root focus-tab="all"', 'checkbox');
    await keys('Tab', 'Enter');
    expect(outcome()).to.eql([false, 1]);
  });

  it('submits the form where there is no root', async () => {
    const outcome = await start('focus-coordinator', 'checkbox');
    await keys('Right', 'Enter');
    expect(outcome()).to.eql([false, 1]);
  });
});

describe('a held key', () => {
  let scope;
  beforeEach(async () => {
    scope = { up: sinon.spy(), long: sinon.spy(), clicked: sinon.spy() };
    define({}, ['kinFocusProvider', (provider) => provider.longPressTime(150)]);
    const handlers = `focus-keys="{ 'enter.up': up, 'enter.long': long }"`;
    await show(row(buttons('a:ng-click=clicked()'), handlers), 'a', scope);
  });
  const counts = () => [scope.long.callCount, scope.up.callCount, scope.clicked.callCount];

  it("runs '.up' once if the window loses focus meanwhile", async () => {
    byId('a').dispatchEvent(
      new KeyboardEvent('keydown', { key: 'Enter', keyCode: 13, bubbles: true, cancelable: true }),
    );
    window.dispatchEvent(new Event('blur'));
    await wait(200);
    await send('up', 'Enter');
    expect(counts()).to.eql([0, 1, 0]);
  });

  it('makes a long press though its repeats are not flagged', async () => {
    const fire = (type) =>
      byId('a').dispatchEvent(new KeyboardEvent(type, { key: 'Enter', keyCode: 13, bubbles: true, cancelable: true }));
    for (let turn = 0; turn < 8; turn++) {
      fire('keydown');
      await wait(30);
    }
    fire('keyup');
    expect(counts()).to.eql([1, 1, 0]);
  });
});
