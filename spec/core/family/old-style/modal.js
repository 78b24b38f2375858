/* global angular, kin */
(function () {
  'use strict';

  // A modal's controller has no element, so its sections reach it through the scope.
  LetterController.$inject = ['$scope', '$uibModalInstance'];
  function LetterController($scope, $uibModalInstance) {
    var writers = kin.childList($scope);

    $scope.addSection = writers.add;
    $scope.send = function () {
      var paragraphs = writers.items.map(function (write) {
        return write();
      });
      $uibModalInstance.close(paragraphs.join(' '));
    };
  }

  angular
    .module('modal', ['kin'])
    .controller('LetterController', LetterController)
    .directive('letterSection', function () {
      return function (scope, element) {
        function write() {
          return element.text();
        }
        scope.addSection(write, scope, element);
      };
    });
})();
