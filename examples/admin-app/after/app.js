(function () {
  'use strict';

  routes.$inject = ['$stateProvider', '$urlRouterProvider'];
  function routes($stateProvider, $urlRouterProvider) {
    $urlRouterProvider.otherwise('/orders');

    $stateProvider
      .state('orders', { abstract: true, url: '/orders', template: '<div ui-view></div>' })
      .state('orders.list', { url: '', templateUrl: 'orders/list.html', controller: 'OrderListController as list' })
      .state('orders.one', {
        url: '/{number:int}',
        templateUrl: 'orders/order.html',
        controller: 'OrderController as page',
      })
      .state('products', {
        url: '/products',
        templateUrl: 'products/products.html',
        controller: 'ProductsController as page',
      });
  }

  angular.module('backOffice', ['ui.bootstrap', 'ui.router', 'kin', 'kin.bootstrap', 'kin.aria']).config(routes);
})();
