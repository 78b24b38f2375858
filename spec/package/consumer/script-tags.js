/* global angular, kin, kinInspector */
function List($scope, $element) {
  kin.asParent(this, $scope, $element);
}
function Item($scope, $element) {
  kin.asChild(this, $scope, $element);
  this.$onInit = function () {
    $element.text(this.parent instanceof List ? 'joined' : 'alone');
  };
}
List.$inject = Item.$inject = ['$scope', '$element'];

angular
  .module('app', [kin.default, 'kin.tabs'])
  .component('myList', { controller: List })
  .component('myItem', { controller: Item });
angular.bootstrap(document.body, ['app'], { strictDi: true });
document.title = kinInspector.inspectText();
