import angular from 'angular';
import { check, layoutRows, range, time, withApp } from '../harness.js';
import { styled } from './tabs.js';

const [ROWS, FEW_ROWS, TURNS] = [5000, 500, 40];

const TABLE = `
  <table class="table">
    <tr ng-repeat="row in rows" ng-class="{active: row.isActive}" ng-click="open(row)">
      <td>{{row.id}}</td>
      <td><a ng-href="#/orders/{{row.id}}">{{row.name}}</a></td>
      <td><span class="label label-default">{{row.status}}</span></td>
      <td><button class="btn btn-xs" ng-click="edit(row)"><i class="glyphicon glyphicon-pencil"></i> Edit</button></td>
    </tr>
  </table>`;

const rowsOf = (count) => range(count).map((id) => ({ id, name: `Order ${id}`, status: 'New' }));

const withRules = ['kin.aria', ['kinAriaProvider', (aria) => void aria.bootstrap3()]];

/** A script changes the class, since a digest's own cost grows with the table. */
async function timeOneRow(element) {
  const { classList } = element.querySelector('tr');
  const [script] = await time(() => classList.toggle('active'), TURNS);
  return script * 1000;
}

const contender = (modules) => () =>
  withApp(modules, TABLE, {}, async (scope, element) => {
    const show = (rows) => scope.$apply(() => (scope.rows = rows));
    const rows = rowsOf(ROWS);
    const render = await time(() => show(rows));
    check(element.querySelectorAll('i[aria-hidden]').length, modules.length && ROWS, 'Hidden icons');
    const everyRow = await time(() => show(angular.forEach(rows, (row) => (row.isActive = true))));
    check(element.querySelectorAll('.active').length, ROWS, 'Active rows');
    const amongMany = await timeOneRow(element);
    show(rows.slice(0, FEW_ROWS));
    return [...render, ...everyRow, amongMany, await timeOneRow(element)];
  });

const targets = { 'no rules': { atMost: 1.6 } };

/** Bootstrap's rules over a table. Its rows use a class that those rules look for. */
export const ariaRules = {
  rounds: 5,
  contenders: {
    kin: styled('bootstrap.min.css', contender(withRules)),
    'no rules': styled('bootstrap.min.css', contender([])),
  },
  rows: [
    ...layoutRows(`Bootstrap's rules, first render of ${ROWS} rows`, targets),
    ...layoutRows(`Bootstrap's rules, a class change in each of ${ROWS} rows`, targets),
    ...[ROWS, FEW_ROWS].map((count) => ({
      title: `Bootstrap's rules, a class change in one of ${count} rows`,
      unit: 'µs',
    })),
  ],
};
