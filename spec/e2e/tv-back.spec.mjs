import { expect } from 'chai';
import { ALL_ROWS_MS, LONG_PRESS_MS, openTv } from './tv-app.mjs';

describe('Back, in the TV app', () => {
  let tv;
  afterEach(() => tv.finish());

  const where = async () => [await tv.path(), await tv.focused()];

  /** Presses Back, lets what is late come, and checks where that has led and that it can be seen. */
  async function expectBackTo(path, label, key = 'Escape') {
    await tv.press(key);
    await tv.wait(ALL_ROWS_MS);
    expect([...(await where()), await tv.fault()]).to.eql([path, label, '']);
  }

  for (const [name, key] of Object.entries({ Escape: 'Escape', "Tizen's key": '10009', "webOS's key": '461' })) {
    it(`leads from the player to the details, the tile and the menu, as ${name}`, async () => {
      tv = await openTv();
      expect(await tv.press('Down Right Enter Enter')).to.equal('Pause');
      await tv.wait(1000);
      await expectBackTo('/title/1', 'Resume', key);
      await expectBackTo('/home', 'Glacier Diaries', key);
      await expectBackTo('/home', 'Home', key);
    });
  }

  it("is left to the TV in Home's menu, and nowhere before", async () => {
    tv = await openTv();
    await tv.page.evaluate(() => {
      window.used = [];
      window.addEventListener('keydown', (event) => window.used.push(event.defaultPrevented));
    });
    expect(await tv.press('Escape Escape')).to.equal('Home');
    expect(await tv.page.evaluate(() => window.used)).to.eql([true, false]);
  });

  it('goes one step, however long it is held', async () => {
    tv = await openTv();
    await tv.press('Enter Enter');
    await tv.hold('Escape', 900, 9);
    expect(await tv.path()).to.equal('/title/127');
  });

  it('waits for the row of the tile, though that title is in a new row above it too', async () => {
    tv = await openTv();
    const tile = await tv.press('Down Down Down Down Right Right Right');
    await tv.press('Enter Enter');
    await tv.wait(1000);
    expect(await tv.press('Escape Escape')).to.equal('Loading');
    await tv.wait(ALL_ROWS_MS);
    expect([await tv.text('.tv-row h3'), await tv.text('.tv-tile')]).to.eql(['Continue watching', tile]);
    expect([await tv.text('.tv-row:focus-within h3'), await tv.focused()]).to.eql(['Something lighter', tile]);
    expect(await tv.fault()).to.equal('');
  });

  it('rests on no other tile while it waits', async () => {
    tv = await openTv();
    const tile = await tv.press('Down Down Down Down');
    const seen = new Set([await tv.press('Enter Enter Escape Escape')]);
    for (let ms = 0; ms < ALL_ROWS_MS; ms += 200) seen.add(await tv.wait(200).then(tv.focused));
    expect([...seen]).to.eql(['Loading', tile]);
  });

  it('finds a tile far along the rail of 5,000', async () => {
    tv = await openTv();
    const tile = await tv.press(`Down Down${' Right'.repeat(40)} Left`);
    await tv.press('Enter');
    await expectBackTo('/home', tile);
    await tv.press('Enter Enter Escape');
    await expectBackTo('/home', tile);
    expect(await tv.text('.tv-count')).to.equal('40 of 5,000');
  });

  it('retraces similar titles, each to the tile that was opened', async () => {
    tv = await openTv('/title/1');
    const tile = await tv.press('Down Right Right Right Right Right Right Right');
    expect(await tv.press('Enter')).to.equal('Play');
    await expectBackTo('/title/1', tile);
  });

  it('closes the context menu and no more', async () => {
    tv = await openTv('/title/1');
    const tile = await tv.press('Down Right');
    await tv.hold('Enter', LONG_PRESS_MS);
    await expectBackTo('/title/1', tile);
  });

  it('leads to the tile from what its context menu has played', async () => {
    tv = await openTv();
    await tv.press('Down Right');
    await tv.hold('Enter', LONG_PRESS_MS);
    expect(await tv.press('Enter')).to.equal('Pause');
    await expectBackTo('/home', 'Glacier Diaries');
  });

  it('leaves a player whose controls are hidden', async () => {
    tv = await openTv('/title/1');
    await tv.press('Enter');
    await tv.wait(6000);
    await expectBackTo('/title/1', 'Resume');
  });

  it('leads from a title to its result, then to the keyboard, then to the tile at home', async () => {
    tv = await openTv();
    await tv.press('Down Right Escape Up Enter Down Enter');
    await tv.wait(250);
    const result = await tv.press('Right Right Right Right Right Right Right Down Down Down Down Down');
    await tv.press('Enter');
    await expectBackTo('/search?q=g', result);
    await tv.press('Escape');
    expect(await tv.page.locator('.tv-keyboard :focus').count()).to.equal(1);
    await expectBackTo('/home', 'Glacier Diaries');
  });

  it("closes a section's menu, and then leads home", async () => {
    tv = await openTv();
    await tv.press('Down Left Down Enter');
    await tv.wait(ALL_ROWS_MS);
    const tile = await tv.press('Down Down');
    expect(await tv.press('Left')).to.equal('Films');
    await expectBackTo('/films', tile);
    await expectBackTo('/home', 'Harbour Lanterns');
  });

  it('stays in the app after a link straight to the player', async () => {
    tv = await openTv('/watch/1');
    await expectBackTo('/home', 'Glacier Diaries');
  });

  it("agrees with the browser's own", async () => {
    tv = await openTv();
    await tv.press('Down Right Enter');
    await tv.page.goBack();
    await tv.page.locator('.tv-rows').waitFor();
    expect(await where()).to.eql(['/home', 'Glacier Diaries']);
    await expectBackTo('/home', 'Home');
  });
});
