import { expect } from 'chai';
import { findExamples } from '../../gallery/examples.mjs';
import { open } from './gallery.mjs';

describe('the gallery', () => {
  const examples = findExamples();

  for (const path of ['', ...examples.map(({ name }) => `${name}/`)]) {
    it(`fits /${path} on a phone, in the dark`, async () => {
      const { page, finish } = await open(path, { viewport: { width: 375, height: 700 }, colorScheme: 'dark' });
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).to.equal(375);
      await finish();
    });
  }

  it('links every example from the home page', async () => {
    const { page, finish } = await open('');
    expect(await page.locator('.cards a').count()).to.equal(examples.length);
    await finish();
    await page.locator('.cards a').first().click();
    expect(page.url()).to.match(/\/admin-app\/$/);
  });

  it('copies the real source', async () => {
    const { page, finish } = await open('tabs/', { permissions: ['clipboard-read', 'clipboard-write'] });
    await page.getByRole('tab', { name: 'tabs.ts', exact: true }).click();
    await page.getByRole('button', { name: 'Copy' }).click();
    await page.getByRole('button', { name: 'Copied' }).waitFor();
    expect(await page.evaluate(() => navigator.clipboard.readText())).to.equal(
      examples.find(({ name }) => name === 'tabs').files.find(({ name }) => name === 'tabs.ts').text,
    );
    await finish();
  });

  it('shows the inspector beside an example, with debug info off', async () => {
    const { page, demo, finish } = await open('item-manager/');
    await page.getByRole('button', { name: 'Inspector' }).click();
    await page.locator('.kin-inspector').getByText('route edits → <item-editor>').first().waitFor();
    await page.locator('.kin-inspector').getByText('<item-manager> parent').last().hover();
    const [outline, manager] = [page.locator('.kin-inspector-outline'), demo.locator('item-manager').last()];
    expect((await outline.boundingBox()).x).to.be.closeTo((await manager.boundingBox()).x, 1);
    await finish();
  });
});
