import { check, range, time, timeRows, withApp } from '../harness.js';
import { nearest } from './components.js';

const [MEMBERS, ROWS, DIGESTS] = [1000, 100, 200];

/** A feed beside 1,000 members. Each digest replaces ten of its rows, and changes a text and a class. */
export function unrelatedChanges(wrapper) {
  const isParent = wrapper === 'kin-list';
  const markup = `
    <${isParent ? wrapper : `div ${wrapper}`}>
      ${(isParent ? '<kin-item></kin-item>' : '<button>Item</button>').repeat(MEMBERS)}
      <section ng-class="{odd: tick % 2}">
        <h2>{{tick}}</h2>
        <p ng-repeat="row in rows">Row <b>{{row}}</b></p>
      </section>
    </${isParent ? wrapper : 'div'}>`;

  const contender = (module, observer) => () =>
    withApp([module], markup, { rows: range(ROWS) }, async (scope, element) => {
      element.querySelector('button')?.focus();
      observer?.observe(element.firstElementChild, { childList: true, subtree: true });
      const times = await time(
        (tick) => scope.$apply(() => Object.assign(scope, { tick, rows: scope.rows.map((row) => row + 10) })),
        DIGESTS,
      );
      observer?.disconnect();
      check(element.querySelector('b').textContent, String(DIGESTS * 10), 'First row');
      return times;
    });

  return {
    rounds: 31,
    contenders: {
      kin: contender(nearest.withKin),
      'no library': contender(nearest.idle),
      // The least that it takes to hear of a new member at once.
      ...(isParent ? {} : { 'an empty observer': contender(nearest.idle, new MutationObserver(() => {})) }),
    },
    rows: timeRows(`Unrelated DOM changes below a ${isParent ? 'parent' : 'focus coordinator'}`),
  };
}
