// Each of the README's ways in works with only its own part, and costs no more than it did.
import { gzipSync } from 'node:zlib';
import { expect } from 'chai';
import { ANGULAR, currentApp, script } from './apps.mjs';
import { usePages } from './pages.mjs';
import { classes, codeWithoutModules, followSteps, keyboard, pattern } from './readme.mjs';
import { esbuild, tsc } from './tools.mjs';

/** In kB, minified and gzipped: each is the current size, with a little room. docs/performance.md has the sizes. */
const GUARDS = { classes: 14, keyboard: 52.2, pattern: 32.5, aria: 11.5, 'angular-kin.min.js': 81 };

/** A text that only that part has. */
const MARKS = { core: 'kinCoordinator', sections: 'aria-keyshortcuts', focus: 'onFocusLost', aria: 'kinAnnouncer' };

function expectSize(name, text) {
  const size = gzipSync(text, { level: 9 }).length / 1000;
  console.log(`      ${name}: ${size.toFixed(1)} kB`);
  expect(size).to.be.at.most(GUARDS[name]);
}

describe('a way in', function () {
  this.timeout(600000);
  const visit = usePages();
  const add = (...options) =>
    currentApp().run('npx', '--no', '--', 'angular-kin', 'add', 'tabs', '--force', ...options);
  const expectToWork = (example, scripts, module = 'app') => {
    const body = `<div ng-app="${module}" ng-strict-di>${example.markup}</div>`;
    return visit(currentApp(), { body, scripts: [ANGULAR, ...scripts] }, (page) => followSteps(page, example));
  };
  // The README only clicks a tab.
  const withKeys = { ...pattern, steps: `${pattern.steps}; press ArrowLeft; see Tea and milk; focus Basket` };

  function expectBundle(name, code, parts) {
    currentApp().write('way-in.ts', code);
    const bundle = esbuild(currentApp(), './way-in.ts');
    expect(Object.keys(MARKS).filter((part) => bundle.includes(MARKS[part]))).to.eql(parts);
    expectSize(name, bundle);
  }

  describe('through esbuild', () => {
    it('by the base classes needs only the core', () => {
      expectBundle('classes', classes.code, ['core']);
      return expectToWork(classes, ['bundle.js']);
    });

    it('by the attribute needs only focus', () => {
      expectBundle('keyboard', keyboard.code, ['focus']);
      return expectToWork(keyboard, ['bundle.js']);
    });

    it('by a copy of the tabs needs no focus', () => {
      add('--dir', 'way-in');
      expectBundle('pattern', "import './way-in/tabs/tabs';", ['core', 'sections']);
      return expectToWork(withKeys, ['bundle.js'], 'kin.tabs');
    });

    it('by rules for ARIA needs nothing else', () => expectBundle('aria', "import 'angular-kin/aria';", ['aria']));
  });

  describe('by script tags', () => {
    const [core, sections] = ['angular-kin-core.min', 'angular-kin-sections.min'].map(script);

    it("by the base classes needs only the core's", () => {
      currentApp().write('no-modules.ts', codeWithoutModules);
      tsc(currentApp(), 'current', ['no-modules.ts'], { target: 'ES2022', outDir: 'out' });
      return expectToWork(classes, [core, 'out/no-modules.js']);
    });

    it("by a copy of the tabs needs only the core's and the sections'", () => {
      add('--js', '--dir', 'way-in');
      return expectToWork(withKeys, [core, sections, 'way-in/tabs/tabs.js'], 'kin.tabs');
    });

    it("by the stock patterns needs only the core's and the sections'", () =>
      expectToWork(withKeys, [core, sections, script('angular-kin-patterns.min')], 'kin.tabs'));

    it('by the whole library has not grown', () =>
      expectSize('angular-kin.min.js', currentApp().read(script('angular-kin.min'))));
  });
});
