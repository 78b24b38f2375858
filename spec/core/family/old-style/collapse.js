/* global angular, kin */
(function () {
  'use strict';

  CollapseController.$inject = ['$scope'];
  function CollapseController($scope) {
    var ctrl = this;
    var isOpen = false;
    var toggles = kin.childList($scope, { added: render });
    var targets = kin.childList($scope, { added: render, removed: render, changed: render });

    ctrl.addToggle = toggles.add;
    ctrl.removeToggle = toggles.remove;
    ctrl.addTarget = targets.add;
    ctrl.removeTarget = targets.remove;

    ctrl.toggle = function () {
      isOpen = !isOpen;
      render();
    };

    function render() {
      var ids = targets.items.map(function (target) {
        return target.prop('hidden', !isOpen).attr('id');
      });
      toggles.items.forEach(function (toggle) {
        toggle.attr({ 'aria-expanded': String(isOpen), 'aria-controls': ids.join(' ') });
      });
    }

    $scope.$on('collapse:close', function () {
      if (isOpen) ctrl.toggle();
    });
  }

  angular
    .module('collapse', ['kin'])
    .controller('CollapseController', CollapseController)
    .directive('oldCollapse', function () {
      return { controller: 'CollapseController' };
    })
    .directive('oldToggle', function () {
      return {
        require: '^oldCollapse',
        link: function (scope, element, attrs, collapse) {
          element.on('click', collapse.toggle);
          collapse.addToggle(element, scope, element);
        },
      };
    })
    .directive('oldTarget', function () {
      return {
        require: '^oldCollapse',
        link: function (scope, element, attrs, collapse) {
          element.attr('id', scope.$eval(attrs.oldTarget));
          collapse.addTarget(element, scope, element);
        },
      };
    });
})();
