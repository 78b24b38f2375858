// Every page of the site, as a static server that sends no policy gives it from a folder deep in another site.
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { expect } from 'chai';
import { JSDOM } from 'jsdom';
import { findExamples } from '../../gallery/examples.mjs';
import { urlOf } from '../../gallery/markdown.mjs';
import { pages } from '../../gallery/samples.mjs';
import { root } from '../../scripts/bundle.mjs';
import { serve, SITE_POLICY, TYPES } from '../../scripts/serve.mjs';
import configs from '../../webpack.config.js';
import { folder, open } from './gallery.mjs';
import { eventually, reach, reachAll } from './live.mjs';

const PREFIX = '/team/some%20docs/';
const LOOKS = {
  'on a desktop, in the light': { viewport: { width: 1360, height: 900 }, colorScheme: 'light' },
  'on a phone, in the dark': { viewport: { width: 360, height: 700 }, colorScheme: 'dark' },
};

const apiUrlOf = (entry) => (entry === 'index' ? 'api/' : `api/${entry}/`);
const fileAt = (path) => join(folder, path.slice(PREFIX.length), path.endsWith('/') ? 'index.html' : '');

describe('the static site', () => {
  let server, site, headers;

  before(async () => {
    server = createServer(async ({ url }, response) => {
      const file = fileAt(new URL(url, site).pathname);
      const body = url.startsWith(PREFIX) && (await readFile(file).catch(() => false));
      if (body) response.writeHead(200, { ...headers, 'Content-Type': TYPES[extname(file)] ?? 'text/plain' }).end(body);
      else response.writeHead(404).end();
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    site = `http://127.0.0.1:${server.address().port}${PREFIX}`;
  });
  beforeEach(() => (headers = {}));
  after(() => server.close().closeAllConnections());

  const paths = [
    '',
    'examples/',
    ...pages.map(({ path }) => urlOf(path)),
    ...Object.keys(configs.ENTRIES).map(apiUrlOf),
  ];
  for (const path of paths) {
    for (const [name, look] of Object.entries(LOOKS)) {
      it(`shows /${path} ${name}`, async () => {
        const { page, finish } = await open(path, { site, ...look });
        await reachAll(page);
        await page.evaluate(() => window.scrollTo(0, 0));
        expect(await page.evaluate(() => document.documentElement.scrollWidth)).to.equal(look.viewport.width);
        await finish();
      });
    }
  }

  for (const { name } of findExamples()) {
    it(`runs ${name} alone`, async () => {
      const { page, finish } = await open(`${name}/app.html`, { site });
      await eventually(async () =>
        expect(await page.innerText('body'))
          .to.match(/\w/)
          .and.not.contain('{{'),
      );
      await finish({ axe: false });
    });
  }

  it('has no broken link, picture, script or search result', () => {
    const parsed = new Map();
    const parse = (file) => parsed.get(file) ?? parsed.set(file, JSDOM.fragment(readFileSync(file, 'utf8'))).get(file);
    const files = new Set(readdirSync(folder, { recursive: true }).map((file) => join(folder, file)));
    const works = ({ pathname, hash }) =>
      pathname.startsWith(PREFIX) &&
      files.has(fileAt(pathname)) &&
      (!hash || parse(fileAt(pathname)).getElementById(decodeURIComponent(hash.slice(1))));
    const links = [...paths, ...findExamples().map(({ name }) => `${name}/`)].flatMap((path) =>
      Array.from(parse(fileAt(PREFIX + path)).querySelectorAll('[href], [src]'))
        .filter((element) => !element.closest('#demo'))
        .map((element) => new URL(element.getAttribute('href') ?? element.getAttribute('src'), site + path)),
    );
    const results = JSON.parse(readFileSync(join(folder, 'assets/search.json'))).map(({ url }) => new URL(url, site));
    const own = [...links, ...results].filter(({ origin }) => site.startsWith(origin));
    expect(own.length).to.be.above(1000);
    expect(own.filter((url) => !works(url)).map(String)).to.eql([]);
  });

  it('has an anchor for each error code', async () => {
    const codes = Array.from(
      readFileSync(join(root, 'src/shared/errors.ts'), 'utf8').matchAll(/\| '(\w+)'/g),
      ([, code]) => code,
    );
    const { page } = await open('docs/errors/', { site });
    expect(await page.locator('h3').evaluateAll((all) => all.map(({ id }) => id))).to.have.members(codes);
  });

  it('has each name that the bundles export in the reference, with its comment', async () => {
    const { page } = await open('tabs/', { site });
    const names = await page.evaluate(() => Object.keys(window.kin));
    await page.goto(`${site}api/`);
    expect(await page.locator('.export h3').evaluateAll((all) => all.map(({ id }) => id))).to.include.members(names);
    const parent = await page.locator('[id="ChildController.parent"]').innerText();
    expect(parent).to.match(/^readonly parent: .+\n+\w/);
    expect(await page.locator('[id="ParentController.children"] p').count()).to.equal(1);
  });

  it('lets a sample load from its own host, and from no other', async () => {
    const other = await serve(folder);
    try {
      const { page } = await open('docs/', { site });
      const { body } = await reach(page.locator('.live').first());
      const loads = (from) =>
        body.evaluate(
          (_body, src) =>
            Object.assign(new Image(), { src })
              .decode()
              .then(
                () => true,
                () => false,
              ),
          `${from}assets/icon.svg`,
        );
      expect([await loads(site), await loads(other.url)]).to.eql([true, false]);
    } finally {
      other.close();
    }
  });

  it('runs samples where the server sends the strict policy for every page, and says why an edit cannot', async () => {
    headers = { 'Content-Security-Policy': SITE_POLICY };
    const { page } = await open('docs/', { site });
    const sample = await reach(page.locator('.live').first());
    await sample.body.getByText('1 of 1').waitFor();
    await sample.edit('ts', (text) => `${text}// Edited`);
    await sample.faults.getByText('content policy forbids').waitFor();
  });

  it('keeps its policy, and can still search and run an edit', async () => {
    const { page, finish } = await open('docs/', { site });
    const sample = await reach(page.locator('.live').first());
    await sample.edit('ts', (text) => text.replace('} of ${', '} in ${'));
    await sample.body.getByText('1 in 1').waitFor();
    await page.keyboard.press('Control+k');
    await page.keyboard.type('noparent');
    await page.getByRole('dialog').getByRole('link').first().click();
    await page.waitForURL(`${site}docs/errors/#noparent`);
    await finish({ axe: false });

    const hasRun = await page.evaluate(() => {
      document.body.append(Object.assign(document.createElement('script'), { text: 'window.hasRun = true' }));
      return 'hasRun' in window;
    });
    expect(hasRun).to.equal(false);
  });
});
