// The package as users get it: installed outside the checkout, from a tarball and from git.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { parse } from 'acorn';
import { expect } from 'chai';
import { launchChromium } from '../../scripts/browser.mjs';
import { root, runWebpack } from '../../scripts/bundle.mjs';
import { serve } from '../../scripts/serve.mjs';
import { MOCHA_SETUP, runMochaIn } from '../support/mocha-page.mjs';

const { devDependencies } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const TOOLS = [
  'angular',
  'angular-mocks',
  '@types/angular',
  '@types/angular-mocks',
  '@types/mocha',
  'typescript',
  'mocha',
  'chai',
  'jsdom',
];
const MARKUP =
  '<kin-tabs><kin-tab heading="A"></kin-tab><kin-tab heading="B"><my-list><my-item></my-item></my-list></kin-tab></kin-tabs>';

function run(cwd, command, ...args) {
  try {
    return execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' });
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
}

describe('the package', function () {
  this.timeout(900000);
  let scratch, tarball, browser;

  before(async () => {
    scratch = mkdtempSync(join(tmpdir(), 'kin-package-'));
    tarball = join(
      scratch,
      run(root, 'npm', 'pack', '--silent', '--pack-destination', scratch).trim().split('\n').pop(),
    );
    browser = await launchChromium();
  });
  after(async () => {
    await browser?.close();
    rmSync(scratch, { recursive: true, force: true });
  });

  /** A repository of the files as they are now, committed or not. */
  function gitUrl() {
    const repository = join(scratch, 'repository');
    for (const file of run(root, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0')) {
      if (!file || !existsSync(join(root, file))) continue;
      mkdirSync(dirname(join(repository, file)), { recursive: true });
      cpSync(join(root, file), join(repository, file));
    }
    run(repository, 'git', 'init', '--quiet');
    run(repository, 'git', 'add', '.');
    run(
      repository,
      'git',
      '-c',
      'user.name=test',
      '-c',
      'user.email=test@example.invalid',
      'commit',
      '--quiet',
      '-m',
      'Test',
    );
    return `git+file://${repository}`;
  }

  it('passes publint', () => expect(run(root, 'npx', 'publint', '--strict', tarball)).not.to.match(/Errors|Warnings/));

  it('passes are-the-types-wrong', () => {
    expect(run(root, 'npx', 'attw', tarball, '--exclude-entrypoints', 'patterns.css')).to.contain('No problems found');
  });

  it('ships no syntax newer than ES2015', () => {
    for (const file of [
      'angular-kin.js',
      'angular-kin.min.js',
      'angular-kin-patterns.js',
      'angular-kin-patterns.min.js',
      'index.cjs',
      'index.mjs',
    ]) {
      const sourceType = file.endsWith('.mjs') ? 'module' : 'script';
      expect(
        () => parse(readFileSync(join(root, 'dist', file), 'utf8'), { ecmaVersion: 2015, sourceType }),
        file,
      ).not.to.throw();
    }
  });

  for (const source of ['tarball', 'git']) {
    describe(`installed from a ${source === 'git' ? 'git URL' : source}`, () => {
      let app, server;
      const npx = (...args) => run(app, 'npx', '--no', '--', ...args);
      const bundle = (entry, filename) =>
        runWebpack({
          mode: 'development',
          devtool: false,
          context: app,
          entry,
          output: { path: app, filename },
          resolve: { extensions: ['.ts', '.js'] },
          module: { rules: [{ test: /\.ts$/, loader: createRequire(import.meta.url).resolve('ts-loader') }] },
        });

      async function visit(body, ...scripts) {
        writeFileSync(
          join(app, 'index.html'),
          `<!doctype html><body ng-csp>${body}${scripts.map((src) => `<script src="${src}"></script>`).join('')}`,
        );
        const page = await browser.newPage();
        await page.goto(server.url);
        return page;
      }

      async function expectWorkingApp(...scripts) {
        const page = await visit(MARKUP, ...scripts);
        await page.getByRole('tab').first().press('ArrowRight');
        expect(await page.locator('my-item').textContent()).to.equal('joined');
        expect(await page.title()).to.contain('<kin-tabs> parent');
      }

      before(async () => {
        app = join(scratch, source);
        cpSync(join(root, 'spec/package/consumer'), app, { recursive: true });
        const compilerOptions = {
          strict: true,
          target: 'ES2022',
          module: 'Preserve',
          rootDir: '.',
          types: ['angular', 'angular-mocks', 'mocha'],
        };
        writeFileSync(join(app, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
        writeFileSync(join(app, 'package.json'), '{ "private": true }');
        const tools = TOOLS.map((name) => `${name}@${devDependencies[name]}`);
        run(
          app,
          'npm',
          'install',
          '--prefer-offline',
          '--no-audit',
          '--no-fund',
          source === 'git' ? gitUrl() : tarball,
          ...tools,
        );
        server = await serve(app);
      });
      after(() => server?.close());

      it('works through webpack with TypeScript', async () => {
        await bundle('./app.ts', 'bundle.js');
        await expectWorkingApp('bundle.js');
      });

      it('works through script tags', () => {
        const bundles = ['.min', '-patterns', '-inspector'].map(
          (ending) => `node_modules/angular-kin/dist/angular-kin${ending}.js`,
        );
        return expectWorkingApp('node_modules/angular/angular.js', ...bundles, 'script-tags.js');
      });

      it('works through require, under jsdom', () => {
        expect(npx('mocha', '--require', './under-jsdom.js', 'required.js')).to.contain('2 passing');
      });

      it('scaffolds code that compiles, and specs that pass', async () => {
        npx('angular-kin', 'add', 'tabs', '--prefix', 'acme', '--dir', 'made');
        npx('angular-kin', 'add', 'accordion', '--prefix', 'my-shop', '--dir', 'made');
        npx('angular-kin', 'new', 'wizard', 'wizard-step', '--dir', 'made');
        npx('angular-kin', 'new', 'playlist', 'song', '--js', '--dir', 'made');
        npx('tsc', '--noEmit');
        parse(readFileSync(join(app, 'made/playlist/playlist.js'), 'utf8'), { ecmaVersion: 5 });

        const specs = [
          'tabs/tabs.spec.js',
          'accordion/accordion.spec.js',
          'wizard/wizard.spec.ts',
          'playlist/playlist.spec.js',
        ];
        await bundle(['angular', 'angular-mocks', ...specs.map((spec) => `./made/${spec}`)], 'specs.js');
        writeFileSync(join(app, 'setup.js'), MOCHA_SETUP);
        const page = await visit('', 'node_modules/mocha/mocha.js', 'setup.js', 'specs.js');
        const { passed, failures } = await runMochaIn(page);
        const results = { suites: [...new Set(passed)], failures };
        expect(results).to.eql({ suites: ['acme-tabs', 'my-shop-accordion', 'wizard', 'playlist'], failures: [] });
      });
    });
  }
});
