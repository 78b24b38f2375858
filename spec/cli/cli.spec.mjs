import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parse } from 'acorn';
import { expect } from 'chai';
import { launchChromium } from '../../scripts/browser.mjs';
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
    const copied = readdirSync(join(cwd, 'src/ui/accordion'));
    expect(copied).to.include.members(['accordion.ts', 'accordion.css', 'accordion.spec.js', 'panel.ts']);
    expect(copied.join()).not.to.contain('demo');
    for (const file of copied) {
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
    expect([...new Set(text.match(/\bkin[\w-]*/g))]).to.eql(['kin']);
  });

  for (const pattern of ['tabs', 'accordion']) {
    it(`leaves no name of the ${pattern} without the prefix`, () => {
      run('add', pattern, '--prefix', 'acme');
      run('add', pattern, '--prefix', 'acme', '--js', '--force');
      const text = readdirSync(join(cwd, pattern)).map((file) => read(`${pattern}/${file}`));
      expect(['kin', 'kin-sections', 'kinTesting']).to.include.members([...new Set(text.join().match(/\bkin[\w-]*/g))]);
    });

    it(`writes the ${pattern} as one ES5 script, with the comments of the source`, () => {
      run('add', pattern, '--js');
      expect(files()).to.eql([pattern, ...['css', 'js', 'spec.js'].map((ending) => `${pattern}/${pattern}.${ending}`)]);
      const script = read(`${pattern}/${pattern}.js`);
      parse(script, { ecmaVersion: 5 });

      run('add', pattern, '--dir', 'typed');
      const sources = readdirSync(join(cwd, 'typed', pattern)).filter((file) => file.endsWith('.ts'));
      const comments = sources.flatMap((file) =>
        read(`typed/${pattern}/${file}`).match(/\/\/ .*|\/\*\*.*\*\/(?!\ninterface)/g),
      );
      expect(comments.filter((comment) => !script.includes(comment))).to.eql([]);
    });
  }

  it('writes scripts that run from script tags, under their prefix', async () => {
    run('add', 'tabs', '--js', '--prefix', 'my-shop');
    run('add', 'accordion', '--js', '--prefix', 'my-shop');
    const browser = await launchChromium();
    try {
      const page = await browser.newPage();
      await page.setContent(`<!doctype html><my-shop-tabs>
        <my-shop-tab heading="A">First</my-shop-tab>
        <my-shop-tab><my-shop-tab-heading>B</my-shop-tab-heading>
          <my-shop-accordion><my-shop-panel heading="C">Deep</my-shop-panel></my-shop-accordion>
        </my-shop-tab></my-shop-tabs>`);
      const libraries = ['node_modules/angular/angular.js', 'dist/angular-kin.js'].map((file) => join(root, file));
      for (const path of [...libraries, join(cwd, 'tabs/tabs.js'), join(cwd, 'accordion/accordion.js')]) {
        await page.addScriptTag({ path });
      }
      await page.evaluate(() => {
        window.angular.bootstrap(document.body, ['my-shop.tabs', 'my-shop.accordion'], { strictDi: true });
      });
      for (const key of ['Tab', 'ArrowRight', 'Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
      expect((await page.innerText('.my-shop-tabs-panels')).split(/\s+/).filter(Boolean)).to.eql(['C', 'Deep']);
    } finally {
      await browser.close();
    }
  });

  it("copies Bootstrap's look, as TypeScript and as a script that runs", async () => {
    expect(run('add', 'tabs', '--look', 'bootstrap', '--dir', 'typed').stderr).to.contain("Bootstrap 3's stylesheet");
    expect(read('typed/tabs/tabs.ts')).to.contain('nav-tabs');
    expect(read('typed/tabs/tabs.css')).to.contain('.tab-content').and.not.contain('.panel-group');
    for (const pattern of ['tabs', 'accordion']) run('add', pattern, '--look', 'bootstrap', '--js', '--prefix', 'acme');
    const browser = await launchChromium();
    try {
      const page = await browser.newPage();
      await page.setContent(`<!doctype html><acme-tabs list-class="nav-pills">
        <acme-tab heading="A">First</acme-tab>
        <acme-tab heading="B"><acme-accordion><acme-panel heading="C">Deep</acme-panel></acme-accordion></acme-tab>
      </acme-tabs>`);
      const libraries = ['node_modules/angular/angular.js', 'dist/angular-kin.js'].map((file) => join(root, file));
      for (const path of [...libraries, join(cwd, 'tabs/tabs.js'), join(cwd, 'accordion/accordion.js')]) {
        await page.addScriptTag({ path });
      }
      await page.evaluate(() => void window.angular.bootstrap(document.body, ['acme.tabs', 'acme.accordion']));
      for (const key of ['Tab', 'ArrowRight', 'Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
      expect(await page.innerText('ul.nav.nav-pills > li.active')).to.equal('B');
      expect(await page.innerText('.tab-content .panel-group .panel-body')).to.equal('Deep');
    } finally {
      await browser.close();
    }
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

  it("writes `override` unless the project's TypeScript is too old for it", () => {
    mkdirSync(join(cwd, 'node_modules/typescript'), { recursive: true });
    const hasOverride = (version) => {
      writeFileSync(join(cwd, 'node_modules/typescript/package.json'), JSON.stringify({ version }));
      run('new', 'wizard', 'wizard-step', '--dir', 'src/ui', '--force');
      return read('src/ui/wizard/wizard.ts').includes('override');
    };
    expect(['3.9.10', '4.2.4', '4.3.2', '6.0.2'].map(hasOverride)).to.eql([false, false, true, true]);
  });

  it('says how to load a copy, apart from the list of files', () => {
    const { stdout, stderr } = run('add', 'tabs', '--js', '--prefix', 'my-app');
    expect(stdout).to.match(/^(Wrote .*\n){3}$/);
    expect(stderr).to.match(/tabs\.js and .*tabs\.css, and depend on the module "my-app\.tabs"\.\n$/);
    expect(read('tabs/tabs.js')).to.contain("'my-app.tabs'");
    expect(run('add', 'accordion').stderr).to.contain('accordion.ts').and.contain('--prefix');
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
    expect(run('add', 'tabs', '--force').status).to.equal(0);
    expect(read('tabs/tabs.spec.js')).to.equal(read('examples/tabs/tabs.spec.js', root));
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
    ['new cart line', 'SVG <line>'],
    ['new chart text', 'SVG <text>'],
    ['new formula mrow', 'MathML <mrow>'],
    ['new page center', 'HTML <center>'],
    ['new cart item --look bootstrap', 'goes with add'],
    ['add tabs --look botstrap', 'Did you mean "bootstrap"'],
    ['new wizard hasOwnProperty', 'every object'],
    ['new my-step myStep', 'different names'],
    ['new wizard', 'two names'],
    ['add tabs --prefix x', 'strips'],
    ['add tbas', 'Did you mean "tabs"'],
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
