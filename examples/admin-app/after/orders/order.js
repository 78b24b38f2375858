(function () {
  'use strict';

  OrderController.$inject = ['$state', 'api', 'notices'];
  function OrderController($state, api, notices) {
    var order = (this.order = api.findOrder($state.params.number));

    this.toggleDiscount = function () {
      order.discount = order.discount ? 0 : 0.25;
    };
    this.removeLine = function (line) {
      order.lines.splice(order.lines.indexOf(line), 1);
    };
    this.ship = function () {
      order.status = 'Shipped';
      notices.post('Order ' + order.number + ' is on its way.');
    };
  }

  InvoiceController.$inject = ['$scope', '$element'];
  function InvoiceController($scope, $element) {
    kin.asParent(this, $scope, $element);

    this.total = function () {
      return this.children.reduce(function (sum, row) {
        return sum + row.cost();
      }, 0);
    };
  }

  RowController.$inject = ['$scope', '$element'];
  function RowController($scope, $element) {
    kin.asChild(this, $scope, $element);

    this.cost = function () {
      return $scope.line.quantity * $scope.line.product.price * (1 - $scope.page.order.discount);
    };
  }

  /** Shows an amount in the order's currency. */
  function money() {
    return {
      scope: { amount: '=money' },
      template: '{{amount | currency: order.currency}}',
      link: function (scope, element) {
        scope.order = kin.findAncestor(element, { instanceOf: OrderController }).order;
      },
    };
  }

  angular
    .module('backOffice')
    .controller('OrderController', OrderController)
    .controller('InvoiceController', InvoiceController)
    .controller('RowController', RowController)
    .directive('money', money);
})();
