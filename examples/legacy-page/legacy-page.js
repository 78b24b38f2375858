/* global angular, kin */
(function () {
  'use strict';

  function createPromotions() {
    var started = kin.emitter();
    return { started: started.asReadonly(), start: started.emit };
  }

  ShopController.$inject = ['promotions'];
  function ShopController(promotions) {
    this.currency = '€';
    this.hasTea = true;
    this.startSale = function () {
      promotions.start(0.25);
    };
  }

  BasketController.$inject = ['$scope', '$element'];
  function BasketController($scope, $element) {
    kin.asParent(this, $scope, $element);

    this.total = function () {
      return this.children.reduce(function (sum, line) {
        return sum + line.cost();
      }, 0);
    };
  }

  LineController.$inject = ['$scope', '$element', 'promotions'];
  function LineController($scope, $element, promotions) {
    kin.asChild(this, $scope, $element);
    var shop = kin.findAncestor($element, { instanceOf: ShopController });
    var discount = 0;

    // The subscription ends with the scope.
    promotions.started.on(function (rate) {
      discount = rate;
    }, $scope);

    this.cost = function () {
      return this.price * (1 - discount);
    };
    this.label = function () {
      return shop.currency + this.cost();
    };
  }

  angular
    .module('legacyPage', ['kin'])
    .factory('promotions', createPromotions)
    .controller('ShopController', ShopController)
    .controller('BasketController', BasketController)
    .controller('LineController', LineController);
})();
