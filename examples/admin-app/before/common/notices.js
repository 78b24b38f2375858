// The message at the foot of the page.
(function () {
  'use strict';

  notices.$inject = ['$rootScope'];
  function notices($rootScope) {
    return { post: $rootScope.$broadcast.bind($rootScope, 'notice:posted') };
  }

  NoticeController.$inject = ['$scope'];
  function NoticeController($scope) {
    $scope.$on('notice:posted', function (event, text) {
      $scope.notice = { text: text };
    });
  }

  angular.module('backOffice').factory('notices', notices).controller('NoticeController', NoticeController);
})();
