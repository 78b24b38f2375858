// Makes the README's picture from the running examples: `node scripts/picture.mjs`.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PICTURE } from '../gallery/pages/home.mjs';
import { buildSite } from '../gallery/site.mjs';
import { launchChromium } from './browser.mjs';
import { buildBundles, root } from './bundle.mjs';
import { serve } from './serve.mjs';

const SETTLE_MS = 2000;
const PATTERN = { width: 490, height: 600 };
const SHOTS = {
  'tv-home': { viewport: { width: 1280, height: 720 }, keys: ['ArrowRight', 'ArrowRight'] },
  tabs: { viewport: PATTERN, selector: 'kin-tabs' },
  accordion: { viewport: PATTERN, selector: 'kin-accordion' },
};

const STYLE = `
  body { display: flex; gap: 36px; box-sizing: border-box; height: 100vh; margin: 0; padding: 36px;
         background: linear-gradient(120deg, #1c3f9e, #2f6be0 55%, #6a5be2); }
  body > img { height: 100%; border-radius: 14px; box-shadow: 0 16px 40px #0006; }
  div { display: flex; flex-direction: column; flex: 1; gap: 24px; min-width: 0; }
  p { display: grid; flex: auto; align-items: center; margin: 0; padding: 16px 24px; overflow: hidden; border-radius: 14px;
      background: #fff; box-shadow: 0 16px 40px #0004; }
  p img { width: 100%; }`;

async function shoot(browser, url, { viewport, keys = [], selector }) {
  const page = await browser.newPage({ viewport, deviceScaleFactor: 2 });
  await page.goto(url);
  await page.waitForTimeout(SETTLE_MS);
  for (const key of keys) await page.keyboard.press(key);
  await page.waitForTimeout(SETTLE_MS);
  const png = await (selector ? page.locator(selector).first() : page).screenshot();
  return `<img src="data:image/png;base64,${png.toString('base64')}">`;
}

await buildBundles();
const server = await serve(await buildSite('picture', { only: Object.keys(SHOTS) }));
const browser = await launchChromium();
try {
  const [tv, tabs, accordion] = await Promise.all(
    Object.entries(SHOTS).map(([name, shot]) => shoot(browser, `${server.url}${name}/app.html`, shot)),
  );
  const page = await browser.newPage({ viewport: { width: PICTURE.width, height: PICTURE.height } });
  await page.setContent(`<!doctype html><style>${STYLE}</style>${tv}<div><p>${tabs}</p><p>${accordion}</p></div>`);
  // Playwright's own screenshot has no WebP.
  const session = await page.context().newCDPSession(page);
  const { data } = await session.send('Page.captureScreenshot', { format: 'webp', quality: 88 });
  writeFileSync(join(root, PICTURE.path), Buffer.from(data, 'base64'));
} finally {
  await browser.close();
  server.close();
}
