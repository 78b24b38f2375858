// zone.js patches the whole page, so this has one of its own. A zone named "angular" stands for NgZone,
// which runs change detection after each task or call in it.
import { join } from 'node:path';
import { expect } from 'chai';
import { launchChromium } from '../../scripts/browser.mjs';
import { root } from '../../scripts/bundle.mjs';

const MARKUP = `
  <div focus-root direction="horizontal" focus-hover focus-keys="{ x: note, 'y.long': note, 'z.up': note }">
    <button id="a">a</button><button id="b">b</button><button id="c" on-focus-received="note()">c</button>
  </div>
  <input id="outside"><p id="count">{{ zones.length }}</p>`;

function start(markup) {
  const { angular, Zone } = window;
  const count = (delegate, _, target, ...rest) => {
    window.turns++;
    return rest[0].source === undefined ? delegate.invoke(target, ...rest) : delegate.invokeTask(target, ...rest);
  };
  window.zones = [];
  document.body.innerHTML = markup;
  const values = { zones: window.zones, note: () => window.zones.push(Zone.current.name) };
  Zone.current.fork({ name: 'angular', onInvoke: count, onInvokeTask: count }).run(() => {
    angular.bootstrap(document.body, [
      'kin',
      ['kinFocusProvider', (provider) => provider.longPressTime(50)],
      () => ['$rootScope', (scope) => Object.assign(scope, values)],
    ]);
  });
}

describe('focus under zone.js', () => {
  let browser, page;
  before(async () => (browser = await launchChromium()));
  after(() => browser?.close());
  beforeEach(async () => {
    page = await browser.newPage();
    for (const file of [
      'node_modules/zone.js/bundles/zone.umd.js',
      'node_modules/angular/angular.js',
      'dist/angular-kin.min.js',
    ]) {
      await page.addScriptTag({ path: join(root, file) });
    }
    await page.evaluate(start, MARKUP);
    await page.locator('#a:focus').waitFor();
    await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 50)).then(() => (window.turns = 0)));
  });

  it("runs nothing in Angular's zone for keys, clicks, the pointer and changes that no handler hears", async () => {
    await page.keyboard.press('ArrowRight');
    await page.hover('#a');
    await page.evaluate(() => (document.getElementById('a').disabled = true));
    await page.locator('#b:focus').waitFor();
    await page.keyboard.press('Tab');
    await page.click('#outside');
    await page.keyboard.type('text');
    expect(await page.evaluate(() => window.turns)).to.equal(0);
  });

  it("runs each of the app's handlers in Angular's zone, and then a digest", async () => {
    await page.keyboard.press('x');
    await page.keyboard.press('y', { delay: 400 });
    await page.keyboard.press('z');
    await page.keyboard.press('End');
    expect(await page.evaluate(() => window.zones)).to.eql(Array(4).fill('angular'));
    expect([await page.textContent('#count'), await page.evaluate(() => window.turns > 0)]).to.eql(['4', true]);
  });
});
