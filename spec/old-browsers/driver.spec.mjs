import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { root } from '../../scripts/bundle.mjs';
import { inEachBrowser } from './browsers.mjs';

inEachBrowser('the driver', ({ scenario, page, evaluate, start }) => {
  scenario('hears what AngularJS reports, until the next page', async () => {
    await start('<p ng-init="1 +"></p>');
    expect((await page().errors()).join()).to.contain('[$parse:ueoe]');
    await page().goto(await evaluate(() => location.href));
  });

  scenario('takes a screenshot', async () => {
    const path = join(root, 'build/old-browsers/screenshot.png');
    await page().screenshot({ path });
    const png = readFileSync(path);
    expect([png.readUInt32BE(16), png.readUInt32BE(20)]).to.eql([1280, 720]);
  });
});
