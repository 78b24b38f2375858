// Drives the admin app, in either form.
import { expect } from 'chai';
import { open } from './gallery.mjs';
import { eventually } from './live.mjs';

export const BEFORE = 'admin-app/before/app.html';
export const AFTER = 'admin-app/app.html';

const MOST_TABS = 60;
const isFocused = (locator) => locator.evaluate((element) => element === document.activeElement);

/** Runs in the page: what a user can tell about it. */
function readPage() {
  const fields = Array.from(document.querySelectorAll('input, select, textarea')).filter((field) => field.offsetParent);
  // The value of an option from ng-options is a number that differs from run to run.
  const valueOf = (field) =>
    field.selectedOptions?.[0].label ?? (field.type === 'checkbox' ? field.checked : field.value);
  // The line about a table's keys is for the keyboard alone.
  const aboutKeys = document.querySelector('.keys')?.textContent ?? '';
  return {
    route: location.hash,
    // The skip link is there to be read, but not to be seen.
    text: document.body.innerText.replace('Skip to the content', '').replace(aboutKeys, '').replace(/\s+/g, ' ').trim(),
    values: fields.map(valueOf),
  };
}

export async function openApp(path, options) {
  // The window is short, so that the pages scroll.
  const site = await open(path, { viewport: { width: 1100, height: 560 }, ...options });
  const { page } = site;
  await page.getByRole('heading', { level: 1 }).waitFor();
  const read = () => page.evaluate(readPage);
  return {
    ...site,
    read,
    text: (text) => page.getByText(text, { exact: true }).filter({ visible: true }).first(),
    label: (text) => page.getByLabel(text, { exact: true }),
    /** The innermost element that has this text and an `ng-click`. */
    clickable: (text) => page.locator('[ng-click]:visible', { hasText: text }).last(),
    row: (text) => page.locator('tbody tr', { hasText: text }),
    type: (text) => page.keyboard.type(text),
    see: (pattern) => eventually(async () => expect((await read()).text).to.match(pattern)),
    hasFocus: (locator) => eventually(async () => expect(await isFocused(locator), `Focus on ${locator}`).to.be.true),
    /** Presses Tab until focus is on that element, or inside it, and then presses the keys. */
    async tabTo(locator, ...keys) {
      const isReached = () => locator.evaluate((element) => element.contains(document.activeElement));
      for (let count = 0; !(await isReached()); count++) {
        expect(count, `Tabs on the way to ${locator}`).to.be.below(MOST_TABS);
        await page.keyboard.press('Tab');
      }
      await site.keys(...keys);
    },
  };
}
