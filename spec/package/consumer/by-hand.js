// The README's example, with no compiler.
/* global angular, kin */
function Steps($scope, $element) {
  kin.ParentController.call(this, $scope, $element);
}
Steps.prototype = Object.create(kin.ParentController.prototype);
Steps.$inject = ['$scope', '$element'];

function Step($scope, $element) {
  kin.ChildController.call(this, $scope, $element);
}
Step.prototype = Object.create(kin.ChildController.prototype);
Step.$inject = ['$scope', '$element'];
Step.prototype.position = function () {
  var steps = this.parent.children;
  return steps.indexOf(this) + 1 + ' of ' + steps.length;
};

angular
  .module('app', ['kin'])
  .component('mySteps', { controller: Steps })
  .component('myStep', { controller: Step, bindings: { name: '@' }, template: '{{$ctrl.name}}: {{$ctrl.position()}}' });
