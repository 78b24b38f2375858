// The examples that bring a router, a stylesheet or a screen of their own.
import { expect } from 'chai';
import { open } from './gallery.mjs';
import { eventually } from './live.mjs';

describe('an example with a router', () => {
  it('opens at a deep link, and follows the Back button', async () => {
    const { page, demo, finish } = await open('routed-tabs/#!/billing');
    await demo.getByRole('tab', { name: 'Billing', selected: true }).waitFor();
    await demo.getByRole('tab', { name: 'Security' }).click();
    await page.waitForURL(/#!\/security$/);
    await page.goBack();
    await demo.getByRole('tab', { name: 'Billing', selected: true }).waitFor();
    await finish();
  });
});

describe("an example with Bootstrap's stylesheet", () => {
  const fontOf = (locator) => locator.evaluate((element) => getComputedStyle(element).fontFamily);

  it('has that look, and the site keeps its own', async () => {
    const { page, finish } = await open('bootstrap/');
    const frame = page.frameLocator('iframe');
    await frame.getByRole('tab', { name: 'Messages' }).click();
    expect(await fontOf(frame.locator('body'))).to.match(/^"Helvetica Neue"/);
    expect(await fontOf(page.locator('body'))).to.match(/^Inter/);
    await finish();
  });

  it('has a frame that grows with it', async () => {
    const { page } = await open('bootstrap/');
    const frame = page.frameLocator('iframe');
    await frame.getByRole('button', { name: 'Shipping', expanded: true }).click();
    await frame.getByRole('button', { name: 'Billing' }).click();
    const spare = () => frame.locator('body').evaluate((body) => window.innerHeight - body.offsetHeight);
    await eventually(async () => expect(await spare()).to.be.within(0, 1));
  });

  it('can be inspected from outside its frame', async () => {
    const { page } = await open('bootstrap/');
    await page.frameLocator('iframe').getByRole('tablist').waitFor();
    await page.getByRole('button', { name: 'Inspector' }).click();
    await page.locator('#inspector').getByText('<kin-tabs> parent').waitFor();
    await page.getByRole('button', { name: 'Inspector' }).click();
    expect(await page.locator('.kin-inspector').count()).to.equal(0);
  });
});

describe('the TV app, in its page', () => {
  async function openTv(hash = '', options = {}) {
    const site = await open(`tv-home/${hash}`, options);
    const body = site.page.frameLocator('iframe').locator('body');
    await body.getByRole('button', { name: 'Glacier Diaries' }).waitFor();
    return { ...site, body };
  }

  for (const width of [1360, 375]) {
    it(`has its own size, scaled to fit in ${width} pixels`, async () => {
      const { page, body } = await openTv('', { viewport: { width, height: 900 } });
      expect(await body.evaluate(() => [window.innerWidth, window.innerHeight])).to.eql([1280, 720]);
      const [frame, stage] = [await page.locator('iframe').boundingBox(), await page.locator('#framed').boundingBox()];
      expect(frame.width).to.be.closeTo(stage.width, 1);
      expect(frame.height).to.be.closeTo(stage.height, 1);
    });
  }

  it('opens at a deep link, shows its route in the address, and follows the Back button', async () => {
    const { page, body, finish } = await openTv('#!/films');
    const routes = async () => [new URL(page.url()).hash, await body.evaluate(() => location.hash)];
    const isAt = (route) => eventually(async () => expect(await routes()).to.eql([route, route]));
    await isAt('#!/films');
    await body.locator('tv-home').getByRole('button').first().click();
    await page.waitForURL(/#!\/title\/\d+$/);
    await page.evaluate(() => history.back());
    await isAt('#!/films');
    await page.evaluate(() => (location.hash = '#!/search'));
    await isAt('#!/search');
    await page.evaluate(() => history.back());
    await isAt('#!/films');
    await finish();
  });

  it('waits for the reader, takes the arrows, and lets the keyboard out', async () => {
    const { page, body, keys } = await openTv();
    const focused = () => body.evaluate(() => document.hasFocus() && document.activeElement.outerHTML);
    expect(await page.evaluate(() => [document.activeElement.tagName, window.scrollY])).to.eql(['BODY', 0]);
    await page.getByRole('button', { name: 'Inspector' }).press('Tab');
    const first = await focused();
    expect(first).to.contain('kin-focused');
    await keys('ArrowDown');
    expect(await focused())
      .to.contain('kin-focused')
      .and.not.equal(first);
    await keys('Escape', 'Tab');
    await page.locator('#source [role=tab]:focus').waitFor();
  });
});
