import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { buildSite } from '../../gallery/site.mjs';
import { launchChromium } from '../../scripts/browser.mjs';
import { root } from '../../scripts/bundle.mjs';
import { serve } from '../../scripts/serve.mjs';

const AXE = readFileSync(join(root, 'node_modules/axe-core/axe.min.js'), 'utf8');
const REACH_FRAMES = ";axe.configure({ allowedOrigins: ['<unsafe_all_origins>'] });";
export let folder;
let server, browser, context;
let problems = [];

before(async () => {
  folder = await buildSite('gallery-test');
  server = await serve(folder);
  browser = await launchChromium();
});

after(async () => {
  await browser?.close();
  server?.close();
});

/** What axe finds in a page and its frames. */
export async function findViolations(page) {
  for (const frame of page.frames()) await frame.evaluate(AXE + REACH_FRAMES);
  const { violations, incomplete } = await page.evaluate(() => window.axe.run({ preload: false, pingWaitTime: 5000 }));
  return [...violations, ...incomplete.filter(({ id }) => id === 'frame-tested')];
}

/**
 * Opens a page of the site, or of the copy at `site`.
 * `finish` fails on a console error, an outside request or an axe violation.
 */
export async function open(path, { script, site = server.url, ...options } = {}) {
  await context?.close();
  problems = [];
  context = await browser.newContext({ viewport: { width: 1360, height: 900 }, ...options });
  context.setDefaultTimeout(10000);
  const page = await context.newPage();
  page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
  page.on('pageerror', (error) => problems.push(error.message));
  const isOwn = (url) => url.startsWith(site) || url.startsWith('blob:');
  page.on('request', (request) => isOwn(request.url()) || problems.push(`Requested ${request.url()}`));
  if (script) await page.addInitScript(script);
  await page.goto(site + path);

  const focused = () =>
    page.evaluate(() => {
      const element = document.activeElement;
      return element.getAttribute('aria-label') ?? (element.querySelector('.tree-label') ?? element).textContent.trim();
    });
  return {
    page,
    demo: page.locator('#demo'),
    button: (name) => page.locator('#demo').getByRole('button', { name, exact: true }).first(),
    focused,
    /** Presses real keys, and returns the label of what has focus after each. */
    async keys(...names) {
      const labels = [];
      for (const name of names) {
        await page.keyboard.press(name);
        labels.push(await focused());
      }
      return labels.join(', ');
    },
    async finish({ axe = true } = {}) {
      if (axe) {
        const violations = await findViolations(page);
        problems.push(...violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html.slice(0, 200))}`));
      }
      expect(problems).to.eql([]);
    },
  };
}
