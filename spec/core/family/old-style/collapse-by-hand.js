/* global angular */
(function () {
  'use strict';

  CollapseController.$inject = ['$scope'];
  function CollapseController($scope) {
    var ctrl = this;
    var isOpen = false;
    var toggles = [];
    var targets = [];

    function add(list, element) {
      list.push(element);
      render();
    }

    function remove(list, element) {
      var place = list.indexOf(element);
      if (place !== -1) list.splice(place, 1);
      render();
    }

    ctrl.addToggle = add.bind(null, toggles);
    ctrl.removeToggle = remove.bind(null, toggles);
    ctrl.addTarget = add.bind(null, targets);
    ctrl.removeTarget = remove.bind(null, targets);

    ctrl.toggle = function () {
      isOpen = !isOpen;
      render();
    };

    function render() {
      var ids = targets.map(function (target) {
        return target.prop('hidden', !isOpen).attr('id');
      });
      toggles.forEach(function (toggle) {
        toggle.attr({ 'aria-expanded': String(isOpen), 'aria-controls': ids.join(' ') });
      });
    }

    $scope.$on('collapse:close', function () {
      if (isOpen) ctrl.toggle();
    });
  }

  angular
    .module('collapseByHand', [])
    .controller('CollapseController', CollapseController)
    .directive('oldCollapse', function () {
      return { controller: 'CollapseController' };
    })
    .directive('oldToggle', function () {
      return {
        require: '^oldCollapse',
        link: function (scope, element, attrs, collapse) {
          element.on('click', collapse.toggle);
          collapse.addToggle(element);
          scope.$on('$destroy', function () {
            collapse.removeToggle(element);
          });
        },
      };
    })
    .directive('oldTarget', function () {
      return {
        require: '^oldCollapse',
        link: function (scope, element, attrs, collapse) {
          element.attr('id', scope.$eval(attrs.oldTarget));
          collapse.addTarget(element);
          scope.$on('$destroy', function () {
            collapse.removeTarget(element);
          });
        },
      };
    });
})();
