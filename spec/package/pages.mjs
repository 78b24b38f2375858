import { expect } from 'chai';
import { launchChromium } from '../../scripts/browser.mjs';
import { serve } from '../../scripts/serve.mjs';

/**
 * Call it in a `describe`. The result opens a page of an app's scripts and runs `use` on it.
 * It fails if the page reports an error.
 */
export function usePages() {
  let browser;
  before(async () => (browser = await launchChromium()));
  after(() => browser?.close());

  return async function visit(app, { body = '', scripts }, use) {
    const tags = scripts.map((src) => `<script src="${src}"></script>`).join('');
    app.write('index.html', `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,"><body>${body}${tags}`);
    const server = await serve(app.folder);
    const page = await browser.newPage({ bypassCSP: true });
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    try {
      await page.goto(server.url);
      await use(page);
    } finally {
      await page.close();
      server.close();
      // An error in the page explains a failed step better than the step does.
      expect(errors.join('\n')).to.equal('');
    }
  };
}
