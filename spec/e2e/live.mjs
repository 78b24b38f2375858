// Drives the samples in a page of the site.
import { urlOf } from '../../gallery/markdown.mjs';

export const pageOf = ({ place }) => urlOf(place.split(':')[0]);

/** Waits until a check passes, for what has no event to wait for. */
export async function eventually(check, tries = 100) {
  try {
    return await check();
  } catch (error) {
    if (!tries) throw error;
    await new Promise((resolve) => setTimeout(resolve, 100));
    return eventually(check, tries - 1);
  }
}

/** Brings a sample into view, which starts it, and waits until its frame shows something. */
export async function reach(figure) {
  const body = figure.frameLocator('iframe').locator('body');
  await figure.locator('.stage').scrollIntoViewIfNeeded();
  await body.locator('*').first().waitFor({ state: 'attached' });
  return {
    body,
    faults: figure.locator('.faults'),
    text: async () => (await body.innerText()).replace(/\s+/g, ' '),
    focused: () => body.evaluate(() => document.hasFocus() && document.activeElement.textContent),
    restart: figure.getByRole('button', { name: 'Restart' }),
    /** Opens the editor on the block of that language, and changes its text. */
    async edit(language, change) {
      const pane = figure.locator(`[data-language=${language}]`);
      const text = change(await pane.locator('pre').textContent());
      if (!(await pane.getByRole('textbox').count())) await pane.getByRole('button', { name: 'Edit' }).click();
      await pane.getByRole('textbox').press('ControlOrMeta+a');
      await figure.page().keyboard.insertText(text);
    },
  };
}

export async function reachAll(page) {
  const samples = [];
  for (const figure of await page.locator('.live').all()) samples.push(await reach(figure));
  return samples;
}
