// The message at the foot of the page.
(function () {
  'use strict';

  function notices() {
    var posted = kin.emitter();
    return { post: posted.emit, posted: posted.asReadonly() };
  }

  NoticeController.$inject = ['$scope', 'notices'];
  function NoticeController($scope, notices) {
    notices.posted.on(function (text) {
      $scope.notice = { text: text };
    }, $scope);
  }

  angular.module('backOffice').factory('notices', notices).controller('NoticeController', NoticeController);
})();
