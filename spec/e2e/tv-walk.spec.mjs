// Seeded random walks through the TV app. KIN_SEED tries another seed.
import { expect } from 'chai';
import fc from 'fast-check';
import { LONG_PRESS_MS, openTv } from './tv-app.mjs';
import { faultInFocus, faultInView, faultOnceStill, keyNamed, labelOfFocus } from './tv-checks.mjs';

const SEED = Number(process.env.KIN_SEED ?? 1);

/** Painting is most of what a press costs, so there are few pixels to paint. The layout is the same. */
const START = { isLoading: true, deviceScaleFactor: 0.25 };

const weighted = (pairs) => fc.oneof(...pairs.map(([value, weight]) => ({ arbitrary: fc.constant(value), weight })));

/** How often each key comes. */
const PRESSED = {
  Left: 13,
  Right: 20,
  Up: 12,
  Down: 16,
  Enter: 14,
  Escape: 10,
  Home: 1,
  End: 2,
  PageUp: 1,
  PageDown: 1,
};
const HELD = { 'held Enter': 5, 'held Right': 4, 'held Down': 1 };

const STEP = fc.record({
  key: weighted(Object.entries({ ...PRESSED, ...HELD })),
  // Mostly quicker than the rows come, and now and then long enough for the player to hide its controls.
  pause: weighted([
    [0, 12],
    [120, 8],
    [300, 5],
    [1000, 2],
    [6000, 1],
  ]),
  // A route may change without any key, as for a voice search or a launcher's link.
  link: weighted([
    [undefined, 200],
    ...['/search?q=g', '/search', '/films', '/series', '/title/9'].map((path) => [path, 1]),
  ]),
});

/** Where focus can be, by a selector that the focused member matches. */
const PLACES = {
  'a row': '.tv-rows .tv-rail *',
  'the long rail': '.tv-window *',
  'the placeholder': '.tv-skeleton',
  'the side menu': '.tv-menu *',
  'the trap': '.tv-context *',
  'the details': '.tv-actions *',
  'similar titles': '.tv-details .tv-rail *',
  'the keyboard': '.tv-keyboard *',
  'the results': '.tv-results *',
  'the seek bar': '.tv-seek',
  "the player's buttons": '.tv-transport *',
  'the picture': '.tv-picture',
};

/** Runs in the page. One call does it all, to save round trips. */
const LOOK = `(async (pause) => {
  if (pause) await clock.tickAsync(pause);
  const places = ${JSON.stringify(PLACES)};
  return {
    focusFault: (${faultInFocus})(),
    viewFault: (${faultInView})(),
    label: (${labelOfFocus})(),
    path: location.hash.slice(2),
    place: Object.keys(places).find((name) => document.activeElement.matches(places[name])),
    rows: document.querySelectorAll('.tv-rows .tv-row').length,
  };
})`;

function followLink(path) {
  if (location.hash === `#!${path}`) return undefined;
  location.hash = `#!${path}`;
  return new Promise((resolve) => window.addEventListener('hashchange', () => resolve(), { once: true }));
}

/** Looks after each key, link and pause. Returns what it has seen. */
async function walk(tv, presses, faultInViewOf) {
  const seen = { screens: new Set(), places: new Set(), routeChanges: 0, rowArrivals: 0 };
  const log = [];
  let last = {};

  async function look(step, pause) {
    const now = await tv.page.evaluate(`${LOOK}(${pause})`);
    log.push(`${step} → ${now.label}, in ${now.place}, at ${now.path}`);
    const fault = now.focusFault || (await faultInViewOf(now, pause));
    if (fault) expect.fail(`${fault} With seed ${SEED}, after:\n${log.slice(-12).join('\n')}`);
    seen.screens.add(/\w+/.exec(now.path)[0]);
    seen.places.add(now.place);
    if (now.path !== last.path) seen.routeChanges++;
    else if (pause && now.rows > last.rows) seen.rowArrivals++;
    last = now;
  }

  for (const [index, { key, pause, link }] of fc.sample(fc.noBias(STEP), { seed: SEED, numRuns: presses }).entries()) {
    if (key.startsWith('held ')) await tv.hold(key.slice('held '.length), LONG_PRESS_MS + 100, 3);
    else await tv.page.keyboard.press(keyNamed(key));
    await look(`${index}: ${key}`, 0);
    if (link) {
      await tv.page.evaluate(followLink, link);
      await look(`a link to ${link}`, 0);
    }
    if (pause) await look(`${pause} ms`, pause);
  }
  return seen;
}

describe('the TV app, on a random walk', function () {
  this.timeout(600000);

  it('has one visible member focused and in view after each of 2,000 presses', async () => {
    const tv = await openTv('', START);
    const seen = await walk(tv, 2000, ({ viewFault }) => viewFault);
    await tv.finish();
    expect([...seen.screens]).to.have.members(['home', 'films', 'series', 'title', 'search', 'watch']);
    expect([...seen.places]).to.have.members(Object.keys(PLACES));
    expect(seen.routeChanges).to.be.above(100);
    expect(seen.rowArrivals).to.be.above(30);
  });

  it('ends each smooth scroll with the member in view, though keys interrupt it', async () => {
    const tv = await openTv('', { ...START, isAnimated: true });
    const seen = await walk(tv, 200, (_, pause) => pause >= 300 && faultOnceStill(tv.page));
    await tv.finish();
    expect(seen.routeChanges).to.be.above(5);
  });
});
