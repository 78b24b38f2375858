import { getNextFocus } from '@bbc/tv-lrud-spatial';
import kinModule from 'angular-kin';
import SpatialNavigation from 'js-spatial-navigation';
import { check, layoutRows, mean, range, timeEach, withApp } from '../harness.js';

const KEY_CODES = { ArrowLeft: 37, ArrowUp: 38, ArrowRight: 39, ArrowDown: 40 };

function focusAndScroll(element) {
  element.focus({ preventScroll: true });
  element.scrollIntoView({ block: 'nearest', inline: 'nearest' });
}

/**
 * Presses `keys` from the member at `from`, and checks that they end at `to`. `summarize` makes the rows' values of the
 * time of each key. `start` may return a clean-up.
 */
function contenderFor({ markup, keys, from, to, summarize = mean }) {
  return (modules, start) => () =>
    withApp(modules, markup, {}, async (_, element) => {
      const members = element.firstElementChild.children;
      const stop = start?.(element.firstElementChild);
      members[from].focus();
      const events = keys.map(
        (key) => new KeyboardEvent('keydown', { key, keyCode: KEY_CODES[key], bubbles: true, cancelable: true }),
      );
      const times = await timeEach((turn) => document.activeElement.dispatchEvent(events[turn]), keys.length);
      stop?.();
      check(document.activeElement, members[to], 'Focus');
      return summarize(times);
    });
}

const onKey = (findNext) => (container) =>
  container.addEventListener('keydown', (event) => {
    event.preventDefault();
    focusAndScroll(findNext(event, container));
  });

const inList = contenderFor({
  markup: `
    <div focus-coordinator direction="vertical" style="height: 400px; overflow: auto; display: grid">
      ${'<button>Item</button>'.repeat(10000)}
    </div>`,
  keys: range(400).map(() => 'ArrowDown'),
  from: 1000,
  to: 1400,
});

export const listKey = {
  rounds: 21,
  contenders: {
    kin: inList([kinModule]),
    'a bare handler': inList(
      [],
      onKey(({ target }) => target.nextElementSibling),
    ),
  },
  rows: layoutRows('A key in a list of 10,000', { 'a bare handler': { atMost: 4.8 } }),
};

const COLUMNS = 25;
/** The peers do more work near the top, so the keys start in the middle and stay around it. */
const MIDDLE = 20 * COLUMNS + 12;
/** Each turn takes every arrow, and ends one row down or up. */
const TURN_DOWN = ['ArrowRight', 'ArrowDown', 'ArrowDown', 'ArrowLeft', 'ArrowUp'];
const TURN_UP = ['ArrowLeft', 'ArrowUp', 'ArrowUp', 'ArrowRight', 'ArrowDown'];
const repeat = (turn, count) => range(count).flatMap(() => turn);
const WALK = [...repeat(TURN_DOWN, 5), ...repeat(TURN_UP, 10), ...repeat(TURN_DOWN, 6)];

function upOverOthers(times) {
  const meanOf = (isUp) => mean(times.filter((_, turn) => (WALK[turn] === 'ArrowUp') === isUp))[1];
  return meanOf(true) / meanOf(false);
}

function startSpatialNavigation() {
  SpatialNavigation.init();
  SpatialNavigation.add({ selector: '.tile' });
  return () => SpatialNavigation.uninit();
}

/** A `div` may be broken over lines, so it costs more to measure than a `button`. */
export function spatialKey(tag) {
  const tile = `<${tag} class="tile" ${tag === 'button' ? '' : 'tabindex="0"'} style="height: 40px"></${tag}>`;
  const atMost = tag === 'button' ? 0.95 : 1.05;
  const inSpace = contenderFor({
    markup: `
      <div focus-coordinator style="height: 400px; overflow: auto; display: grid; gap: 4px;
                                    grid-template-columns: repeat(${COLUMNS}, 1fr)">
        ${tile.repeat(1000)}
      </div>`,
    keys: WALK,
    from: MIDDLE,
    to: MIDDLE + COLUMNS,
    summarize: (times) => [...mean(times), upOverOthers(times)],
  });
  return {
    rounds: 11,
    contenders: {
      kin: inSpace([kinModule]),
      'js-spatial-navigation': inSpace([], startSpatialNavigation),
      'tv-lrud-spatial': inSpace(
        [],
        onKey((event, container) => getNextFocus(event.target, event.keyCode, container)),
      ),
    },
    rows: [
      ...layoutRows(`A spatial key among 1,000 ${tag} tiles`, {
        'js-spatial-navigation': { atMost },
        'tv-lrud-spatial': { atMost },
      }),
      {
        title: `Up over the other arrows among 1,000 ${tag} tiles: with layout`,
        unit: 'x',
        targets: { kin: { atMost: 1.2 } },
      },
    ],
  };
}
