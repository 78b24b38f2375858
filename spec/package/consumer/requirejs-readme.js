require(['angular', 'readme'], function (angular) {
  angular.bootstrap(document.body, ['app'], { strictDi: true });
});
