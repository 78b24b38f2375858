// Each widget's own keys do the same beside our attributes as they do with the widget alone.
import { isDeepStrictEqual } from 'node:util';
import { expect } from 'chai';
import { amidButtons, open, SET_UPS } from './stage.mjs';
import { WIDGETS } from './widgets.mjs';

/** Focus that the widget drops may be rescued. Nothing else may differ. */
const agrees = (alone, ours) =>
  isDeepStrictEqual(alone, alone.focus === null ? { ...ours, focus: null, field: undefined } : ours);

for (const [name, widget] of Object.entries(WIDGETS)) {
  describe(`${name}: its own keys`, () => {
    const allKeys = [...widget.keys, ...(widget.tabKeys ?? [])];
    let alone;

    before(async () => (alone = await (await open(widget, amidButtons(widget))).play(...allKeys)));

    it('each do something when it is alone', () => {
      const idle = allKeys.filter((_, index) => isDeepStrictEqual(alone[index], alone[index - 1]));
      expect({ idle, errors: alone.at(-1).errors }).to.eql({ idle: [], errors: [] });
    });

    for (const [title, setUp] of Object.entries(SET_UPS)) {
      it(`work ${title}`, async () => {
        const keys = setUp.keepsTab ? allKeys : widget.keys;
        const markup = amidButtons(widget, setUp);
        const page = await open(widget, markup);
        for (const [index, key] of keys.entries()) {
          const [ours] = await page.play(key);
          if (agrees(alone[index], ours)) continue;
          const lines = [markup, `Steps:   ${keys.slice(0, index + 1).join(', ')}`];
          lines.push(`Alone:   ${JSON.stringify(alone[index])}`, `With us: ${JSON.stringify(ours)}`);
          expect.fail(`\n${lines.join('\n')}`);
        }
      });
    }
  });
}
