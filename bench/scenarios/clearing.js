// Each departure makes a new frozen `children` if a hook reads it, so this is the dearest way to clear a parent.
import angular from 'angular';
import kinModule, { ChildController, ParentController } from 'angular-kin';
import { check, range, time, withApp } from '../harness.js';

const MARKUP = '<kin-list seen="seen"><kin-item ng-repeat="item in items"></kin-item></kin-list>';

class Reading extends ParentController {
  childRemoved() {
    this.seen.total += this.children.length;
  }
}

const module = angular
  .module('bench.clearing', [kinModule])
  .component('kinList', { controller: Reading, bindings: { seen: '<' } })
  .component('kinItem', { controller: ChildController, template: 'Item' }).name;

const clear = (count) => () =>
  withApp([module], MARKUP, { seen: { total: 0 }, items: range(count) }, async (scope) => {
    const [script] = await time(() => scope.$apply(() => (scope.items = [])));
    check(scope.seen.total, (count * (count - 1)) / 2, 'Children read');
    return [script];
  });

export const clearing = {
  rounds: 11,
  contenders: { kin: clear(5000), '500 children': clear(500) },
  rows: [
    { title: 'Clear 5,000 children whose hooks read `children`: script', targets: { '500 children': { atMost: 13 } } },
  ],
};
