// Adding our attributes takes nothing away. Each page is built with and without them, and gets the same real input.
// Values, clicks, scroll positions, focus and selection must then agree, but for what meant.mjs lists.
//
// KIN_SEED and KIN_RUNS (pages of each style) make a long run. KIN_CONTROL=1 leaves the library out of both pages.
import { resolve } from 'node:path';
import { expect } from 'chai';
import fc from 'fast-check';
import { launchChromium } from '../../scripts/browser.mjs';
import { root } from '../../scripts/bundle.mjs';
import { serve } from '../../scripts/serve.mjs';
import { pages, STYLES } from './pages.mjs';
import { report, shrink } from './shrink.mjs';
import { steps } from './steps.mjs';
import { Twins } from './twins.mjs';

const SEED = Number(process.env.KIN_SEED ?? 1);
const RUNS = Number(process.env.KIN_RUNS ?? 3);
const IS_CONTROL = Boolean(process.env.KIN_CONTROL);

const pageOf = (attributes, ...blocks) => ({
  tag: 'main',
  attributes,
  blocks: blocks.map((block) => (block.kind ? block : { kind: block, id: block })),
});
const click = (target) => ({ kind: 'click', target });
const wheel = (target, distance) => ({ kind: 'wheel', target, distance });
const press = (key) => ({ kind: 'press', key });
const change = (expression) => ({ kind: 'change', expression });
const TYPE = { kind: 'type' };

/** Cases that take several steps in the right order, which a short random run would seldom find. */
const CASES = {
  'Enter twice on a button that disables itself': [
    pageOf('focus-coordinator', 'busy', 'button'),
    [{ kind: 'focus', target: 'busy' }, press('Enter'), press('Enter'), change('m.busy = {}'), press('Enter')],
  ],
  'typing in a field that is disabled for a while': [
    pageOf('focus-coordinator', 'field', 'email'),
    [click('field'), change('m.isLocked = true'), TYPE, change('m.isLocked = false'), TYPE],
  ],
  'Space after a click on an included element, and after Tab to it': [
    pageOf('focus-coordinator direction="none" focus-tab="all" focus-include', 'clickable', 'button', 'gap'),
    [click('clickable'), press('Space'), press('Tab'), press('Shift+Tab'), press('Space')],
  ],
  'a click and a drag far down a trap': [
    pageOf('focus-trap', 'gap', 'text', 'clickable'),
    [wheel('gap', 500), click('clickable'), { kind: 'drag', target: 'text' }],
  ],
  'a drag across a disabled field in a trap': [
    pageOf('focus-trap', 'text', 'field'),
    [change('m.isLocked = true'), { kind: 'drag', target: 'field' }],
  ],
  'Tab out of a field that has been typed in, in a trap': [
    pageOf('focus-trap focus-tab="all"', 'field', 'email'),
    [click('field'), TYPE, press('Tab'), TYPE],
  ],
  'Tab and Shift+Tab after a click on text in a trap': [
    pageOf('focus-trap focus-tab="all"', 'link', 'text', 'button', 'field'),
    [click('text'), press('Shift+Tab'), click('text'), press('Tab')],
  ],
  'Tab after a click on a disabled button, and on text between controls, in a trap': [
    pageOf('focus-trap focus-tab="all"', 'link', 'button', 'clickableRow', 'email'),
    [
      change('m.isLocked = true'),
      click('button'),
      press('Tab'),
      click('button'),
      press('Shift+Tab'),
      click('clickableRow'),
      press('Tab'),
    ],
  ],
  'Shift+Tab after a drag across text in a scroller in a trap': [
    pageOf('focus-trap focus-tab="all"', {
      kind: 'scroller',
      id: 'scroller',
      blocks: pageOf('', 'email', 'gap').blocks,
    }),
    [{ kind: 'drag', target: 'gap' }, press('Shift+Tab')],
  ],
  'Tab after a click on the edge of a dialog that has been scrolled': [
    {
      ...pageOf('focus-coordinator focus-tab="all"'),
      dialog: { shownBy: 'ng-show', ...pageOf('focus-trap focus-tab="all"', 'gap', 'link') },
    },
    [click('open'), press('Shift+Tab'), click('dialog'), press('Tab')],
  ],
  'a list that reloads after the user has scrolled away': [
    pageOf('focus-coordinator', 'list', 'gap'),
    [click('list-2-edit'), wheel('gap', 500), change('m.rows = rows()')],
  ],
  'a windowed list under the wheel': [
    pageOf('focus-coordinator direction="vertical"', 'windowed'),
    [click('windowed-0'), wheel('windowed-1', 500), wheel('windowed-18', 70)],
  ],
  'Left after a click at the end of a field': [
    pageOf('focus-coordinator direction="horizontal"', 'field'),
    [{ kind: 'edit', target: 'field', times: 2 }],
  ],
  'typing in a clicked field with focus-disabled': [
    pageOf('focus-root', { kind: 'field', id: 'field', attributes: 'focus-disabled' }),
    [click('field'), TYPE, change('m.rows = []'), TYPE],
  ],
};

describe('a page with our attributes, beside the same page without them', function () {
  this.timeout(0);
  let server, browser, twins;

  before(async () => {
    [server, browser] = await Promise.all([serve(resolve(root)), launchChromium()]);
    twins = await Twins.open(browser, `${server.url}spec/oracle/page.html`, IS_CONTROL);
  });
  after(() => Promise.all([browser?.close(), server?.close()]));

  it('is seen to differ when an attribute takes something away', async function () {
    if (IS_CONTROL) this.skip();
    const fault = await twins.play(pageOf('onkeydown="return false"', 'field'), [click('field'), TYPE]);
    expect(fault?.kind).to.equal('values after type');
  });

  for (const [title, [page, script]] of Object.entries(CASES)) {
    it(`agrees on ${title}`, async () => {
      const fault = await twins.findFault(page, script);
      if (fault) expect.fail(`\n${report(fault)}`);
      expect(twins.stepsPlayed, 'steps played').to.equal(script.length);
    });
  }

  for (const [title, style] of Object.entries(STYLES)) {
    it(`agrees on random pages ${title}`, async () => {
      const faults = {};
      for (const [page, script] of fc.sample(fc.noBias(fc.tuple(pages(style), steps)), { seed: SEED, numRuns: RUNS })) {
        const fault = await twins.findFault(page, script);
        if (fault) (faults[fault.kind] ??= []).push(fault);
      }
      const reports = [];
      for (const [kind, found] of Object.entries(faults)) {
        const [shortest] = found.sort((one, other) => one.steps.length - other.steps.length);
        reports.push(`=== ${kind}, on ${found.length} of ${RUNS} pages\n${report(await shrink(twins, shortest))}`);
      }
      if (reports.length) expect.fail(`KIN_SEED=${SEED} KIN_RUNS=${RUNS}\n\n${reports.join('\n\n')}`);
    });
  }
});
