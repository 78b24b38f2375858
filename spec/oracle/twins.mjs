// Two tabs, one with our attributes and one without, that are played in step and compared.
import { isDeepStrictEqual } from 'node:util';
import { whatMayDiffer } from './meant.mjs';
import { markupOf } from './pages.mjs';
import { planStep } from './steps.mjs';

/** What must agree, with what a user would mind most first. */
const ASPECTS = ['errors', 'values', 'clicks', 'scroll', 'focus', 'selection'];

/** For how many frames a page must be still to count as settled: at first, and when a difference is confirmed. */
const [QUICK, PATIENT] = [1, 8];

/** Of two maps, only the entries that differ. Of two logs, only what follows their common start. */
function narrow(bare, ours) {
  if (Array.isArray(bare)) {
    const start = [...bare, null].findIndex((entry, index) => entry !== ours[index]);
    return [bare.slice(start), ours.slice(start)];
  }
  if (!bare || typeof bare !== 'object') return [bare, ours];
  const keys = Object.keys({ ...bare, ...ours }).filter((key) => bare[key] !== ours[key]);
  return [bare, ours].map((map) => Object.fromEntries(keys.map((key) => [key, map[key]])));
}

function describe(aspect, bare, ours) {
  const [without, withUs] = narrow(bare[aspect], ours[aspect]).map((value) => JSON.stringify(value));
  return `${aspect}: ${without} without us, ${withUs} with us`;
}

export class Twins {
  /** How many steps of the last case could be played. */
  stepsPlayed = 0;

  /** With `isControl`, both tabs get the bare page, which shows whether the check has faults of its own. */
  static async open(browser, url, isControl) {
    const options = { bypassCSP: true, viewport: { width: 640, height: 400 } };
    return new Twins(await browser.newPage(options), await browser.newPage(options), url, isControl);
  }

  constructor(bare, ours, url, isControl) {
    Object.assign(this, { bare, ours, url, isControl });
  }

  /**
   * Returns the first difference that is not meant, as `{ kind, page, steps, story, differences }`, if there is one.
   * A busy machine may be read too early, so a difference counts only if a slower replay shows it too.
   */
  async findFault(page, steps) {
    const suspect = await this.play(page, steps, QUICK);
    return suspect && this.play(page, suspect.steps, PATIENT);
  }

  both(work) {
    return Promise.all([work(this.bare, false), work(this.ours, !this.isControl)]);
  }

  async play(page, steps, frames = QUICK) {
    const settle = (tab) => tab.evaluate((count) => window.oracle.settle(count), frames);
    const load = async (tab, isOurs) => {
      await tab.goto(this.url);
      await tab.evaluate((args) => window.oracle.start(...args), [markupOf(page, isOurs), isOurs ? ['kin'] : []]);
    };
    const [played, story] = [[], []];
    let state;

    for (const step of [null, ...steps]) {
      const plan = step
        ? await planStep(step, { bare: this.bare, page, state })
        : { text: 'load the page', cause: 'load', play: load };
      if (!plan) continue;
      if (step) played.push({ ...step, target: plan.target });
      story.push(plan.text);
      this.stepsPlayed = played.length;

      const [bare, ours] = await this.both((tab, isOurs) => plan.play(tab, isOurs).then(() => settle(tab)));
      if (bare.errors.length) throw new Error(`The bare page threw ${bare.errors}`);
      const differing = ASPECTS.filter((aspect) => !isDeepStrictEqual(bare[aspect], ours[aspect]));
      const meant = whatMayDiffer({ page, cause: plan.cause, key: plan.key, before: state, bare, ours });
      const faults = differing.filter((aspect) => !meant.includes(aspect));
      if (faults.length) {
        const differences = faults.map((aspect) => describe(aspect, bare, ours));
        return {
          kind: `${faults[0]} after ${plan.key ?? step?.kind ?? 'load'}`,
          page,
          steps: played,
          story,
          differences,
        };
      }

      if (differing.length) await this.bare.evaluate((other) => window.oracle.follow(other), ours);
      state = differing.length ? await settle(this.bare) : bare;
    }
    return undefined;
  }
}
