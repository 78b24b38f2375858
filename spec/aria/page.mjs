// Starts an app from the built scripts, and reads Chromium's accessibility tree.
import { join } from 'node:path';
import { expect } from 'chai';
import { launchChromium } from '../../scripts/browser.mjs';
import { root } from '../../scripts/bundle.mjs';

const SCRIPTS = {
  zone: 'node_modules/zone.js/bundles/zone.umd.js',
  jquery: 'node_modules/jquery/dist/jquery.min.js',
  plugins: 'node_modules/bootstrap/dist/js/bootstrap.js',
  angular: 'node_modules/angular/angular.min.js',
  ngAria: 'node_modules/angular-aria/angular-aria.js',
  ngRoute: 'node_modules/angular-route/angular-route.js',
  'ui.bootstrap': 'node_modules/angular-ui-bootstrap/dist/ui-bootstrap-tpls.js',
  kin: 'dist/angular-kin.min.js',
  'kin.bootstrap': 'dist/angular-kin-patterns.min.js',
  'kin.aria': 'dist/angular-kin-aria.min.js',
};
const STYLES = ['node_modules/bootstrap/dist/css/bootstrap.min.css', 'dist/angular-kin-aria.css'];
const STATES = ['selected', 'expanded', 'pressed', 'disabled', 'modal', 'invalid', 'hasPopup'];
const WCAG = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa'];

let browser, page, session, body;
const errors = [];

/** Call in a `describe`. Its tests share one tab, which is quicker, and each loads a new document. */
export function useBrowser() {
  before(async () => {
    browser = await launchChromium();
    page = await browser.newPage();
    session = await page.context().newCDPSession(page);
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    await page.route('**/*', (route) => route.fulfill({ contentType: 'text/html; charset=utf-8', body }));
  });
  afterEach(() => expect(errors.splice(0)).to.eql([]));
  after(() => browser?.close());
}

/** A node as `tab "Home" selected=true`. */
function describeNode({ role, name, description, value, properties }) {
  const states = properties
    .filter(({ name, value }) => STATES.includes(name) && !(name === 'invalid' && value.value === 'false'))
    .map(({ name, value }) => `${name}=${value.value}`);
  if (role.value === 'progressbar') states.push(`value=${value?.value}`);
  if (description?.value) states.push(`(${description.value})`);
  return [role.value, `"${name?.value.trim() ?? ''}"`, ...states.sort()].join(' ');
}

/** `uses` names scripts and modules. `setUp` runs in the page, and is given the module `app`. */
export async function openPage(markup, uses, setUp = () => {}) {
  body = `<!doctype html><html lang="en"><title>Tea</title><body>${markup}`;
  await page.goto('http://127.0.0.1/');
  const wanted = Object.keys(SCRIPTS).filter((name) => [...uses, 'angular', 'kin.aria'].includes(name));
  for (const file of STYLES) await page.addStyleTag({ path: join(root, file) });
  for (const name of wanted) await page.addScriptTag({ path: join(root, SCRIPTS[name]) });
  const modules = wanted.filter((name) => /^(ng|ui\.|kin)/.test(name));
  await page.evaluate(`{
    const app = angular.module('app', ${JSON.stringify(modules)}).config((kinAriaProvider) => void kinAriaProvider.bootstrap3());
    (${setUp})(app);
    const start = () => void (window.injector = angular.bootstrap(document.body, ['app']));
    window.appZone ? appZone.run(start) : start();
  }`);

  return {
    page,
    /** The nodes with these roles, in the tree's order. */
    async tree(roles) {
      const { nodes } = await session.send('Accessibility.getFullAXTree');
      const byId = new Map(nodes.map((node) => [node.nodeId, node]));
      const from = (node) => (node ? [node, ...node.childIds.flatMap((id) => from(byId.get(id)))] : []);
      return from(nodes[0])
        .filter(({ ignored, role }) => !ignored && roles.split(' ').includes(role.value))
        .map(describeNode);
    },
    /** Presses real keys, and returns the text of what has focus after each. */
    async keys(...names) {
      const trail = [];
      for (const name of names) {
        await page.keyboard.press(name);
        trail.push(await page.evaluate(() => document.activeElement.textContent.trim()));
      }
      return trail;
    },
    /** The names of the rules that axe finds broken, contrast aside. */
    async audit() {
      await page.addScriptTag({ path: join(root, 'node_modules/axe-core/axe.min.js') });
      const options = { runOnly: WCAG, rules: { 'color-contrast': { enabled: false } } };
      const { violations } = await page.evaluate((given) => window.axe.run(given), options);
      return violations.map(({ id }) => id);
    },
  };
}
