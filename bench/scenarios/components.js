// A parent and a child that use the library, and twins of them that do nothing.
import angular from 'angular';
import kinModule, { ChildController, ParentController } from 'angular-kin';

class List extends ParentController {
  childrenChanged() {
    this.report({ children: this.children });
  }
}

class Idle {
  static $inject = ['$scope', '$element'];

  constructor($scope, $element) {
    this.$scope = $scope;
    this.$element = $element;
  }
}

const define = (name, requires, parent, child, require) =>
  angular
    .module(name, requires)
    .component('kinList', { controller: parent, bindings: { report: '&' } })
    .component('kinItem', { controller: child, require, bindings: { value: '<' }, template: '{{$ctrl.value}}' }).name;

/** Two modules that differ only in their controllers. */
const twins = (name, require) => ({
  withKin: define(`bench.kin.${name}`, [kinModule], List, ChildController, require),
  idle: define(`bench.idle.${name}`, [], Idle, Idle, require),
});

export const nearest = twins('nearest');
export const required = twins('required', { parent: '^^kinList' });
