// One page in an old or unusual browser, with real input. Its methods are named like Playwright's.
import { writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { startChromium64 } from './chromium-64.mjs';
import { describeKey } from './keys.mjs';
import { poll } from './processes.mjs';
import { startWebKit } from './webkit.mjs';

function pageOn(driver) {
  /** Runs a function in the page, with arguments and a result that are JSON. The browser must know its syntax. */
  const evaluate = (work, ...args) => driver.evaluate(`(${work}).apply(null, ${JSON.stringify(args)})`);

  const keyboard = {
    /** Takes an `event.key`. In Chromium it takes a key code too, and a second `down` is a repeat. */
    down: (key) => driver.keyDown(describeKey(key)),
    up: (key) => driver.keyUp(describeKey(key)),
    /** Takes a chord too, such as `Shift+Tab`, and holds it for `delay` ms. */
    async press(chord, { delay = 0 } = {}) {
      const keys = typeof chord === 'string' ? chord.split('+') : [chord];
      for (const key of keys) await keyboard.down(key);
      if (delay) await sleep(delay);
      for (const key of keys.toReversed()) await keyboard.up(key);
    },
  };

  const mouse = {
    move: driver.moveMouse,
    async click(x, y) {
      await driver.moveMouse(x, y);
      await driver.click(x, y);
    },
  };

  function centreOf(selector) {
    return evaluate((selector) => {
      const { left, top, width, height } = document.querySelector(selector).getBoundingClientRect();
      return [left + width / 2, top + height / 2];
    }, selector);
  }

  return {
    goto: driver.goto,
    evaluate,
    keyboard,
    mouse,
    hover: async (selector) => mouse.move(...(await centreOf(selector))),
    click: async (selector) => mouse.click(...(await centreOf(selector))),
    /** Resolves to the function's first truthy result. */
    waitForFunction: (test, ...args) =>
      poll(
        () => evaluate(test, ...args),
        () => `${test} of ${JSON.stringify(args)}`,
        10000,
      ),
    screenshot: async ({ path }) => writeFileSync(path, await driver.screenshot(), 'base64'),
    /** Resolves to this page's uncaught errors and `console.error` messages. WebKit gives only those after its load. */
    async errors() {
      // Reports travel apart from replies, and may be a moment behind.
      await evaluate(() => new Promise((resolve) => setTimeout(resolve, 50)));
      return driver.errors();
    },
    close: driver.close,
  };
}

const VIEWPORT = { width: 1280, height: 720 };

export const launchChromium64 = async (viewport = VIEWPORT) => pageOn(await startChromium64(viewport));
export const launchWebKit = async (viewport = VIEWPORT) => pageOn(await startWebKit(viewport));

export const OLD_BROWSERS = { 'Chromium 64': launchChromium64, WebKitGTK: launchWebKit };
