// Text that a double click turns into a field. Enter or leaving the field saves, and Escape cancels.
(function () {
  'use strict';

  var ENTER = 13;
  var ESCAPE = 27;

  inlineEdit.$inject = ['$timeout'];
  function inlineEdit($timeout) {
    return {
      scope: { value: '=inlineEdit', label: '@' },
      templateUrl: 'common/inline-edit.html',
      link: function (scope, element) {
        scope.edit = function () {
          scope.editor = { text: scope.value };
          $timeout(function () {
            element.find('input').trigger('focus').trigger('select');
          });
        };

        scope.save = function () {
          if (scope.editor) scope.value = scope.editor.text;
          scope.editor = null;
        };

        scope.onKey = function (event) {
          if (event.which === ENTER) scope.save();
          if (event.which === ESCAPE) scope.editor = null;
        };
      },
    };
  }

  angular.module('backOffice').directive('inlineEdit', inlineEdit);
})();
