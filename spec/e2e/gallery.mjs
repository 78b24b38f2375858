import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { buildSite } from '../../gallery/site.mjs';
import { launchChromium } from '../../scripts/browser.mjs';
import { root } from '../../scripts/bundle.mjs';
import { serve } from '../../scripts/serve.mjs';

const AXE = readFileSync(join(root, 'node_modules/axe-core/axe.min.js'), 'utf8');
let server, browser, context;
let problems = [];

before(async () => {
  server = await serve(await buildSite('gallery-test'));
  browser = await launchChromium();
});

after(async () => {
  await browser?.close();
  server?.close();
});

/** Opens a page of the gallery. `finish` fails on a console error, an outside request or an axe violation. */
export async function open(path, { script, ...options } = {}) {
  await context?.close();
  problems = [];
  context = await browser.newContext({ viewport: { width: 1360, height: 900 }, ...options });
  context.setDefaultTimeout(10000);
  const page = await context.newPage();
  page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('request', (request) => request.url().startsWith(server.url) || problems.push(`Requested ${request.url()}`));
  if (script) await page.addInitScript(script);
  await page.goto(server.url + path);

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
        await page.evaluate(AXE);
        const { violations } = await page.evaluate(() => window.axe.run({ preload: false }));
        problems.push(...violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`));
      }
      expect(problems).to.eql([]);
    },
  };
}
