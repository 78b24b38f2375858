// Text that a double click turns into a field. Enter or leaving the field saves, and Escape cancels.
// `check` gets `$text`, and gives the reason why that may not be saved, if there is one.
(function () {
  'use strict';

  var ENTER = 13;
  var ESCAPE = 27;

  inlineEdit.$inject = ['$timeout', 'notices'];
  function inlineEdit($timeout, notices) {
    return {
      scope: { value: '=inlineEdit', label: '@', check: '&' },
      templateUrl: 'common/inline-edit.html',
      link: function (scope, element) {
        scope.edit = function () {
          scope.editor = { text: scope.value };
          $timeout(function () {
            element.find('input').trigger('focus').trigger('select');
          });
        };

        scope.save = function () {
          if (!scope.editor) return;
          var error = scope.check({ $text: scope.editor.text });
          if (error) return notices.post(error);
          scope.value = scope.editor.text;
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
