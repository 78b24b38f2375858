/* global angular, kin */
(function () {
  'use strict';

  GroupController.$inject = ['$scope'];
  function GroupController($scope) {
    var fields = kin.childList($scope);

    this.addField = fields.add;
    this.removeField = fields.remove;
    this.values = function () {
      return fields.items.map(function (field) {
        return field.model.$modelValue;
      });
    };
  }

  /** Teaches a form to list the labels of its invalid fields. */
  function linkSummary(scope, element, attrs, form) {
    var fields = kin.childList(scope);

    form.addField = fields.add;
    form.missing = function () {
      return fields.items
        .filter(function (field) {
          return field.model.$invalid;
        })
        .map(function (field) {
          return field.label;
        });
    };
  }

  function linkField(scope, element, attrs, controllers) {
    var field = { model: controllers[0], label: attrs.field };
    var group = controllers[1];
    var form = controllers[2];

    group.addField(field, scope, element);
    if (form && form.addField) form.addField(field, scope, element);
  }

  angular
    .module('fields', ['kin'])
    .controller('GroupController', GroupController)
    .directive('group', function () {
      return { scope: true, controller: 'GroupController', controllerAs: 'group' };
    })
    .directive('withSummary', function () {
      return { require: 'form', link: { pre: linkSummary } };
    })
    .directive('field', function () {
      return { require: ['ngModel', '^group', '?^form'], link: linkField };
    });
})();
