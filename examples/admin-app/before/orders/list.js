(function () {
  'use strict';

  OrderListController.$inject = ['$filter', '$state', '$uibModal', 'api', 'notices', 'orderView'];
  function OrderListController($filter, $state, $uibModal, api, notices, orderView) {
    var list = this;
    var filter = $filter('filter');

    list.cards = [
      { title: 'All orders', status: undefined },
      { title: 'To pack', status: 'New' },
      { title: 'To ship', status: 'Packed' },
      { title: 'On their way', status: 'Shipped' },
    ];
    list.statuses = ['New', 'Packed', 'Shipped'];
    list.wanted = orderView.wanted;
    list.sort = orderView.sort;
    list.checkReference = api.checkReference;

    list.count = function (status) {
      return filter(api.orders, { status: status }).length;
    };
    list.shown = function () {
      return filter(api.orders, list.wanted);
    };
    list.ticked = function () {
      return filter(list.shown(), { isTicked: true });
    };
    list.totalOf = function (order) {
      return order.lines.reduce(function (sum, line) {
        return sum + line.quantity * line.product.price * (1 - order.discount);
      }, 0);
    };

    list.open = function (order) {
      $state.go('orders.one', { number: order.number });
    };

    list.markAs = function (status) {
      var orders = list.ticked();
      orders.forEach(function (order) {
        order.status = status;
        order.isTicked = false;
      });
      notices.post(orders.length ? orders.length + ' marked as ' + status + '.' : 'Tick some orders first.');
    };

    list.add = function () {
      var modal = $uibModal.open({
        templateUrl: 'orders/new-order.html',
        controller: 'NewOrderController as modal',
        ariaLabelledBy: 'new-order-title',
      });
      modal.result.then(function (order) {
        notices.post('Order ' + order.number + ' saved.');
      }, angular.noop);
    };

    list.askToDelete = function (order, event) {
      event.stopPropagation();
      list.toDelete = order;
    };
    list.keep = function () {
      list.toDelete = null;
    };
    list.confirmDelete = function () {
      api.deleteOrder(list.toDelete);
      notices.post('Order ' + list.toDelete.number + ' deleted.');
      list.toDelete = null;
    };
  }

  /** How the list is filtered and sorted, which lasts while an order is open. */
  function orderView() {
    return { wanted: {}, sort: { field: 'number', isReversed: true } };
  }

  angular.module('backOffice').factory('orderView', orderView).controller('OrderListController', OrderListController);
})();
