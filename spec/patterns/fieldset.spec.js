import { expect } from 'chai';
import { settled } from '../support/app';
import { click, keys } from '../support/keyboard';
import { describeLooks, focusedText, show } from './looks';

describeLooks('in a disabled fieldset', () => {
  const PATTERNS = `<kin-tabs><kin-tab heading="a">A</kin-tab><kin-tab heading="x" is-disabled="true"></kin-tab>
    <kin-tab heading="b"><kin-accordion><kin-panel heading="c"><input /></kin-panel>
      <kin-panel heading="y" is-disabled="true"></kin-panel><kin-panel heading="d">D</kin-panel></kin-accordion></kin-tab>
    </kin-tabs>`;
  const start = (isLocked) =>
    show(
      `<button id="before"></button><fieldset ng-disabled="page.isLocked"><fieldset>${PATTERNS}</fieldset></fieldset>`,
      {
        page: { isLocked },
      },
    );

  it('work by the mouse, while fields and disabled headers stay disabled', async () => {
    const view = start(true);
    for (const name of 'bxcy') await click(view.header(name));
    expect([view.strip(), view.expanded(), view.find('input').matches(':disabled')]).to.eql(['ax[b]', 'c', true]);
  });

  it('work by keys', async () => {
    const view = start(true);
    view.find('#before').focus();
    await keys('Tab', 'Right', 'Tab', 'Tab', 'Space');
    expect([view.strip(), view.expanded()]).to.eql(['ax[b]', 'c']);
    await keys('Down', 'Enter');
    expect(view.expanded()).to.equal('d');
    await keys('Shift+Tab');
    expect(focusedText()).to.equal('c');
  });

  it('keep focus as the fieldset is disabled and enabled', async () => {
    const view = start(false);
    view.header('a').focus();
    view.set({ isLocked: true });
    await keys('Right');
    expect(view.strip()).to.equal('ax[b]');
    view.set({ isLocked: false });
    await keys('Left');
    expect([view.strip(), focusedText()]).to.eql(['[a]xb', 'a']);
  });

  it('notice a script that disables it', async () => {
    const view = start(false);
    view.find('fieldset').disabled = true;
    await settled();
    await click(view.header('b'));
    expect(view.strip()).to.equal('ax[b]');
  });
});
