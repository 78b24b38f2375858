/* global angular */
(function () {
  'use strict';

  TabsController.$inject = ['$scope'];
  function TabsController($scope) {
    var ctrl = this;
    var isDestroyed = false;
    ctrl.tabs = [];

    function rankOf(tab) {
      return tab.index === undefined ? Number.MAX_VALUE : tab.index;
    }

    ctrl.addTab = function (tab) {
      var place = ctrl.tabs.length;
      while (place > 0 && rankOf(ctrl.tabs[place - 1]) > rankOf(tab)) place--;
      ctrl.tabs.splice(place, 0, tab);
      if (!ctrl.active) ctrl.select(tab);
    };

    ctrl.removeTab = function (tab) {
      var place = ctrl.tabs.indexOf(tab);
      if (place === -1) return;
      ctrl.tabs.splice(place, 1);
      if (tab === ctrl.active && !isDestroyed) ctrl.select(ctrl.tabs[0]);
    };

    $scope.$on('$destroy', function () {
      isDestroyed = true;
    });

    ctrl.select = function (tab) {
      if (ctrl.active) ctrl.active.isActive = false;
      ctrl.active = tab;
      if (!tab) return;
      tab.isActive = true;
      if (tab.onSelect) tab.onSelect();
    };
  }

  function oldTabs() {
    return {
      scope: {},
      transclude: true,
      controller: 'TabsController',
      controllerAs: 'ctrl',
      template:
        '<div class="old-tabs-headers">' +
        '<button ng-repeat="tab in ctrl.tabs" ng-click="ctrl.select(tab)" aria-pressed="{{!!tab.isActive}}">' +
        '{{tab.heading}}</button></div>' +
        '<div ng-transclude></div>',
    };
  }

  function oldTab() {
    return {
      require: '^oldTabs',
      scope: { heading: '@', index: '=?', onSelect: '&?' },
      replace: true,
      transclude: true,
      template: '<section class="card" ng-show="isActive" ng-transclude></section>',
      link: function (scope, element, attrs, tabs) {
        tabs.addTab(scope);
        scope.$on('$destroy', function () {
          tabs.removeTab(scope);
        });
      },
    };
  }

  angular
    .module('linkTabsByHand', [])
    .controller('TabsController', TabsController)
    .directive('oldTabs', oldTabs)
    .directive('oldTab', oldTab);
})();
