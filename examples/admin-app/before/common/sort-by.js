// The heading of a column, which sorts the table when clicked. `sort` is the table's `{ field, isReversed }`.
(function () {
  'use strict';

  function sortBy() {
    return {
      scope: { field: '@sortBy', sort: '=' },
      transclude: true,
      template:
        '<div class="sort" ng-class="direction()" ng-click="toggle()">' +
        '<span ng-transclude></span> <span class="caret"></span></div>',
      link: function (scope) {
        scope.direction = function () {
          if (scope.sort.field !== scope.field) return 'unsorted';
          return scope.sort.isReversed ? 'descending' : 'ascending';
        };

        scope.toggle = function () {
          scope.sort.isReversed = scope.direction() === 'ascending';
          scope.sort.field = scope.field;
        };
      },
    };
  }

  angular.module('backOffice').directive('sortBy', sortBy);
})();
