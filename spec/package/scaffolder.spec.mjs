import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'acorn';
import { expect } from 'chai';
import { MOCHA_SETUP, runMochaIn } from '../support/mocha-page.mjs';
import { currentApp } from './apps.mjs';
import { usePages } from './pages.mjs';
import { webpack5 } from './tools.mjs';

describe('the installed scaffolder', function () {
  this.timeout(600000);
  const visit = usePages();
  let app;
  before(() => (app = currentApp()));

  /** Runs each command line, and returns the files that they wrote. */
  function scaffold(dir, ...commands) {
    for (const command of commands) app.run('npx', '--no', '--', 'angular-kin', ...command.split(' '), '--dir', dir);
    return readdirSync(join(app.folder, dir), { recursive: true }).map((file) => `./${dir}/${file}`);
  }

  async function expectSpecsToPass(files, suites) {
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
      'typed',
      'add tabs --prefix acme',
      'add accordion --prefix my-shop',
      'new wizard wizard-step',
    );
    return expectSpecsToPass(files, ['acme-tabs', 'my-shop-accordion', 'wizard']);
  });

  it('writes JavaScript whose specs pass', () => {
    const files = scaffold('plain', 'new playlist song --js');
    parse(app.read('plain/playlist/playlist.js'), { ecmaVersion: 5 });
    return expectSpecsToPass(files, ['playlist']);
  });
});
