import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'acorn';
import { expect } from 'chai';
import { MOCHA_SETUP, runMochaIn } from '../support/mocha-page.mjs';
import { ANGULAR, currentApp, oldApp, script } from './apps.mjs';
import { usePages } from './pages.mjs';
import { tsc, webpack4, webpack5 } from './tools.mjs';

describe('the installed scaffolder', function () {
  this.timeout(600000);
  const visit = usePages();

  /** Runs each command line, and returns the files that they wrote. */
  function scaffold(app, dir, ...commands) {
    for (const command of commands) app.run('npx', '--no', '--', 'angular-kin', ...command.split(' '), '--dir', dir);
    return readdirSync(join(app.folder, dir), { recursive: true }).map((file) => `./${dir}/${file}`);
  }

  async function expectSpecsToPass(files, suites) {
    const app = currentApp();
    await webpack5(app, ['angular', 'angular-mocks', ...files.filter((file) => file.includes('.spec.'))]);
    app.write('setup.js', MOCHA_SETUP);
    await visit(app, { scripts: ['node_modules/mocha/mocha.js', 'setup.js', 'bundle.js'] }, async (page) => {
      const { passed, failures } = await runMochaIn(page);
      expect(failures).to.eql([]);
      expect(passed).to.include.members(suites);
    });
  }

  it('writes TypeScript that compiles, and specs that pass', () => {
    const files = scaffold(
      currentApp(),
      'typed',
      'add tabs --prefix acme',
      'add accordion --prefix my-shop',
      'new wizard wizard-step',
    );
    return expectSpecsToPass(files, ['acme-tabs', 'my-shop-accordion', 'wizard']);
  });

  it('writes TypeScript that 3.9 compiles to ES5', () => {
    const files = scaffold(oldApp(), 'typed', 'add tabs', 'add accordion', 'new wizard wizard-step');
    const sources = files.filter((file) => file.endsWith('.ts') && !file.includes('.spec.'));
    const options = { target: 'ES5', lib: ['ES2016', 'DOM'], moduleResolution: 'node', noEmit: true };
    expect(tsc(oldApp(), '3.9', sources, options)).to.equal('');
  });

  it('writes JavaScript whose specs pass', () => {
    const files = scaffold(
      currentApp(),
      'plain',
      'new playlist song --js',
      'add tabs --js --prefix acme',
      'add accordion --js --look bootstrap',
    );
    for (const file of files.filter((name) => name.endsWith('.js'))) parse(currentApp().read(file), { ecmaVersion: 5 });
    return expectSpecsToPass(files, ['playlist', 'acme-tabs', 'kin-accordion']);
  });

  describe('with add --js', () => {
    const copies = ['./copied/tabs/tabs.js', './copied/accordion/accordion.js'];
    const body = `
      <acme-tabs>
        <acme-tab heading="One">First</acme-tab>
        <acme-tab heading="Two"><acme-accordion><acme-panel heading="More">Inside</acme-panel></acme-accordion></acme-tab>
      </acme-tabs>`;

    async function useCopies(page) {
      await page.getByRole('tab', { name: 'One' }).press('ArrowRight');
      await page.getByRole('button', { name: 'More' }).press('Enter');
      expect(await page.innerText('body'))
        .to.contain('Inside')
        .and.not.to.contain('First');
    }

    before(() => {
      scaffold(oldApp(), 'copied', 'add tabs --js --prefix acme', 'add accordion --js --prefix acme');
      oldApp().write(
        'start-copies.js',
        "angular.bootstrap(document.body, ['acme.tabs', 'acme.accordion'], { strictDi: true });",
      );
    });

    it('writes ES5 that works in script tags', () => {
      for (const copy of copies) parse(oldApp().read(copy), { ecmaVersion: 5 });
      const scripts = [ANGULAR, script('angular-kin.min'), ...copies, 'start-copies.js'];
      return visit(oldApp(), { body, scripts }, useCopies);
    });

    it('writes ES5 that works through webpack 4', () => {
      oldApp().write('copies.js', [...copies, './start-copies.js'].map((file) => `require('${file}');`).join(''));
      webpack4(oldApp(), './copies.js');
      return visit(oldApp(), { body, scripts: ['bundle.js'] }, useCopies);
    });
  });
});
