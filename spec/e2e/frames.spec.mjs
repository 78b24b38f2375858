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

  it('has its tabs on one line, and keeps focus on New', async () => {
    const { page } = await open('bootstrap/', { viewport: { width: 1280, height: 800 } });
    const frame = page.frameLocator('iframe');
    await frame.getByRole('tab', { name: 'Draft' }).press('Delete');
    await frame.getByRole('button', { name: 'New' }).press('Enter');
    await frame.getByRole('tab', { name: 'Draft', selected: true }).waitFor();
    expect(await frame.locator(':focus').innerText()).to.equal('New');
    const tops = await frame.getByRole('tab').evaluateAll((tabs) => tabs.map((tab) => tab.getBoundingClientRect().top));
    expect(Math.max(...tops) - Math.min(...tops)).to.be.below(5);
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

/** Whether all of an element in a frame is inside the outer window, and clear of the site's header. */
async function isInWindow(page, locator) {
  const [box, header] = [await locator.boundingBox(), await page.locator('#top').boundingBox()];
  const { width, height } = page.viewportSize();
  const top = Math.max(header.y + header.height, 0);
  return box.x >= 0 && box.y >= top - 1 && box.x + box.width <= width + 1 && box.y + box.height <= height + 1;
}

/** Tabs into the frame. `press` then presses keys, and checks after each that the visitor can see where focus is. */
async function enterFrame(page) {
  const frame = page.frameLocator('iframe');
  const focused = frame.locator(':focus');
  async function press(...keys) {
    for (const key of keys) {
      await page.keyboard.press(key);
      await eventually(async () => expect(await isInWindow(page, focused), `In the window after ${key}`).to.be.true);
    }
  }
  await page.getByRole('button', { name: 'Inspector' }).focus();
  await press('Tab');
  const hasFocus = (text) => focused.filter({ hasText: text }).waitFor();
  return { frame, focused, press, hasFocus };
}

const WINDOWS = [
  { width: 1280, height: 800 },
  { width: 1366, height: 625 },
  { width: 800, height: 420 },
];

describe('the admin app, in its page', () => {
  async function enterApp(options) {
    const { page } = await open('admin-app/', options);
    await page.frameLocator('iframe').getByText('7 of 7 orders').waitFor();
    const app = await enterFrame(page);
    async function tabTo(text) {
      while (!(await app.focused.textContent()).includes(text)) await app.press('Tab');
    }
    return { ...app, page, tabTo };
  }

  for (const viewport of WINDOWS) {
    it(`shows focus and its notices in a window of ${viewport.width} by ${viewport.height}`, async () => {
      const { page, frame, press, tabTo, hasFocus } = await enterApp({ viewport });
      await tabTo('New order');
      await press('Tab', 'End', 'Enter', 'Tab', 'Enter', 'Tab');
      await hasFocus('Dismiss');
      expect(await isInWindow(page, frame.getByText('Order 1042 deleted'))).to.equal(true);
    });
  }

  it('is whole in the window before anything is pressed, for the mouse', async () => {
    const { page } = await open('admin-app/', { viewport: WINDOWS[1] });
    expect(await isInWindow(page, page.locator('iframe'))).to.equal(true);
  });

  it('keeps Tab after an Escape that closed something, and lets it out after one that did not', async () => {
    const { page, frame, press, tabTo, hasFocus } = await enterApp();
    await tabTo('Mark as');
    await press('Enter', 'Escape', 'Tab');
    await hasFocus('New order');
    await press('Enter');
    await frame.locator('#customer:focus').waitFor();
    await page.keyboard.press('Escape');
    await hasFocus('New order');
    await press('Tab', 'End', 'ArrowLeft', 'Enter');
    await frame.locator('.form-control:focus').waitFor();
    await press('Escape', 'Shift+Tab');
    await hasFocus('New order');
    await press('Escape');
    await page.keyboard.press('Shift+Tab');
    await page.locator('#inspect:focus').waitFor();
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

  for (const viewport of WINDOWS) {
    it(`is browsed with the page still, in a window of ${viewport.width} by ${viewport.height}`, async () => {
      const { page, body } = await openTv('', { viewport });
      await body.getByText('Something lighter').waitFor();
      const { press } = await enterFrame(page);
      await eventually(async () => expect(await isInWindow(page, page.locator('iframe'))).to.equal(true));
      const start = await page.evaluate(() => window.scrollY);
      await press('ArrowRight', 'ArrowDown', 'ArrowDown', 'ArrowRight', 'ArrowUp', 'Enter');
      await page.waitForURL(/#!\/title\/\d+$/);
      await press('ArrowRight');
      expect(await page.evaluate(() => window.scrollY)).to.equal(start);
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
