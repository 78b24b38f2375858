// The README's example, from the tarball, through each toolchain, in a browser.
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import babel from '@babel/core';
import { expect } from 'chai';
import { root } from '../../scripts/bundle.mjs';
import { ANGULAR, currentApp, oldApp, script } from './apps.mjs';
import { usePages } from './pages.mjs';
import { code, codeWithoutModules, followSteps, markup, steps } from './readme.mjs';
import { tool, tsc, vite, webpack4, webpack5 } from './tools.mjs';

const STARTS_ITSELF = `<div ng-app="app" ng-strict-di>${markup}</div>`;

describe("the README's example", function () {
  this.timeout(600000);
  const visit = usePages();
  const expectToWork = (app, scripts, body = STARTS_ITSELF) => visit(app, { body, scripts }, followSteps);

  describe('on AngularJS 1.5 with @types/angular 1.6', () => {
    let app;
    before(() => {
      app = oldApp();
      app.write('readme.ts', code);
      app.write('no-modules.ts', codeWithoutModules);
    });

    for (const version of ['3.9', '4.1']) {
      it(`works through TypeScript ${version} to ES5, and webpack 4`, () => {
        tsc(app, version, ['readme.ts'], { target: 'ES5', module: 'ES2015', moduleResolution: 'node' });
        webpack4(app, './readme.js');
        return expectToWork(app, ['bundle.js']);
      });

      it(`works through TypeScript ${version} with script tags and no modules`, () => {
        tsc(app, version, ['no-modules.ts'], { target: 'ES5', module: 'none' });
        return expectToWork(app, [ANGULAR, script('angular-kin'), 'no-modules.js']);
      });
    }

    for (const loose of [true, false]) {
      it(`works through Babel${loose ? ' in loose mode' : ''}, and webpack 4`, () => {
        tsc(app, '4.1', ['readme.ts'], { target: 'ES2020', moduleResolution: 'node' });
        const presets = [['@babel/preset-env', { loose }]];
        app.write('readme.js', babel.transformSync(app.read('readme.js'), { cwd: root, presets }).code);
        webpack4(app, './readme.js');
        return expectToWork(app, ['bundle.js']);
      });
    }

    it('works in ES5 written by hand', () => expectToWork(app, [ANGULAR, script('angular-kin.min'), 'by-hand.js']));

    for (const ending of ['', '.min']) {
      it(`works with the ${ending}.js files concatenated, and through UglifyJS 3.12`, async () => {
        tsc(app, '3.9', ['no-modules.ts'], { target: 'ES5', module: 'none' });
        const names = ['-core', '-sections', '', '-aria', '-patterns'].map((part) => `angular-kin${part}${ending}`);
        const files = [ANGULAR, ...names.map(script), script('angular-kin-inspector'), 'no-modules.js'];
        app.write('joined.js', files.map(app.read).join(''));
        await expectToWork(app, ['joined.js']);
        app.run(process.execPath, tool('uglify-js/bin/uglifyjs'), 'joined.js', '-c', '-m', '-o', 'ugly.js');
        await expectToWork(app, ['ugly.js']);
      });
    }

    it('works through RequireJS', () => {
      tsc(app, '3.9', ['readme.ts'], { target: 'ES5', module: 'amd', moduleResolution: 'node' });
      copyFileSync(tool('requirejs/require.js'), join(app.folder, 'require.js'));
      return expectToWork(app, ['require.js', 'requirejs-config.js', 'requirejs-readme.js'], markup);
    });
  });

  describe('on AngularJS 1.8', () => {
    let app;
    before(() => {
      app = currentApp();
      app.write('readme.ts', code);
    });

    it('works through current TypeScript and webpack 5', async () => {
      await webpack5(app, './readme.ts');
      await expectToWork(app, ['bundle.js']);
    });

    it('works through Vite', () => {
      vite(app, 'readme.ts');
      return expectToWork(app, ['bundle.js']);
    });

    it('works in an ngUpgrade hybrid, which then comes to rest', async () => {
      await webpack5(app, './hybrid.js');
      await visit(app, { body: `${markup}<from-angular></from-angular>`, scripts: ['bundle.js'] }, async (page) => {
        await page.getByText('Drawn by Angular').waitFor();
        await followSteps(page);
        // Each task in Angular's zone starts a digest, so a digest that leaves a task would never stop.
        const digestsAfterPause = async () => (await page.waitForTimeout(300), page.evaluate(() => window.digests));
        expect(await digestsAfterPause())
          .to.be.above(0)
          .and.to.equal(await digestsAfterPause());
      });
    });

    it('works under Jest with jsdom and the test kit', () => {
      tsc(app, 'current', ['readme.ts'], { target: 'ES2022', module: 'Node16', outDir: 'out' });
      app.write('readme.json', JSON.stringify({ markup, text: /see ([^;]*)/.exec(steps)[1] }));
      const config = { testEnvironment: tool('jest-environment-jsdom'), globals: { mocha: true }, transform: {} };
      const report = app.run(
        process.execPath,
        tool('jest/bin/jest.js'),
        '--json',
        `--config=${JSON.stringify(config)}`,
        'jest.test.js',
      );
      expect(JSON.parse(report)).to.include({ numPassedTests: 3, numFailedTests: 0 });
    });
  });
});
