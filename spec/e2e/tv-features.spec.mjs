import { expect } from 'chai';
import { ALL_ROWS_MS, LONG_PRESS_MS, openTv } from './tv-app.mjs';

const times = (count, key) => Array(count).fill(key).join(' ');
const boxOfFocus = (tv) => tv.page.locator(':focus').boundingBox();
const headings = (tv) => tv.page.locator('.tv-row h3').allTextContents();

describe('the TV app', () => {
  let tv;
  afterEach(() => tv.finish());

  describe('at home', () => {
    it('holds focus on a placeholder, and then on the first tile as the rows come', async () => {
      tv = await openTv('', { isLoading: true });
      expect(await tv.focused()).to.equal('Loading');
      await tv.wait(500);
      expect([await tv.focused(), await headings(tv)]).to.eql(['Rooftop Almanac', ['Trending now']]);
      await tv.press('Right');
      await tv.wait(ALL_ROWS_MS);
      expect([await tv.focused(), (await headings(tv)).length]).to.eql(['Pinewood Ledger', 5]);
    });

    it('keeps the focused tile at the start of its rail and its row at the top, under its billboard', async () => {
      tv = await openTv();
      const first = await boxOfFocus(tv);
      expect(await tv.press('Down Right Right Right')).to.equal('Dune Ledger');
      expect(await boxOfFocus(tv)).to.eql(first);
      expect(await tv.text('.tv-headline')).to.equal('Dune Ledger');
      expect(await tv.press('Up Down')).to.equal('Dune Ledger');
    });

    it('paces a held arrow, and drops no separate press', async () => {
      tv = await openTv();
      await tv.press('Down');
      // One move as it goes down, and one each 120 ms of the 12 repeats.
      expect(await tv.hold('Right', 360, 12)).to.equal('Rooftop Frequency');
      expect(await tv.press('Left Left Left')).to.equal('Glacier Diaries');
    });

    it('follows a pointer without scrolling, and opens what it clicks', async () => {
      tv = await openTv();
      const tile = tv.page.getByRole('button', { name: 'Orchard Almanac' }).first();
      const before = await tile.boundingBox();
      await tv.page.mouse.move(before.x + 100, before.y + 100);
      expect([await tv.focused(), await boxOfFocus(tv)]).to.eql(['Orchard Almanac', before]);
      await tv.page.mouse.click(before.x + 100, before.y + 100);
      expect(await tv.path()).to.equal('/title/2');
    });

    it('has the same layout at 1920 by 1080', async () => {
      tv = await openTv('', { viewport: { width: 1920, height: 1080 } });
      await tv.press(`Down Down ${times(9, 'Right')}`);
      expect([(await boxOfFocus(tv)).width, await tv.fault()]).to.eql([232 * 1.5, '']);
    });

    for (const path of ['/nowhere', '/title/5000', '/watch/-1', '/title/x']) {
      it(`is where ${path} leads`, async () => {
        tv = await openTv(path);
        expect([await tv.path(), await tv.focused()]).to.eql(['/home', 'Rooftop Almanac']);
      });
    }
  });

  describe('in the side menu', () => {
    const width = async () => (await tv.page.getByRole('navigation').boundingBox()).width;

    it('opens on focus, at the current section, and closes on the same tile', async () => {
      tv = await openTv();
      const closed = await width();
      expect(await tv.press('Down Left')).to.equal('Home');
      expect(await width()).to.be.above(3 * closed);
      expect(await tv.press('Down Right')).to.equal('Harbour Lanterns');
      expect(await width()).to.equal(closed);
      expect(await tv.press('Left')).to.equal('Home');
      expect(await tv.press('Enter')).to.equal('Harbour Lanterns');
    });

    it('hands focus to the section that is chosen', async () => {
      tv = await openTv();
      expect(await tv.press('Left Down Down Enter')).to.equal('Loading');
      await tv.wait(ALL_ROWS_MS);
      expect([await tv.path(), await tv.text('.tv-kicker')]).to.eql(['/series', 'Kinora Series']);
      expect(await tv.focused()).to.equal(await tv.text('.tv-tile'));
      expect(await tv.press('Left')).to.equal('Series');
    });
  });

  describe('in the rail of 5,000', () => {
    it('builds a dozen tiles at most, and never scrolls', async () => {
      tv = await openTv();
      await tv.press(`Down Down ${times(60, 'Right')}`);
      expect([await tv.text('.tv-count'), await tv.fault()]).to.eql(['61 of 5,000', '']);
      await tv.press(times(25, 'Left'));
      expect([await tv.text('.tv-count'), await tv.fault()]).to.eql(['36 of 5,000', '']);
      expect(await tv.page.locator('.tv-window .tv-tile').count()).to.be.within(6, 12);
      expect(await tv.page.locator('.tv-window').evaluate(({ scrollLeft }) => scrollLeft)).to.equal(0);
    });

    it('is entered where it was left, after a visit from another row', async () => {
      tv = await openTv();
      const tile = await tv.press(`Down Down ${times(20, 'Right')}`);
      expect(await tv.press('Up Enter Escape Down')).to.equal(tile);
    });
  });

  describe('on a long press', () => {
    it('opens a menu that keeps focus, and neither opens the title nor chooses from the menu', async () => {
      tv = await openTv();
      expect(await tv.hold('Enter', 3 * LONG_PRESS_MS, 10)).to.equal('Play');
      expect([await tv.path(), await tv.text('[role=dialog] h2')]).to.eql(['/home', 'Rooftop Almanac']);
      expect(await tv.press('Left Right')).to.equal('Play');
      expect(await tv.press('Up')).to.equal('Close');
      expect(await tv.press('Tab')).to.equal('Play');
    });

    it('opens the title if it ends too soon', async () => {
      tv = await openTv();
      await tv.hold('Enter', LONG_PRESS_MS - 1);
      expect(await tv.path()).to.equal('/title/127');
    });

    it('keeps the tile in view as a row appears above it', async () => {
      tv = await openTv();
      const tile = await tv.press('Down Down Down Right');
      const before = await boxOfFocus(tv);
      await tv.hold('Enter', LONG_PRESS_MS);
      expect(await tv.press('Down Down Enter')).to.equal(tile);
      expect(await headings(tv)).to.include('My list');
      expect(await boxOfFocus(tv)).to.eql(before);
    });

    it('goes to a neighbour when the choice removes the tile, and to the next row with the last', async () => {
      tv = await openTv();
      const toggleListed = async () => {
        await tv.hold('Enter', LONG_PRESS_MS);
        return tv.press('Down Down Enter');
      };
      await tv.press('Down');
      await toggleListed();
      await tv.press('Right');
      await toggleListed();
      expect(await tv.press('Down')).to.equal('Glacier Diaries');
      expect(await toggleListed()).to.equal('Harbour Lanterns');
      expect(await toggleListed()).to.equal(await tv.text('.tv-window .tv-tile'));
      expect([await headings(tv).then((all) => all.includes('My list')), await tv.fault()]).to.eql([false, '']);
    });
  });

  describe('in the details', () => {
    it('starts at Play each time that a title is opened', async () => {
      tv = await openTv();
      expect(await tv.press('Enter Right Right')).to.equal('Back');
      expect(await tv.press('Enter')).to.equal('Rooftop Almanac');
      expect(await tv.press('Enter')).to.equal('Play');
    });

    it('enters the similar titles at the one below, and the buttons at Play', async () => {
      tv = await openTv('/title/1');
      expect(await tv.press('Right Enter')).to.equal('On my list');
      const below = await tv.page.locator('.tv-tile').nth(1).textContent();
      expect(await tv.press('Right Down')).to.equal(below.trim());
      expect(await tv.press('Right Right Up')).to.equal('Play');
    });
  });

  describe('in the search', () => {
    it('types from the screen and from a real keyboard, and leaves focus on the key as results come', async () => {
      tv = await openTv('/search');
      expect(await tv.press('Down Enter l a x Backspace')).to.equal('g');
      await tv.wait(250);
      expect([await tv.path(), await tv.focused()]).to.eql(['/search?q=gla', 'g']);
      const titles = await tv.page.locator('.tv-tile').allTextContents();
      expect(titles.filter((title) => title.includes('Glacier'))).to.have.length(30);
    });

    it('deletes a letter for a press, and all for a long one', async () => {
      tv = await openTv('/search?q=dune');
      expect(await tv.press(`Right Right ${times(6, 'Down')} Enter`)).to.equal('Delete');
      expect(await tv.text('.tv-typed')).to.equal('dun');
      await tv.hold('Enter', LONG_PRESS_MS);
      expect(await tv.path()).to.equal('/search');
    });

    it('shows a query as text, and stays on the keyboard when nothing is found', async () => {
      tv = await openTv(`/search?q=${encodeURIComponent('<b>{{1}}')}`);
      expect(await tv.text('.tv-found h3')).to.equal('Results for “<b>{{1}}”');
      expect(await tv.press(times(7, 'Right'))).to.equal('f');
    });

    it('shows new results from their top, with focus on the first if it was among the old', async () => {
      tv = await openTv('/search?q=g');
      await tv.press(`${times(6, 'Right')} ${times(8, 'Down')} l`);
      await tv.wait(250);
      expect([await tv.focused(), await tv.fault()]).to.eql([await tv.text('.tv-tile'), '']);
    });

    it('starts afresh from the menu', async () => {
      tv = await openTv('/search?q=dune');
      await tv.press(`${times(7, 'Right')} Enter`);
      await tv.page.evaluate(() => (location.hash = '#!/home'));
      await tv.page.locator('.tv-rows').waitFor();
      await tv.press('Escape Up Enter');
      await tv.wait(250);
      expect([await tv.path(), await tv.focused()]).to.eql(['/search', 'a']);
    });
  });

  describe('in the player', () => {
    const seconds = async () => Number(await tv.page.locator('.tv-seek').getAttribute('aria-valuenow'));

    it('plays, and pauses for Enter and for the media keys', async () => {
      tv = await openTv('/watch/1');
      expect([await tv.focused(), await seconds()]).to.eql(['Pause', 2]);
      expect(await tv.press('Enter')).to.equal('Play');
      await tv.wait(10000);
      expect([await tv.focused(), await seconds()]).to.eql(['Play', 2]);
      expect([await tv.press('415'), await tv.press('19'), await tv.press('10252')]).to.eql(['Pause', 'Play', 'Pause']);
    });

    it('seeks by arrows, holds the picture until the release, and goes down to Pause', async () => {
      tv = await openTv('/watch/1');
      expect(await tv.press('Right Up Right Right Left')).to.equal('Seek');
      expect(await seconds()).to.equal(32);
      await tv.hold('Right', 3000, 3);
      expect(await seconds()).to.equal(32 + 4 * 30);
      await tv.wait(1000);
      expect(await seconds()).to.equal(32 + 4 * 30 + 1);
      expect(await tv.press('Down')).to.equal('Pause');
    });

    it('seeks to where the bar is clicked', async () => {
      tv = await openTv('/watch/1');
      const bar = tv.page.getByRole('slider');
      await bar.click();
      expect(await seconds()).to.be.closeTo((await bar.getAttribute('aria-valuemax')) / 2, 10);
    });

    for (const key of ['Left', 'Down', 'Enter']) {
      it(`hides its controls, and ${key} only brings them back`, async () => {
        tv = await openTv('/watch/1');
        await tv.press('Right');
        await tv.wait(5000);
        expect(await tv.focused()).to.equal('Show the controls');
        expect([await tv.press(key), await seconds()]).to.eql(['Forward', 7]);
      });
    }

    it('goes back at the end', async () => {
      tv = await openTv('/title/1');
      await tv.press('Enter');
      await tv.page.getByRole('slider').click({ position: { x: 1151, y: 10 } });
      await tv.wait(20000);
      expect([await tv.path(), await tv.focused()]).to.eql(['/title/1', 'Play']);
    });
  });
});

describe('the TV app gives axe nothing to find', () => {
  const SCREENS = {
    'while it loads': { isLoading: true },
    'at home': {},
    'in the side menu': { reach: (tv) => tv.press('Left') },
    'in the context menu': { reach: (tv) => tv.hold('Enter', LONG_PRESS_MS) },
    'in the details': { path: '/title/1' },
    'in the search': { path: '/search?q=dune' },
    'in the player': { path: '/watch/1' },
    'in the player without controls': { path: '/watch/1', reach: (tv) => tv.wait(5000) },
  };
  for (const [name, { path, reach, isLoading }] of Object.entries(SCREENS)) {
    it(name, async () => {
      const tv = await openTv(path, { isLoading });
      await reach?.(tv);
      await tv.finish({ axe: true });
    });
  }
});
