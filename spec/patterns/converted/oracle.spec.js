// Plays the same steps on a ui-bootstrap template, and on what the guide's table makes of it. They must agree, but for
// what the guide lists. For a long run: KIN_SETTING='{"seed":7,"runs":2000}' npm test -- <this file>
import { bootstrapModule } from 'angular-kin/patterns';
import { expect } from 'chai';
import fc from 'fast-check';
import { define, service, settled } from '../../support/app';
import { setting } from '../../support/setting';
import { warnings } from '../looks';
import { convert, tableUnder } from './guide';
import { MEANT } from './meant';
import { newModel, PLAYS } from './templates';
import { COMPARED, CSS, isEqual, Twin } from './twin';

const RUNS = { seed: setting.seed ?? 20261224, numRuns: setting.runs ?? 50, includeErrorInReport: true };

/** What differs after a step, beyond what is meant, and whether the two pages can go on together. */
function compare(facts, meant) {
  const applying = meant.map(({ ours, parts }) => ({ values: ours(facts), parts })).filter(({ values }) => values);
  const partings = applying.filter(({ parts }) => parts);
  const differing = (expected) =>
    COMPARED.filter((name) => name in expected && !isEqual(expected[name], facts.ours[name])).map((name) => {
      const [wanted, got] = [expected[name], facts.ours[name]];
      // Hundreds of selectors match on both pages.
      const only = (one, other) =>
        JSON.stringify(name === 'matches' ? one.filter((each) => !other.includes(each)) : one);
      return `${name} is ${only(got, wanted)}, and not ${only(wanted, got)}`;
    });
  const faults = differing(Object.assign({}, facts.theirs, ...applying.map(({ values }) => values)));
  if (!faults.length || !partings.length) return { faults };
  return { faults: differing(partings[0].values), hasParted: true };
}

/** Gives the first fault, if there is one. */
async function findFault({ markup, start = '', steps }, meant = Object.values(MEANT)) {
  const twins = [new Twin(markup, start), new Twin(convert(markup), start)];
  let before = { shown: [], tabs: [], panes: [], expanded: [] };
  try {
    for (const [index, step] of [start, ...steps].entries()) {
      for (const twin of twins) {
        if (index) twin.play(step);
        await twin.settle();
      }
      const [theirs, ours] = twins.map((twin) => twin.read());
      const key = service('$rootScope').$eval(/.*page\.active = ([^;]+)/.exec(step)?.[1], newModel());
      const asked = key === before.active ? undefined : key;
      const { faults, hasParted } = compare({ markup, step, asked, before, theirs, ours }, meant);
      if (faults.length) return `After ${index ? `step ${index}` : 'loading'}: ${faults.join('; ')}`;
      if (hasParted) break;
      before = theirs;
    }
    return undefined;
  } finally {
    for (const twin of twins) twin.destroy();
    // A long run would otherwise keep the browser from answering Karma.
    await settled();
  }
}

describe('a template that is converted from ui-bootstrap by the guide', () => {
  let sheet;
  before(
    () => (sheet = document.head.appendChild(Object.assign(document.createElement('style'), { textContent: CSS }))),
  );
  after(() => sheet.remove());
  // ui-bootstrap finds its heading by name, and `mount` refuses an element that is no directive.
  beforeEach(() => define({ uibTabHeading: () => ({}) }, bootstrapModule, 'ui.bootstrap'));

  for (const [kind, plays] of Object.entries(PLAYS)) {
    it(`does what it did, for random ${kind}`, async function () {
      this.timeout(RUNS.numRuns * 1000);
      const agrees = (play) => findFault(play).then((fault) => void expect(fault, fault).to.equal(undefined));
      await fc.assert(fc.asyncProperty(plays, agrees), RUNS);
    });
  }

  it('differs in just the ways that the guide lists', () => {
    expect(Object.keys(MEANT)).to.eql(tableUnder('What still differs').map(([when]) => when));
  });

  for (const [when, difference] of Object.entries(MEANT)) {
    it(`differs when: ${when}`, async () => {
      const [markup, ...steps] = difference.example;
      const others = Object.values(MEANT).filter((other) => other !== difference);
      expect(await findFault({ markup, steps })).to.equal(undefined);
      expect(await findFault({ markup, steps }, others)).to.be.a('string');
      if (difference.warns) expect(warnings().join()).to.contain(`[kin:${difference.warns}]`);
    });
  }
});
