// Runs scenarios on the minified scripts, in each old browser. What they evaluate must be ES2017.
import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect } from 'chai';
import { root } from '../../scripts/bundle.mjs';
import { launchChromium64, launchWebKit } from '../../scripts/old-browsers/index.mjs';
import { serve } from '../../scripts/serve.mjs';

const LIBRARY = [
  'node_modules/angular/angular.js',
  'node_modules/angular/angular-csp.css',
  'dist/angular-kin.min.js',
  'dist/angular-kin-patterns.min.js',
  'dist/angular-kin-patterns.css',
  'dist/angular-kin-aria.min.js',
  'dist/angular-kin-aria.css',
];

const BROWSERS = [
  { name: 'Chromium 64', launch: launchChromium64, files: LIBRARY },
  {
    name: 'Chromium 64 with the built-ins of 49',
    launch: launchChromium64,
    files: ['spec/old-browsers/like-chromium-49.js', ...LIBRARY],
  },
  { name: 'WebKitGTK', launch: launchWebKit, files: LIBRARY },
];

function writeSite(files) {
  const site = join(root, 'build/old-browsers');
  mkdirSync(site, { recursive: true });
  const tags = files.map((file) => {
    const name = basename(file);
    copyFileSync(join(root, file), join(site, name));
    return name.endsWith('.css') ? `<link rel="stylesheet" href="${name}">` : `<script src="${name}"></script>`;
  });
  writeFileSync(join(site, 'index.html'), `<!doctype html><html ng-csp><meta charset="utf-8">${tags.join('')}<body>`);
  return site;
}

/** Runs in the page. The site's policy refuses a `style` attribute, so `css` stands for one. */
function bootstrap(markup, values) {
  const { angular } = window;
  const app = angular.module('app', ['kin', 'kin.tabs', 'kin.accordion'].concat(window.modules || []));
  app.config(['$compileProvider', (provider) => provider.debugInfoEnabled(false)]);
  app.directive('css', () => (scope, element, attrs) => (element[0].style.cssText = attrs.css));
  app.run(['$rootScope', (scope) => (window.scope = Object.assign(scope, values))]);
  app.component(window.components || {});
  document.body.innerHTML = markup;
  angular.bootstrap(document.body, ['app'], { strictDi: true });
}

function helpersFor(getPage) {
  const evaluate = (...args) => getPage().evaluate(...args);
  const focused = () => evaluate(() => document.activeElement.textContent.trim() || document.activeElement.id);
  const settle = () => evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))));
  return {
    evaluate,
    focused,
    settle,
    page: getPage,
    /** Starts an app on the markup, with these values on `window.scope` and any of `window.components` and `window.modules`. */
    async start(markup, values = {}) {
      await evaluate(bootstrap, markup, values);
      await settle();
    },
    async update(values) {
      await evaluate((values) => void window.scope.$apply((scope) => Object.assign(scope, values)), values);
      await settle();
    },
    /** Presses each key. Resolves to where focus was after each, by text or else by id. */
    async press(...keys) {
      const trail = [];
      for (const key of keys) {
        await getPage().keyboard.press(key);
        await settle();
        trail.push(await focused());
      }
      return trail;
    },
    read: (name) => evaluate((name) => window.scope.$eval(name), name),
    visibleText: () => evaluate(() => document.body.innerText.replace(/\s+/g, ' ').trim()),
  };
}

/** Describes the scenarios once for each browser. Each gets a new page, and fails if that page reports an error. */
export function inEachBrowser(title, describeScenarios) {
  for (const { name, launch, files } of BROWSERS) {
    describe(`${title}, in ${name}`, () => {
      let server, page;
      before(async () => {
        server = await serve(writeSite(files));
        page = await launch();
      });
      after(async () => {
        server?.close();
        await page?.close();
      });

      const scenario = (title, steps) =>
        it(title, async () => {
          await page.goto(server.url);
          try {
            await steps();
          } finally {
            // An error in the page explains a failed step better than the step does.
            expect((await page.errors()).join('\n')).to.equal('');
          }
        });
      describeScenarios({ scenario, ...helpersFor(() => page) });
    });
  }
}
