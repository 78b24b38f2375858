// The code in the docs compiles, and does what the text says.
import { copyFileSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { parse } from 'acorn';
import { expect } from 'chai';
import { launchChromium } from '../../scripts/browser.mjs';
import { root, runWebpack } from '../../scripts/bundle.mjs';
import { serve } from '../../scripts/serve.mjs';
import configs from '../../webpack.config.js';
import { typeErrors } from '../support/compile.mjs';
import { MOCHA_SETUP, runMochaIn } from '../support/mocha-page.mjs';
import { markups, programs } from '../../gallery/samples.mjs';

const site = join(root, 'build/docs');
const LIBRARIES = [
  'node_modules/angular/angular.js',
  ...['', '-aria', '-patterns'].map((part) => `dist/angular-kin${part}.min.js`),
];
const BOOTSTRAP = 'node_modules/angular-ui-bootstrap/dist/ui-bootstrap-tpls.js';
const MOCHA = 'node_modules/mocha/mocha.js';
const KIT = ['node_modules/angular-mocks/angular-mocks.js', 'dist/angular-kin-testing.js'];
const sourceOf = ({ name, language }) => join(site, `${name}.source.${language}`);

/** What a `<!-- test: … -->` comment may say. */
const STEPS = {
  click: (page, text) => page.getByText(text, { exact: true }).click(),
  press: (page, key) => page.keyboard.press(key),
  see: async (page, text) => expect((await page.innerText('body')).replace(/\s+/g, ' ')).to.contain(text),
  focus: async (page, text) => expect(await page.evaluate(() => document.activeElement.textContent)).to.equal(text),
};

describe('the code in the docs', () => {
  let server, browser;

  before(async () => {
    rmSync(site, { recursive: true, force: true });
    mkdirSync(site, { recursive: true });
    for (const file of [...LIBRARIES, BOOTSTRAP, MOCHA, ...KIT])
      copyFileSync(join(root, file), join(site, basename(file)));
    for (const program of programs) writeFileSync(sourceOf(program), program.code);
    await runWebpack({
      ...configs.typescript,
      entry: Object.fromEntries(programs.map((program) => [program.name, sourceOf(program)])),
      externals: { ...configs.globals, 'angular-mocks': 'angular' },
      output: { path: site },
    });
    server = await serve(site);
    browser = await launchChromium();
  });
  after(async () => {
    await browser?.close();
    server?.close();
  });

  async function open(body, files) {
    const scripts = files.map((file) => `<script src="${basename(file)}"></script>`).join('');
    writeFileSync(
      join(site, 'index.html'),
      `<!doctype html><html ng-csp><link rel="icon" href="angular.js">${scripts}<body>${body}`,
    );
    const page = await browser.newPage();
    const errors = [];
    page.setDefaultTimeout(5000);
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    page.on('pageerror', (error) => errors.push(error.message));
    await page.goto(server.url);
    return { page, errors };
  }

  it('compiles as strict TypeScript', () => {
    expect(typeErrors(programs.filter(({ language }) => language === 'ts').map(sourceOf))).to.equal('');
  });

  it('is ES5 where it is JavaScript, and each such sample has markup to run it', () => {
    for (const program of programs.filter(({ language }) => language === 'js')) {
      expect(() => parse(program.code, { ecmaVersion: 5 }), program.place).not.to.throw();
      expect(
        markups.map((markup) => markup.program),
        program.place,
      ).to.include(program);
    }
  });

  for (const { place, code, steps, program } of markups) {
    it(`works at ${place}`, async () => {
      expect(steps?.at(-1) ?? '', 'The last step of its test comment').to.match(/^(see|focus) /);
      const { page, errors } = await open(code, [...LIBRARIES, BOOTSTRAP, ...(program ? [`${program.name}.js`] : [])]);
      const modules = program ? ['app'] : ['kin.tabs', 'kin.accordion', 'ui.bootstrap'];
      if (/\bkin-(view|skip|focus-invalid)\b/.test(code)) modules.push('kin.aria');
      await page.evaluate((names) => void window.angular.bootstrap(document.body, names, { strictDi: true }), modules);
      for (const step of steps) {
        const [verb, ...words] = step.split(' ');
        await STEPS[verb](page, words.join(' '));
      }
      expect(errors).to.eql([]);
      await page.close();
    });
  }

  for (const { place, code, name } of programs.filter(({ code }) => /^it\(/m.test(code))) {
    it(`passes its own specs at ${place}`, async () => {
      writeFileSync(join(site, 'setup.js'), MOCHA_SETUP);
      const { page } = await open('', [MOCHA, 'setup.js', ...LIBRARIES, ...KIT, `${name}.js`]);
      const { passed, failures } = await runMochaIn(page);
      expect([passed.length, failures]).to.eql([code.match(/^it\(/gm).length, []]);
    });
  }
});
