// A parent with a childList and a child that registers from `link`, and twins of them that keep nothing.
import angular from 'angular';
import kinModule, { childList } from 'angular-kin';

function Listing($scope) {
  this.add = childList($scope, { changed: (children) => $scope.report({ children }) }).add;
}

function Idle() {
  this.add = () => {};
}

const define = (name, requires, controller) =>
  angular
    .module(name, requires)
    .directive('kinList', () => ({ scope: { report: '&' }, controller: ['$scope', controller] }))
    .directive('kinItem', () => ({
      require: '^kinList',
      scope: { value: '<' },
      template: '{{value}}',
      link: (scope, element, _attrs, list) => void list.add(scope, scope, element),
    })).name;

export const listed = {
  withKin: define('bench.kin.listed', [kinModule], Listing),
  idle: define('bench.idle.listed', [], Idle),
};
