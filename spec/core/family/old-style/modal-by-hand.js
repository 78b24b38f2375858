/* global angular */
(function () {
  'use strict';

  // A modal's controller has no element, so its sections reach it through the scope.
  LetterController.$inject = ['$scope', '$uibModalInstance'];
  function LetterController($scope, $uibModalInstance) {
    var writers = [];

    $scope.addSection = function (write) {
      writers.push(write);
      return function () {
        var place = writers.indexOf(write);
        if (place !== -1) writers.splice(place, 1);
      };
    };
    $scope.send = function () {
      var paragraphs = writers.map(function (write) {
        return write();
      });
      $uibModalInstance.close(paragraphs.join(' '));
    };
  }

  angular
    .module('modalByHand', [])
    .controller('LetterController', LetterController)
    .directive('letterSection', function () {
      return function (scope, element) {
        function write() {
          return element.text();
        }
        scope.$on('$destroy', scope.addSection(write));
      };
    });
})();
