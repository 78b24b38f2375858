import { getNextFocus } from '@bbc/tv-lrud-spatial';
import kinModule from 'angular-kin';
import SpatialNavigation from 'js-spatial-navigation';
import { check, range, time, layoutRows, withApp } from '../harness.js';

const KEY_CODES = { ArrowLeft: 37, ArrowUp: 38, ArrowRight: 39, ArrowDown: 40 };

function focusAndScroll(element) {
  element.focus({ preventScroll: true });
  element.scrollIntoView({ block: 'nearest', inline: 'nearest' });
}

/** Presses `keys` from the member at `from`, and checks that they end at `to`. `start` may return a clean-up. */
function contenderFor({ markup, keys, from, to }) {
  return (modules, start) => () =>
    withApp(modules, markup, {}, async (_, element) => {
      const members = element.firstElementChild.children;
      const stop = start?.(element.firstElementChild);
      members[from].focus();
      const events = keys.map(
        (key) => new KeyboardEvent('keydown', { key, keyCode: KEY_CODES[key], bubbles: true, cancelable: true }),
      );
      const times = await time((turn) => document.activeElement.dispatchEvent(events[turn]), keys.length);
      stop?.();
      check(document.activeElement, members[to], 'Focus');
      return times;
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
  rows: layoutRows('A key in a list of 10,000', { 'a bare handler': { atMost: 2 } }),
};

const COLUMNS = 25;
/** Each turn takes every arrow, and ends one row down. */
const TURN = ['ArrowRight', 'ArrowDown', 'ArrowDown', 'ArrowLeft', 'ArrowUp'];

function startSpatialNavigation() {
  SpatialNavigation.init();
  SpatialNavigation.add({ selector: '.tile' });
  return () => SpatialNavigation.uninit();
}

/** A `div` may be broken over lines, so it costs more to measure than a `button`. */
export function spatialKey(tag) {
  const tile = `<${tag} class="tile" ${tag === 'button' ? '' : 'tabindex="0"'} style="height: 40px"></${tag}>`;
  const inSpace = contenderFor({
    markup: `
      <div focus-coordinator style="height: 400px; overflow: auto; display: grid; gap: 4px;
                                    grid-template-columns: repeat(${COLUMNS}, 1fr)">
        ${tile.repeat(1000)}
      </div>`,
    keys: range(20).flatMap(() => TURN),
    from: 10,
    to: 10 + 20 * COLUMNS,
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
    rows: layoutRows(`A spatial key among 1,000 ${tag} tiles`, {
      'js-spatial-navigation': { atMost: 0.75 },
      'tv-lrud-spatial': { atMost: 0.75 },
    }),
  };
}
