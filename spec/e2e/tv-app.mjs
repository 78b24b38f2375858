// Opens the TV app on a clock that only the test moves, so that a busy machine changes nothing.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/bundle.mjs';
import { open } from './gallery.mjs';
import { faultInFocus, faultInView, keyNamed, labelOfFocus } from './tv-checks.mjs';

const CLOCK = `${readFileSync(join(root, 'node_modules/sinon/pkg/sinon.js'), 'utf8')};
  window.clock = sinon.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval', 'Date'] });`;

export const ALL_ROWS_MS = 2000;
export const LONG_PRESS_MS = 500;

/** Unless `isLoading`, the rows have come. Unless `isAnimated`, scrolling takes no time. */
export async function openTv(path = '', { isLoading = false, isAnimated = false, ...options } = {}) {
  const { page, finish } = await open(`tv-home/app.html${path && `#!${path}`}`, {
    script: CLOCK,
    viewport: { width: 1280, height: 720 },
    reducedMotion: isAnimated ? 'no-preference' : 'reduce',
    ...options,
  });
  const session = await page.context().newCDPSession(page);

  const tv = {
    page,
    wait: (ms) => page.evaluate((ms) => window.clock.tickAsync(ms), ms),
    focused: () => page.evaluate(labelOfFocus),
    path: () => page.evaluate(() => location.hash.slice(2)),
    text: async (selector) => (await page.locator(selector).first().textContent()).trim(),
    fault: async () => (await page.evaluate(faultInFocus)) || page.evaluate(faultInView),

    /** Presses keys such as `'Down Right Enter 10009'`, and returns the label of what has focus after the last. */
    async press(names) {
      for (const key of names.split(' ').map(keyNamed)) {
        if (typeof key === 'string') await page.keyboard.press(key);
        // Playwright knows no remote's keys.
        else {
          for (const type of ['rawKeyDown', 'keyUp']) {
            await session.send('Input.dispatchKeyEvent', { type, key: 'Unidentified', windowsVirtualKeyCode: key });
          }
        }
      }
      return tv.focused();
    },

    /** Holds a key for `ms`, during which it repeats that many times. */
    async hold(name, ms, repeats = 1) {
      await page.keyboard.down(keyNamed(name));
      for (let count = 0; count < repeats; count++) {
        await tv.wait(ms / repeats);
        await page.keyboard.down(keyNamed(name));
      }
      await page.keyboard.up(keyNamed(name));
      return tv.focused();
    },

    /** Fails on any error in the page. With `axe`, which needs a real clock, on any violation too. */
    async finish({ axe = false } = {}) {
      await page.evaluate(() => window.clock.restore());
      await finish({ axe });
    },
  };
  if (!isLoading) await tv.wait(ALL_ROWS_MS);
  return tv;
}
