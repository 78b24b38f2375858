/* global angular, kin */
(function (kin) {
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
    .module('list', [kin.default])
    .component('myList', { controller: List })
    .component('myItem', { controller: Item });
})(kin);
