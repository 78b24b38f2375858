import { expect } from 'chai';
import { define } from '../support/app';
import { buttons, byId, focused, keys, row, show } from '../support/keyboard';

describe('where the page chose to put focus', () => {
  beforeEach(() =>
    define({
      focusAtOnce: () => (_, element) => element[0].focus(),
    }),
  );

  for (const [what, members, expected] of [
    ['aria-selected', 'a:aria-selected=false b:aria-selected=true c', 'b'],
    ['the only tabindex="0"', 'a:tabindex=-1 b:tabindex=0 c:tabindex=-1', 'b'],
    ['one of two tabindex="0"', 'a b:tabindex=0 c:tabindex=0', 'a'],
    ['default-focused before aria-selected', 'a b:aria-selected=true c:default-focused', 'c'],
  ]) {
    it(`is the Tab stop of a coordinator: ${what}`, async () => {
      await show(row(buttons(members)), 'before');
      expect(await keys('Tab')).to.equal(expected);
    });
  }

  it('follows aria-selected until the user has been there', async () => {
    const view = await show(row(buttons('a b:aria-selected={{on}} c')), 'before', { on: false });
    await view.change({ on: true });
    expect(await keys('Tab', 'Right', 'Shift+Tab', 'Tab')).to.equal('b c before c');
  });

  for (const [what, content, expected] of [
    ['autofocus', `${buttons('a')}<input id="b" autofocus>`, 'b'],
    ['autofocus in a nested coordinator', buttons('a') + row(buttons('b c:autofocus')), 'c'],
    ['default-focused before autofocus', buttons('a b:autofocus c:default-focused'), 'c'],
  ]) {
    it(`is where a trap is entered: ${what}`, async () => {
      const view = await show(`<div ng-if="isOpen" focus-trap>${content}</div>`, 'before');
      expect(await view.change({ isOpen: true })).to.equal(expected);
    });
  }

  for (const [what, id] of [
    ['a member', 'b'],
    ['its heading', 'heading'],
    ['the dialog itself', 'dialog'],
  ]) {
    it(`stays where the app focuses ${what} as a trap opens, and returns to the opener`, async () => {
      const view = await show(
        `<div id="dialog" ng-if="isOpen" tabindex="-1" focus-trap><h2 id="heading" tabindex="-1">h</h2>${buttons('a b')}</div>`,
        'before',
      );
      view.update({ isOpen: true });
      byId(id).focus();
      await view.change({});
      expect([focused(), await view.change({ isOpen: false })]).to.eql([id, 'before']);
    });
  }

  it('stays where a link function has put it', async () => {
    const view = await show(`<div ng-if="isOpen" focus-trap>${buttons('a b:focus-at-once')}</div>`, 'before');
    expect([await view.change({ isOpen: true }), await view.change({ isOpen: false })]).to.eql(['b', 'before']);
  });
});
