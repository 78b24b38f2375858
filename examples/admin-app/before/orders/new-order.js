(function () {
  'use strict';

  NewOrderController.$inject = ['$uibModalInstance', 'api'];
  function NewOrderController($uibModalInstance, api) {
    var modal = this;

    modal.products = api.products;
    modal.draft = { product: api.products[0], quantity: 10 };

    modal.save = function () {
      modal.isBusy = true;
      modal.error = null;
      api.createOrder(modal.draft).then($uibModalInstance.close, function (error) {
        modal.isBusy = false;
        modal.error = error;
      });
    };
  }

  angular.module('backOffice').controller('NewOrderController', NewOrderController);
})();
