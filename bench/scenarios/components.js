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

const define = (name, requires, parent, child) =>
  angular
    .module(name, requires)
    .component('kinList', { controller: parent, bindings: { report: '&' } })
    .component('kinItem', { ...child, bindings: { value: '<' }, template: '{{$ctrl.value}}' }).name;

export const withKin = define('bench.kin', [kinModule], List, {
  controller: ChildController,
  require: { parent: '^^kinList' },
});
export const idle = define('bench.idle', [], Idle, { controller: Idle });
