(function () {
  'use strict';

  ProductsController.$inject = ['api'];
  function ProductsController(api) {
    this.products = api.products;
    this.sort = { field: 'name', isReversed: false };

    this.restock = function (product) {
      product.stock += 100;
    };
  }

  angular.module('backOffice').controller('ProductsController', ProductsController);
})();
