// The TV app in Chromium 64, on the real clock and with smooth scrolling.
import { expect } from 'chai';
import { buildSite } from '../../gallery/site.mjs';
import { launchChromium64 } from '../../scripts/old-browsers/index.mjs';
import { serve } from '../../scripts/serve.mjs';
import { eventually } from '../e2e/live.mjs';
import { faultInFocus, faultOnceStill, keyNamed, labelOfFocus } from '../e2e/tv-checks.mjs';

describe('the TV app, in Chromium 64', () => {
  let server, page;

  before(async () => {
    server = await serve(await buildSite('old-browsers-tv', { only: ['tv-home'] }));
    page = await launchChromium64();
  });

  after(async () => {
    server?.close();
    await page?.close();
  });

  const until = (selector) => page.waitForFunction((selector) => !!document.querySelector(selector), selector);
  const untilLoaded = () => page.waitForFunction(() => !document.querySelector('.tv-skeleton'));
  const textOf = (selector) =>
    page.evaluate((selector) => document.querySelector(selector).textContent.trim(), selector);
  const path = () => page.evaluate(() => location.hash.slice(2));

  /** The label of the focused member, which must be in view. */
  async function focused() {
    expect((await page.evaluate(faultInFocus)) || (await faultOnceStill(page))).to.equal('');
    return page.evaluate(labelOfFocus);
  }

  async function press(names) {
    for (const name of names.split(' ')) await page.keyboard.press(keyNamed(name));
    return focused();
  }

  async function openContextMenu() {
    await page.keyboard.down('Enter');
    await until('.tv-context');
    await page.keyboard.down('Enter');
    await page.keyboard.up('Enter');
  }

  beforeEach(async () => {
    await page.goto(`${server.url}tv-home/app.html`);
    await until('.tv-tile');
    await untilLoaded();
  });

  afterEach(async () => expect(await page.errors()).to.eql([]));

  it('keeps the focused tile at the start of its rail, and its row at the top', async () => {
    const corner = () =>
      page.evaluate(() => {
        const { left, top } = document.activeElement.getBoundingClientRect();
        return `${Math.round(left)} ${Math.round(top)}`;
      });
    const first = await corner();
    expect(await press('Down Right Right Right')).to.equal('Dune Ledger');
    await eventually(async () => expect(await corner()).to.equal(first));
  });

  it('ends in view after more arrows than there are rows or tiles', async () => {
    await press(`Down${' Down'.repeat(6)}`);
    await press(`Right${' Right'.repeat(14)}`);
    expect(await textOf('.tv-row:focus-within h3')).to.equal('Something lighter');
  });

  it("plays a title from the long rail, and comes back to it by the TVs' Back keys as the rows load again", async () => {
    const tile = await press(`Down Down${' Right'.repeat(20)}`);
    expect(await press('Enter Enter Up Right Right')).to.equal('Seek');
    expect(await textOf('.tv-times span')).to.match(/^0:01:/);
    expect(await press('10009')).to.equal('Resume');
    await press('461');
    await untilLoaded();
    expect([await focused(), await textOf('.tv-row:focus-within .tv-count')]).to.eql([tile, '21 of 5,000']);
  });

  it('opens the context menu for a long press, and keeps the tile in view as a row appears above', async () => {
    const tile = await press('Down Down Down Right');
    await openContextMenu();
    expect([await focused(), await press('Left Up'), await path()]).to.eql(['Play', 'Close', '/home']);
    expect(await press('Up Enter')).to.equal(tile);
    expect(await press('Up Up')).to.equal(tile);
    expect(await textOf('.tv-row:focus-within h3')).to.equal('My list');
  });

  it('searches from the side menu, and comes back to the result', async () => {
    expect(await press('Escape Up')).to.equal('Search');
    await press('Enter Down Enter');
    await page.waitForFunction(() => document.body.textContent.includes('Results for'));
    const result = await press('Right Right Right Right Right Right Down Down Down Down Down');
    await press('Enter Escape');
    await until('.tv-results');
    expect([await focused(), await path()]).to.eql([result, '/search?q=g']);
  });

  it('follows a pointer', async () => {
    await page.hover('[focus-id=new] [focus-id=show-2]');
    await until('[focus-id=show-2]:focus');
    expect(await textOf('.tv-headline')).to.equal('Orchard Almanac');
  });
});
