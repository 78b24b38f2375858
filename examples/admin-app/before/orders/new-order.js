(function () {
  'use strict';

  NewOrderController.$inject = ['$scope', '$uibModalInstance', 'api'];
  function NewOrderController($scope, $uibModalInstance, api) {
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

    // An order that has been sent cannot be called back, so the form stays until the answer comes.
    $scope.$on('modal.closing', function (event, reason, isSaved) {
      if (modal.isBusy && !isSaved) event.preventDefault();
    });
  }

  angular.module('backOffice').controller('NewOrderController', NewOrderController);
})();
