import { expect } from 'chai';
import { open } from './gallery.mjs';
import { eventually } from './live.mjs';

describe('finding the way round the site', () => {
  it('takes one Tab stop for each menu, at the current page, and arrows inside', async () => {
    const { page, keys, finish } = await open('accordion/');
    expect(await keys('Tab', 'Tab', 'Tab', 'ArrowRight', 'Tab', 'Tab', 'ArrowUp', 'Tab', 'Shift+Tab', 'w')).to.equal(
      'Skip to the content, angular-kin, Examples, API, Search, Accordion, Tabs, Open alone, Tabs, Wizard',
    );
    await page.keyboard.press('Enter');
    await page.waitForURL(/\/wizard\/$/);
    await finish({ axe: false });
  });

  it('skips to the content', async () => {
    const { page, keys } = await open('tabs/');
    await keys('Tab', 'Enter');
    expect([await keys('Tab'), new URL(page.url()).hash]).to.eql(['Open alone', '']);
  });

  it('opens the menu on a phone, and closes it at a heading', async () => {
    const { page, finish } = await open('docs/errors/', { viewport: { width: 360, height: 700 } });
    const menu = page.getByRole('navigation', { name: 'Guide' });
    expect(await menu.isVisible()).to.equal(false);
    await page.getByRole('button', { name: 'Menu' }).press('Enter');
    await finish();
    await menu.locator('ul ul a').nth(1).click();
    expect(await menu.isVisible()).to.equal(false);
    expect((await page.locator(':target').boundingBox()).y).to.be.within(0, 50);
  });

  it('shows all of each line of an example, and not its heading comment', async () => {
    const { page } = await open('toolbar/', { viewport: { width: 360, height: 700 } });
    const panel = page.locator('#source').getByRole('tabpanel');
    expect(await panel.evaluate(({ scrollWidth, clientWidth }) => scrollWidth - clientWidth)).to.equal(0);
    expect(await panel.locator('pre').textContent()).to.match(/^<\w/);
  });

  describe('by search', () => {
    const FIRST_RESULTS = {
      '[kin:noparent]': 'docs/errors/#noparent',
      findAncestor: 'docs/parents-and-children/#',
      'focus-include': '-by-keyboard',
      selectionmod: 'api/#SelectionModel',
      'focus-wrap': 'docs/focus/#',
      'focus-trap': 'docs/focus/#open-a-dialog',
      'focus trap': 'docs/focus/#open-a-dialog',
      'ES5 route': 'docs/messages/',
      'SelectionModel.select': 'api/#SelectionModel.select',
      wizzard: 'wizard/',
    };
    for (const [query, url] of Object.entries(FIRST_RESULTS)) {
      it(`finds ${query}`, async () => {
        const { page } = await open('examples/');
        await page.keyboard.press('/');
        await page.keyboard.type(query);
        await page.getByRole('dialog').getByRole('link').first().waitFor();
        await page.keyboard.press('Enter');
        await eventually(() => expect(page.url()).to.contain(url));
      });
    }

    it("finds the guide's sections on a name, then its entry in the API, which links to them", async () => {
      const { page } = await open('examples/');
      await page.keyboard.press('/');
      await page.keyboard.type('childList');
      const results = page.getByRole('dialog').getByRole('link');
      await results.nth(2).waitFor();
      const urlsOf = (links) => links.evaluateAll((all) => all.map(({ href }) => href));
      const found = await urlsOf(results);
      expect(found.slice(0, 2).join()).to.contain('parents-and-children/#lists').and.contain('migrating/#');
      await page.goto(found.find((url) => url.endsWith('api/#childList')));
      expect(await urlsOf(page.locator('#childList ~ .in-guide a'))).to.eql(found.slice(0, 2));
    });

    it('follows an Enter that comes before the index does', async () => {
      const { page } = await open('examples/');
      let release;
      const held = new Promise((resolve) => (release = resolve));
      await page.route('**/search.json', (route) => held.then(() => route.continue()));
      await page.keyboard.press('/');
      await page.keyboard.type('noparent\n');
      release();
      await page.waitForURL(/errors\/#noparent$/);
    });

    it('moves through the results with arrows, and gives focus back', async () => {
      const { page, keys, finish } = await open('examples/');
      await page.getByRole('button', { name: 'Search' }).press('Enter');
      await page.keyboard.type('route');
      const results = page.getByRole('dialog').getByRole('link');
      await results.nth(1).waitFor();
      await keys('ArrowDown');
      expect(await keys('ArrowDown')).to.equal((await results.nth(1).textContent()).trim());
      await finish();
      await keys('ArrowUp');
      expect(await keys('ArrowUp', 'Escape')).to.equal('Search the site, Search');
    });

    it('says when nothing matches, and shows the query as text', async () => {
      const { page, finish } = await open('examples/');
      await page.keyboard.press('/');
      await page.keyboard.type('<b>{{qqq}}');
      await page.getByText('Nothing matches “<b>{{qqq}}”.').waitFor();
      await finish({ axe: false });
    });

    it('leaves a slash to the field that is being typed in', async () => {
      const { demo } = await open('toolbar/');
      await demo.getByLabel('Sample text').fill('');
      await demo.getByLabel('Sample text').pressSequentially('a/b');
      expect(await demo.getByLabel('Sample text').inputValue()).to.equal('a/b');
    });
  });
});
