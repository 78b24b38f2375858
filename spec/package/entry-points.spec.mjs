// Every way to load every entry point, and one copy of the core for them all.
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { MOCHA_SETUP, runMochaIn } from '../support/mocha-page.mjs';
import { ANGULAR, appFromGit, currentApp, oldApp, script } from './apps.mjs';
import { usePages } from './pages.mjs';
import { tool, vite, webpack4, webpack5 } from './tools.mjs';

const LIST = '<my-list><my-item></my-item></my-list>';
const TABS = `<kin-tabs><kin-tab heading="A"></kin-tab><kin-tab heading="B">${LIST}</kin-tab></kin-tabs>`;

describe('the entry points', function () {
  this.timeout(900000);
  const visit = usePages();

  /** The page's scripts define the two components, and put the inspector's text in the title. */
  const expectWorkingApp = (app, scripts, useMore) =>
    visit(app, { body: TABS, scripts }, async (page) => {
      await page.getByRole('tab').first().press('ArrowRight', { timeout: 15000 });
      expect(await page.locator('my-item').textContent()).to.equal('joined');
      expect(await page.title()).to.contain('<kin-tabs> parent');
      await useMore?.(page);
    });

  for (const [name, bundle, getApp] of [
    ['webpack 4', webpack4, oldApp],
    ['webpack 5', webpack5, currentApp],
    ['Vite', vite, currentApp],
  ]) {
    it(`are one library in ${name}, whether imported or required`, async () => {
      const app = getApp();
      await bundle(app, './imports-all.js');
      expect(app.read('bundle.js').match(/\$\$ngIsClass["'`], ?\{\s*configurable/g)).to.have.length(1);
      await expectWorkingApp(app, ['bundle.js']);
    });

    it(`leave focus out of an app that imports the core, in ${name}`, async () => {
      const app = getApp();
      await bundle(app, './imports-core.js');
      expect(app.read('bundle.js')).to.contain('kinCoordinator').and.not.to.contain('onFocusLost');
    });
  }

  for (const [source, getApp] of [
    ['a tarball', currentApp],
    ['a git URL', appFromGit],
  ]) {
    describe(`installed from ${source}`, () => {
      it('work through webpack with TypeScript', async () => {
        await webpack5(getApp(), './app.ts');
        await expectWorkingApp(getApp(), ['bundle.js']);
      });

      it('work in Node, under jsdom', () => {
        const printed = getApp().run('npx', '--no', '--', 'mocha', '--require', './under-jsdom.js', 'required.js');
        expect(printed).to.contain('3 passing');
      });
    });
  }

  describe('as scripts', () => {
    const [core, sections, whole] = ['angular-kin-core.min', 'angular-kin-sections', 'angular-kin'].map(script);
    const rest = [
      ...['patterns.min', 'aria.min', 'inspector'].map((name) => script(`angular-kin-${name}`)),
      'start-app.js',
    ];

    // An app's classes extend whichever came first.
    for (const [order, scripts] of Object.entries({
      'the whole library': [whole, 'script-tags.js'],
      'the core, then the whole': [core, 'script-tags.js', whole],
      'the whole, then the core': [whole, 'script-tags.js', core],
      'the core and the sections, then the whole': [core, sections, 'script-tags.js', whole],
      'the whole, then the sections': [whole, 'script-tags.js', sections],
      'the whole twice': [whole, 'script-tags.js', whole],
    })) {
      it(`work with ${order}`, () =>
        expectWorkingApp(currentApp(), [ANGULAR, ...scripts, ...rest], async (page) => {
          expect(await page.evaluate(() => window.kin.default)).to.equal('kin');
        }));
    }

    for (const [order, expected] of [
      [['copy', 'stock'], ['kin.accordion']],
      [['stock', 'copy'], []],
    ]) {
      it(`warn only of a copied pattern that is replaced: ${order.join(', then ')}`, () => {
        const app = currentApp();
        app.run('npx', '--no', '--', 'angular-kin', 'add', 'accordion', '--js', '--dir', 'clash', '--force');
        const files = { copy: 'clash/accordion/accordion.js', stock: script('angular-kin-patterns.min') };
        return visit(app, { scripts: [ANGULAR, whole, ...order.map((name) => files[name])] }, async (page) => {
          const warnings = await page.evaluate(() => {
            const told = [];
            const logToList = ($provide) => void $provide.value('$log', { warn: (text) => told.push(text) });
            window.angular.injector(['ng', 'kin.tabs', 'kin.accordion', logToList]);
            return told;
          });
          expect(warnings.map((text) => /^\[kin:replaced\].*"(.*)"/.exec(text)[1])).to.eql(expected);
        });
      });
    }

    it('let the test kit and the inspector work with the core alone', () => {
      const app = currentApp();
      app.write('setup.js', MOCHA_SETUP);
      const runner = [
        'node_modules/mocha/mocha.js',
        'setup.js',
        ANGULAR,
        'node_modules/angular-mocks/angular-mocks.js',
      ];
      const library = [core, script('angular-kin-testing'), script('angular-kin-inspector')];
      return visit(app, { scripts: [...runner, ...library, 'script-tags.js', 'core-alone.js'] }, async (page) => {
        expect(await runMochaIn(page)).to.eql({ passed: ['the core', 'the core', 'the core'], failures: [] });
      });
    });

    it('say what must be loaded first', async () => {
      const error = await visit(currentApp(), { scripts: [whole] }, () => {}).catch((error) => error);
      expect(error.actual).to.equal('[kin:nomodule] Load angular before angular-kin.js.');
    });

    describe('beside RequireJS', () => {
      before(() => copyFileSync(tool('requirejs/require.js'), join(oldApp().folder, 'require.js')));

      it('all load through it', () =>
        expectWorkingApp(oldApp(), ['require.js', 'requirejs-config.js', 'requirejs-all.js']));

      it('load under any id', () =>
        visit(oldApp(), { scripts: ['require.js'] }, async (page) => {
          const paths = { angular: ANGULAR.slice(0, -3), library: whole.slice(0, -3) };
          const load = (paths) =>
            new Promise((resolve) => window.require({ paths }, ['library'], (kin) => resolve(kin.default)));
          expect(await page.evaluate(load, paths)).to.equal('kin');
        }));

      it('still work as script tags', () =>
        expectWorkingApp(oldApp(), ['require.js', ANGULAR, whole, 'script-tags.js', ...rest], async (page) => {
          const isSame = () =>
            new Promise((resolve) => window.require(['angular-kin'], (kin) => resolve(kin === window.kin)));
          expect(await page.evaluate(isSame)).to.equal(true);
        }));
    });
  });
});
