import { expect } from 'chai';
import sinon from 'sinon';
import { define, service, settled } from '../support/app';
import { buttons, byId, click, column, focused, keys, row, show, wait } from '../support/keyboard';

const DIALOG = `<dialog id="dialog">${buttons('x y')}</dialog>`;

async function showModal(id = 'dialog') {
  byId(id).showModal();
  await settled();
  return focused();
}

describe('the top layer', () => {
  let back;
  beforeEach(() => {
    back = sinon.spy();
    define();
  });

  for (const [where, markup] of Object.entries({
    'beside a trap': `<div focus-trap focus-keys="{back: back}">${buttons('a b')}</div>${DIALOG}`,
    'inside a trap': `<div focus-trap focus-keys="{back: back}">${buttons('a b')}${DIALOG}</div>`,
    'inside a root': row(buttons('a b') + DIALOG, 'focus-root focus-keys="{back: back}"'),
    'beside a root': row(buttons('a b'), 'focus-root focus-keys="{back: back}"') + DIALOG,
  })) {
    it(`wins with a modal dialog ${where}, until Escape closes it`, async () => {
      await show(markup, 'b', { back });
      await keys('a');
      expect([await showModal(), await keys('Tab', 'Shift+Tab', 'Left', 'Home')]).to.eql(['x', 'y x x x']);
      expect([await keys('Escape'), byId('dialog').open, back.callCount]).to.eql(['b', false, 0]);
      expect(await keys('Left', 'Escape')).to.equal('a a');
      expect(back.callCount).to.equal(1);
    });

    it(`aims no key at what is behind a modal dialog ${where}`, async () => {
      await show(markup, 'b', { back });
      const focus = ['a', 'b'].map((id) => sinon.spy(byId(id), 'focus'));
      await showModal();
      byId('x').blur();
      await settled();
      await keys('Left');
      for (const key of ['left', 'back']) service('kinFocus').press(key);
      expect([service('kinFocus').focus('a'), back.callCount, ...focus.map(({ callCount }) => callCount)]).to.eql([
        false,
        0,
        0,
        0,
      ]);
    });
  }

  it("keeps arrows among a modal dialog's own members", async () => {
    await show(row(buttons('a') + DIALOG + buttons('b'), 'focus-wrap'), 'a');
    await showModal();
    expect(await keys('Right', 'Right', 'End')).to.equal('y x y');
  });

  it('gives focus back to the opener when an open dialog is removed', async () => {
    const view = await show(row(buttons('a b c') + DIALOG.replace('<dialog', '$& ng-if="!off"')), 'b');
    expect([await showModal(), await view.change({ off: true })]).to.eql(['x', 'b']);
  });

  it('leaves a trap inside a modal dialog in charge', async () => {
    await show(`<div focus-trap>${buttons('a')}</div><dialog id="dialog" focus-trap>${buttons('x y')}</dialog>`);
    expect([await showModal(), await keys('Tab', 'Tab', 'Escape')]).to.eql(['x', 'y x a']);
  });

  it('gives focus to a trap that opened behind a modal dialog, once that closes', async () => {
    const view = await show(`${DIALOG}<div ng-if="on" focus-trap>${buttons('a')}</div>`, 'before');
    await showModal();
    expect(await view.change({ on: true })).to.equal('x');
    byId('dialog').close();
    await wait(50);
    expect(focused()).to.equal('a');
  });

  const POPOVER = `<div id="pop" popover>${buttons('x y')}</div>`;
  for (const [where, inside, outside] of [
    ['outside', '', POPOVER],
    ['inside', POPOVER, ''],
  ]) {
    it(`wins with a popover ${where} the trap that opens it`, async () => {
      await show(
        `<div focus-trap focus-keys="{back: back}">${buttons('a b:popovertarget=pop')}${inside}</div>${outside}`,
        'b',
        { back },
      );
      expect(await keys('Enter', 'Tab', 'Tab', 'Tab')).to.equal('b x y a');
      await click(byId('y'));
      expect([focused(), await keys('Escape'), back.callCount]).to.eql(['y', 'b', 0]);
      await keys('Enter', 'Escape');
      expect([byId('pop').matches(':popover-open'), back.callCount]).to.eql([false, 0]);
      await keys('Escape');
      expect(back.callCount).to.equal(1);
    });
  }

  it('does not keep a new trap from a popover that was open before it', async () => {
    const view = await show(
      `<div id="pop" popover="manual">${buttons('x')}</div><p ng-if="on" focus-trap>${buttons('a')}</p>`,
    );
    byId('pop').showPopover();
    byId('x').focus();
    expect(await view.change({ on: true })).to.equal('a');
  });

  it('leaves a popover in a coordinator its own Tab stops', async () => {
    await show(column(buttons('a:popovertarget=pop b') + POPOVER), 'a');
    expect(await keys('Enter', 'Tab', 'Tab', 'Escape')).to.equal('a x y a');
  });
});
