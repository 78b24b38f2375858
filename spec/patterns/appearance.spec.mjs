// What depends on the window or on the user's settings, which a Karma page cannot change.
import { join } from 'node:path';
import { expect } from 'chai';
import { launchChromium } from '../../scripts/browser.mjs';
import { root } from '../../scripts/bundle.mjs';

const SCRIPTS = ['node_modules/angular/angular.js', 'dist/angular-kin.min.js', 'dist/angular-kin-patterns.min.js'];
const LOOKS = {
  'as shipped': { modules: ['kin.tabs', 'kin.accordion'], styles: [] },
  'with Bootstrap': { modules: ['kin.bootstrap'], styles: ['node_modules/bootstrap/dist/css/bootstrap.css'] },
};

const tabs = (attributes = '') => `<kin-tabs label="Shop" ${attributes}>
  <kin-tab heading="Orders, returns and refunds of this year">Two orders</kin-tab><kin-tab heading="Mail">None</kin-tab></kin-tabs>`;
const ACCORDION = `<kin-accordion>
  <kin-panel><kin-panel-heading>One <i style="float: right">*</i></kin-panel-heading>First</kin-panel>
  <kin-panel heading="Two">Second</kin-panel><kin-panel heading="Three">Third</kin-panel></kin-accordion>`;

for (const [look, { modules, styles }] of Object.entries(LOOKS)) {
  describe(`how the patterns appear ${look}`, () => {
    let browser, page;
    before(async () => (browser = await launchChromium()));
    after(() => browser?.close());
    afterEach(() => page?.close());

    async function open(markup, options = {}) {
      page = await browser.newPage(options);
      await page.setContent(`<!doctype html><body>${markup}`);
      for (const file of [...styles, 'dist/angular-kin-patterns.css'])
        await page.addStyleTag({ path: join(root, file) });
      for (const file of SCRIPTS) await page.addScriptTag({ path: join(root, file) });
      await page.evaluate((names) => void window.angular.bootstrap(document.body, names), modules);
    }
    const boxOf = (selector) => page.locator(selector).first().boundingBox();
    const styleOf = (selector, name) =>
      page.$eval(selector, (element, property) => getComputedStyle(element)[property], name);

    it('marks the selected tab by more than colour, under forced colours', async () => {
      await open(tabs(), { forcedColors: 'active' });
      const weights = [true, false].map((isSelected) => styleOf(`[aria-selected=${isSelected}]`, 'fontWeight'));
      expect(await Promise.all(weights)).to.eql(['700', '400']);
    });

    it('leaves vertical tabs room for their panel at 320 px', async () => {
      await open(tabs('orientation="vertical"'), { viewport: { width: 320, height: 500 } });
      expect((await boxOf('[role=tabpanel]')).width).to.be.above(280);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).to.equal(320);
    });

    it('mirrors vertical tabs from right to left', async () => {
      await open(`<div dir="rtl">${tabs('orientation="vertical"')}</div>`);
      const [list, panel] = [await boxOf('[role=tablist]'), await boxOf('[role=tabpanel]')];
      expect(panel.x + panel.width).to.be.at.most(list.x + 1);
      if (styles.length) return;
      const marker = ['Left', 'Right'].map((side) => styleOf('[aria-selected=true]', `border${side}Width`));
      expect(await Promise.all(marker)).to.eql(['2px', '0px']);
    });

    it('lets an icon in a heading float to the far end', async () => {
      await open(ACCORDION, { viewport: { width: 800, height: 500 } });
      expect((await boxOf('i')).x).to.be.above(700);
    });

    it('has a landmark only for the open panel', async () => {
      await open(ACCORDION);
      for (const name of ['One', 'Two', 'Three']) await page.getByRole('button', { name }).click();
      const session = await page.context().newCDPSession(page);
      const { nodes } = await session.send('Accessibility.getFullAXTree');
      const regions = nodes.filter(({ role, ignored }) => !ignored && role.value === 'region');
      expect(regions.map(({ name }) => name.value.trim())).to.eql(['Three']);
    });

    // Bootstrap 3 has no dark colours.
    for (const colours of styles.length
      ? []
      : ['background: #121212; color: #e0e0e0', 'background: #fff; color: #333']) {
      it(`has an accent that can be read with ${colours}`, async () => {
        await open(`<div style="${colours}">${tabs()}${ACCORDION}</div>`);
        await page.getByRole('button', { name: 'Two' }).click();
        await page.addScriptTag({ path: join(root, 'node_modules/axe-core/axe.min.js') });
        const { passes, violations } = await page.evaluate(() => window.axe.run({ runOnly: ['color-contrast'] }));
        expect(violations).to.eql([]);
        expect(passes[0].nodes.map(({ html }) => html).join())
          .to.contain('Orders')
          .and.contain('Two');
      });
    }
  });
}
