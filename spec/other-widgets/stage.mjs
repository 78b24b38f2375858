// One browser tab for the whole suite, and the way to play steps in it.
import { resolve } from 'node:path';
import { launchChromium } from '../../scripts/browser.mjs';
import { root } from '../../scripts/bundle.mjs';
import { serve } from '../../scripts/serve.mjs';
import { LIBRARIES } from './libraries.mjs';

/** KIN_CONTROL=1 leaves our module out, which shows whether the comparison has faults of its own. */
const IS_CONTROL = Boolean(process.env.KIN_CONTROL);

/** Where our attributes go, on `main` or on `body`. In some, Tab is meant to stay as it was. */
export const SET_UPS = {
  'in a coordinator': { main: 'focus-coordinator' },
  'in a trap': { main: 'focus-trap', keepsTab: true },
  'under a root on body': { body: 'focus-root' },
  'under the desktop line': {
    body: 'focus-coordinator direction="none" focus-tab="all" focus-include',
    keepsTab: true,
  },
  'under the remote line': { body: 'focus-root focus-tab="all" focus-include', keepsTab: true },
};

let server, browser, tab;

before(async () => {
  [server, browser] = await Promise.all([serve(resolve(root)), launchChromium()]);
  tab = await browser.newPage({ bypassCSP: true, viewport: { width: 800, height: 600 } });
});
after(() => Promise.all([browser?.close(), server?.close()]));

/** The widget has a neighbour on every side, so that an arrow which is taken from it has somewhere to go. */
export const amidButtons = (widget, { body = '', main = '' } = {}) => `<body ${body}><main ${main}>
  <div class="row-of"><button style="margin-left: 80px">Above</button></div>
  <div class="row-of"><button>Left</button><div id="widget">${widget.markup}</div><button>Right</button></div>
  <div class="row-of"><button style="margin-left: 80px">Below</button></div>
</main></body>`;

/** A step is a key, `type TEXT`, `click SELECTOR`, or `focus SELECTOR` as the app would. */
async function playStep(step) {
  const [, verb, argument] = /^(\S+) ?(.*)$/.exec(step);
  if (verb === 'type') await tab.keyboard.type(argument);
  else if (verb === 'click') await tab.locator(argument).first().click({ timeout: 20000 });
  else if (verb === 'focus') await tab.evaluate((selector) => document.querySelector(selector).focus(), argument);
  else await tab.keyboard.press(step);
}

/** Loads an empty page with some scripts and stylesheets. */
export async function openWith(files) {
  await tab.goto(`${server.url}spec/other-widgets/page.html`);
  await tab.mouse.move(0, 0);
  await tab.evaluate((all) => window.widgets.load(all), files);
  return tab;
}

/** Loads a page, whose `play` gives the state after each step. */
export async function open(widget, markup) {
  const { files, modules } = LIBRARIES[widget.library];
  const isOurs = !IS_CONTROL && / focus-(coordinator|trap|root)/.test(markup);
  const read = () => tab.evaluate((shows) => window.widgets.read(shows), widget.shows);
  await openWith([...files, '/dist/angular-kin.min.js']);
  await tab.evaluate((args) => window.widgets.start(...args), [markup, isOurs ? [...modules, 'kin'] : modules]);
  await read();

  return {
    async play(...steps) {
      const states = [];
      for (const step of steps) {
        await playStep(step);
        states.push(await read());
      }
      return states;
    },
    async recordFocusOutside(selector) {
      const record = await tab.evaluateHandle((within) => {
        const names = [];
        addEventListener(
          'focus',
          ({ target }) => target.closest(within) || names.push(target.outerHTML.slice(0, 80)),
          true,
        );
        return names;
      }, selector);
      return () => record.jsonValue();
    },
    hasFocusIn: (selector) => tab.evaluate((within) => Boolean(document.activeElement.closest(within)), selector),
  };
}
