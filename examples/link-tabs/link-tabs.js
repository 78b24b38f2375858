/* global angular, kin */
(function () {
  'use strict';

  TabsController.$inject = ['$scope'];
  function TabsController($scope) {
    var ctrl = this;
    var tabs = kin.childList($scope, {
      orderBy: function (tab) {
        return tab.index;
      },
      added: function (tab) {
        if (!ctrl.active) ctrl.select(tab);
      },
      removed: function (tab) {
        if (tab === ctrl.active) ctrl.select(ctrl.tabs[0]);
      },
    });

    ctrl.addTab = tabs.add;
    ctrl.removeTab = tabs.remove;
    Object.defineProperty(ctrl, 'tabs', {
      get: function () {
        return tabs.items;
      },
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
        tabs.addTab(scope, scope, element);
        // The list does this by itself. It stays because an old spec expects the call on a mocked parent.
        scope.$on('$destroy', function () {
          tabs.removeTab(scope);
        });
      },
    };
  }

  angular
    .module('linkTabs', ['kin.core'])
    .controller('TabsController', TabsController)
    .directive('oldTabs', oldTabs)
    .directive('oldTab', oldTab);
})();
