import kinModule from 'angular-kin';
import { check, range, time, layoutRows, withApp } from '../harness.js';

const [ROWS, CHANGES] = [2000, 100];
const guard = (atMost) => ({ 'no coordinators': { atMost } });

/** One change on a page of 2,000 toolbars, which stand alone or, with `isNested`, in one column. */
export function toolbars(isNested) {
  const markup = `
    <div ${isNested ? 'focus-coordinator direction="vertical"' : ''}>
      <div ng-repeat="row in rows" focus-coordinator direction="horizontal">
        <button ng-disabled="row.isOff">Edit</button><button>Copy</button><button>Delete</button>
      </div>
    </div>`;

  const contender = (modules) => () =>
    withApp(modules, markup, { rows: range(ROWS).map(() => ({})) }, async (scope, element) => {
      const { rows } = scope;
      await undefined;
      element.querySelector('button').focus();
      const change = (edit) => time((turn) => scope.$apply(() => edit(1000 + turn)), CHANGES);
      const toggling = await change((index) => (rows[index].isOff = true));
      check(element.querySelectorAll(':disabled').length, CHANGES, 'Disabled buttons');
      check(
        element.querySelectorAll(':enabled[tabindex="0"]').length,
        modules.length && (isNested ? 1 : ROWS),
        'Tab stops',
      );
      const replacing = await change((index) => (rows[index] = {}));
      check(element.querySelectorAll(':disabled').length, 0, 'Disabled buttons');
      return [...toggling, ...replacing];
    });

  const page = `2,000 toolbars${isNested ? ' in a column' : ''}`;
  return {
    rounds: 11,
    contenders: { kin: contender([kinModule]), 'no coordinators': contender([]) },
    rows: [
      ...layoutRows(`${page}, one ng-disabled toggled`, guard(2)),
      ...layoutRows(`${page}, one row replaced`, guard(isNested ? 2.4 : 2)),
    ],
  };
}
