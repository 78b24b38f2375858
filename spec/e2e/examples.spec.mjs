import { expect } from 'chai';
import { open } from './gallery.mjs';

const texts = async (locator) =>
  Promise.all((await locator.all()).map(async (one) => (await one.textContent()).trim()));

const USES = {
  async tabs({ demo, button, keys }) {
    const selected = () => demo.getByRole('tab', { selected: true }).first().textContent();
    await demo.getByLabel('Manual activation').focus();
    expect(await keys('Tab', 'ArrowRight', 'ArrowRight', 'ArrowRight', 'End', 'Home', 'ArrowRight')).to.equal(
      'Mail, Privacy, More 2, Mail, More 2, Mail, Privacy',
    );
    expect([await selected(), await keys('Tab')]).to.eql(['Privacy', 'A note on Privacy, kept when you switch']);

    await demo.getByLabel('Vertical').check();
    await demo.getByLabel('Manual activation').check();
    expect(await keys('Tab', 'ArrowRight', 'ArrowUp', 'Shift+Tab', 'Tab', 'ArrowUp')).to.equal(
      'Privacy, Privacy, Mail, , Privacy, Mail',
    );
    expect(await selected()).to.equal('Privacy');
    await keys('Space');
    await button('Add').click();
    await button('Shuffle').click();
    expect(await selected()).to.equal('Mail');
    await button('Remove active').click();
    expect(await demo.locator('.note code').textContent())
      .to.equal((await selected()).replace(' 2', ''))
      .and.not.equal('Mail');
  },

  async accordion({ demo, button, keys }) {
    await button('Shipping').focus();
    expect(await keys('Tab', 'Tab', 'Enter', 'ArrowUp', 'End', 'ArrowDown')).to.equal(
      ', Billing, Billing, Shipping, Questions 2, Shipping',
    );
    await demo.getByLabel('Multiple').check();
    await button('Shipping').press('Space');
    await button('Shuffle').click();
    expect(await texts(demo.getByRole('button', { expanded: true }))).to.have.members(['Shipping', 'Billing']);
  },

  async 'item-manager'({ demo, button, keys }) {
    await button('Add').click();
    await demo.getByLabel('Name').fill('<b>Tea</b>');
    await keys('Enter');
    await button('Remove Hammer').click();
    await button('Edit Pliers').click();
    expect(await texts(demo.locator('li span'))).to.eql(['Apples', 'Bread', 'Coffee', '<b>Tea</b>', 'Pliers']);
  },

  async 'select-all'({ demo, button }) {
    const all = demo.getByRole('checkbox').first();
    await all.check();
    await button('Add').click();
    expect(await all.evaluate((box) => box.indeterminate)).to.equal(true);
  },

  async 'map-layers'({ demo, button }) {
    await button('Add').click();
    await demo.getByText('Bottom to top: Parks, River, Roads, Railway').waitFor();
    await button('Shuffle').click();
    expect(await demo.getByRole('status').textContent()).to.match(/Parks$/);
  },

  async 'form-fields'({ demo }) {
    await demo.getByLabel('City').fill('Paris');
    await demo.getByLabel('Nickname again').fill('AAL');
    await demo.getByLabel('inline template').check();
    expect(await demo.locator('.field-inline input').evaluateAll((inputs) => inputs.map(({ value }) => value))).to.eql([
      'Ada',
      'Paris',
      'AAL',
    ]);
  },

  async wizard({ demo, button }) {
    await button('Next').click();
    expect(await demo.getByRole('alert').textContent()).to.equal('Give a name first.');
    await demo.getByLabel('Name').fill('Ada');
    await demo.getByLabel('It is a gift').check();
    await button('Next').click();
    expect(await texts(demo.locator('[aria-current=step]'))).to.eql(['Gift']);
  },

  async 'annotated-image'({ demo }) {
    await demo
      .locator('canvas')
      .first()
      .click({ position: { x: 15, y: 15 } });
    expect(await texts(demo.getByRole('button', { pressed: true }))).to.eql(['3. Note 3']);
  },

  async search({ demo }) {
    await demo.getByLabel('Fruits').pressSequentially('err');
    await demo.getByText('Accra').waitFor();
    await demo.locator('.spinner').last().waitFor({ state: 'detached' });
    expect(await texts(demo.locator('[source=fruits] li'))).to.eql(['Blackberry', 'Cherry']);
  },

  async 'chart-remote'({ demo, button }) {
    await button('Animate').click();
    expect(await demo.locator('.bars').evaluate((bars) => bars.getAnimations({ subtree: true }).length)).to.equal(7);
    await button('Fade the notice').click();
    await demo.getByText('provisional').waitFor({ state: 'hidden' });
  },

  async article({ demo, button }) {
    await button('Hide 32 words').click();
    expect(await demo.getByText('The Moon').isVisible()).to.equal(false);
  },

  async 'tv-home'({ button, keys }) {
    await button('Glacier Diaries').waitFor();
    expect(await keys('ArrowDown', 'ArrowRight', 'Enter', 'Escape', 'Escape')).to.equal(
      'Harbour Lanterns, Glacier Diaries, Play, Glacier Diaries, Home',
    );
  },

  async toolbar({ button, keys }) {
    await button('Bold').focus();
    expect(await keys('Space', 'ArrowRight', 'ArrowRight')).to.equal('Bold, Italic, Clear');
    // Clear disables itself, so no neighbour takes focus until an arrow goes on from its place.
    await keys('Enter');
    expect(await keys('ArrowRight', 'ArrowRight', 'End', 'ArrowRight')).to.equal(
      'Font, Sample text, Sample text, Bold',
    );
  },

  async 'tree-view'({ demo, keys }) {
    await demo.getByText('src').click();
    expect(await keys('ArrowRight', 'ArrowRight', 'ArrowDown', 'Enter', 'ArrowLeft', 'End', 'd')).to.equal(
      'family, family, host.ts, host.ts, family, README.md, docs',
    );
    expect(await texts(demo.locator('code'))).to.eql(['host.ts']);
  },
};

/** Takes away what Chromium 49 lacks. It cannot take away syntax: the package spec checks that. */
function ageTheBrowser() {
  for (const name of ['values', 'entries', 'getOwnPropertyDescriptors', 'fromEntries']) delete Object[name];
  for (const name of ['flat', 'flatMap', 'at', 'findLast']) delete Array.prototype[name];
  for (const name of ['checkVisibility', 'toggleAttribute', 'append', 'prepend', 'after', 'before', 'replaceWith'])
    delete Element.prototype[name];
  delete NodeList.prototype.forEach;
  delete KeyboardEvent.prototype.key;
  delete Promise.prototype.finally;
  delete window.queueMicrotask;
}

/** A whole app is framed in its page, so it is used where it stands alone. */
const pathOf = (name) => (name === 'tv-home' ? `${name}/app.html` : `${name}/`);

describe('each example, in use', () => {
  for (const [name, use] of Object.entries(USES)) {
    it(name, async () => {
      const example = await open(pathOf(name));
      await use(example);
      await example.finish();
    });
  }

  for (const name of ['tabs', 'tv-home', 'toolbar', 'tree-view']) {
    it(`${name}, without the APIs that old TV browsers lack`, async () => {
      const example = await open(pathOf(name), { script: ageTheBrowser });
      await USES[name](example);
      await example.finish({ axe: false });
    });
  }
});
