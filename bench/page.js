// The browser's side: runs a scenario's contenders in turn, round after round, and takes medians.
import { accordion } from './scenarios/accordion.js';
import { ariaRules } from './scenarios/aria-rules.js';
import { children, listItems } from './scenarios/children.js';
import { clearing } from './scenarios/clearing.js';
import { includedCells } from './scenarios/included-cells.js';
import { listKey, spatialKey } from './scenarios/key-press.js';
import { message } from './scenarios/message.js';
import { tabs, tabSets } from './scenarios/tabs.js';
import { seenTabs } from './scenarios/tabs-seen.js';
import { toolbars } from './scenarios/toolbars.js';
import { closedTraps, tabInTrap } from './scenarios/traps.js';
import { unrelatedChanges } from './scenarios/unrelated-changes.js';

/**
 * A scenario has `contenders` (name to a function that returns one value for each row), `rows`
 * (title, unit and targets by contender) and `rounds`: a number, or a function of the contender.
 */
const SCENARIOS = {
  children: children(10000, 11),
  'required-children': children(10000, 11, true),
  'list-items': listItems(10000, 11),
  clearing,
  tabs,
  'tab-sets': tabSets,
  'seen-tabs': seenTabs,
  accordion,
  message,
  toolbars: toolbars(false),
  'nested-toolbars': toolbars(true),
  'list-key': listKey,
  'spatial-key': spatialKey('button'),
  'spatial-key-divs': spatialKey('div'),
  'closed-traps': closedTraps,
  'tab-in-trap': tabInTrap,
  'included-cells': includedCells,
  'aria-rules': ariaRules,
  'unrelated-parent': unrelatedChanges('kin-list'),
  'unrelated-coordinator': unrelatedChanges('focus-coordinator'),
};

const WARM_UP_ROUNDS = 2;

const median = (values) => values.sort((one, other) => one - other)[values.length >> 1];

export const names = Object.keys(SCENARIOS);

export async function run(name) {
  const { contenders, rows, rounds } = SCENARIOS[name];
  const roundsOf = typeof rounds === 'function' ? rounds : () => rounds;
  const order = Object.keys(contenders);
  const samples = Object.fromEntries(order.map((contender) => [contender, []]));
  for (let round = -WARM_UP_ROUNDS; order.some((contender) => round < roundsOf(contender)); round++) {
    for (const contender of order.filter((contender) => round < roundsOf(contender))) {
      const values = await contenders[contender]();
      if (round >= 0) samples[contender].push(values);
    }
    order.push(order.shift());
  }
  return rows.map((row, index) => ({
    ...row,
    medians: Object.fromEntries(
      Object.entries(samples)
        .filter(([, all]) => index < all[0]?.length)
        .map(([contender, all]) => [contender, median(all.map((values) => values[index]))]),
    ),
  }));
}
