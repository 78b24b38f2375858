import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from 'chai';
import { root } from '../../scripts/bundle.mjs';

describe('npx angular-kin', () => {
  let cwd;
  const run = (...args) =>
    spawnSync(process.execPath, [join(root, 'dist/cli.cjs'), ...args], { cwd, encoding: 'utf8' });
  const read = (path, from = cwd) => readFileSync(join(from, path), 'utf8');
  const files = () =>
    readdirSync(cwd, { recursive: true })
      .map((path) => path.replaceAll('\\', '/'))
      .sort();
  beforeEach(() => (cwd = mkdtempSync(join(tmpdir(), 'kin cli '))));
  afterEach(() => rmSync(cwd, { recursive: true }));

  it('copies a pattern as the gallery runs it', () => {
    expect(run('add', 'accordion', '--dir', 'src/ui').status).to.equal(0);
    for (const file of ['accordion.ts', 'accordion.css', 'accordion.spec.js']) {
      expect(read(`src/ui/accordion/${file}`)).to.equal(read(`examples/accordion/${file}`, root));
    }
  });

  it("renames the pattern's names, and not the library's", () => {
    run('add', 'tabs', '--prefix', 'myApp');
    const text = ['ts', 'css', 'spec.js'].map((ending) => read(`tabs/tabs.${ending}`)).join();
    for (const part of [
      "'my-app.tabs'",
      "'myAppTab'",
      '?myAppTabHeading',
      '.my-app-tabs-list',
      '--my-app-tabs-accent',
      '<my-app-tab ',
    ]) {
      expect(text).to.contain(part);
    }
    expect([...new Set(text.match(/\bkin[\w-]*/g))]).to.have.members(['kin', 'kinModule', 'kin-ref']);
  });

  it('writes a family in TypeScript or JavaScript', () => {
    run('new', 'wizard', 'wizardStep');
    run('new', 'my-menu', 'my-item', '--js');
    expect(files()).to.eql([
      'my-menu',
      'my-menu/my-menu.js',
      'my-menu/my-menu.spec.js',
      'wizard',
      'wizard/wizard.spec.ts',
      'wizard/wizard.ts',
    ]);
  });

  it('lists files and writes none with --dry-run', () => {
    expect(run('add', 'tabs', '--dry-run').stdout).to.match(/Would write tabs.tabs\.css/);
    expect(files()).to.eql([]);
  });

  it('writes nothing if one file is in the way, until --force', () => {
    mkdirSync(join(cwd, 'tabs'));
    writeFileSync(join(cwd, 'tabs/tabs.spec.js'), 'mine');
    const refused = run('add', 'tabs');
    expect([refused.status, files(), read('tabs/tabs.spec.js')]).to.eql([1, ['tabs', 'tabs/tabs.spec.js'], 'mine']);
    expect(refused.stderr).to.contain('--force');
    expect([run('add', 'tabs', '--force').status, files().length]).to.eql([0, 4]);
  });

  it('writes nothing, even with --force, if a folder has the name of a file', () => {
    mkdirSync(join(cwd, 'tabs/tabs.css'), { recursive: true });
    expect([run('add', 'tabs', '--force').status, files()]).to.eql([1, ['tabs', 'tabs/tabs.css']]);
  });

  for (const [command, reason] of [
    ['new Wizard step', 'lower-case letter'],
    ['new 2fa step', 'lower-case letter'],
    ['new wizard a/b', 'only ASCII'],
    ['new wizard step-', 'hyphen'],
    ['new data-grid row', 'strips'],
    ['new ngWizard step', 'reserved'],
    ['new form field', 'HTML <form>'],
    ['new wizard hasOwnProperty', 'every object'],
    ['new my-step myStep', 'different names'],
    ['new wizard', 'two names'],
    ['add tabs --prefix x', 'strips'],
    ['add tbas', 'Did you mean "tabs"'],
    ['add tabs --js', 'goes with new'],
    ['add tabs --frce', '--frce'],
    ['ad tabs', 'Did you mean "add"'],
  ]) {
    it(`refuses "${command}"`, () => {
      const { status, stderr } = run(...command.split(' '));
      expect([status, files()]).to.eql([1, []]);
      expect(stderr).to.contain(reason).and.not.contain('    at ');
    });
  }

  it('gives its help and version', () => {
    expect(run('--help').stdout).to.contain('--dry-run');
    expect(run('--version').stdout.trim()).to.equal(JSON.parse(read('package.json', root)).version);
  });
});
