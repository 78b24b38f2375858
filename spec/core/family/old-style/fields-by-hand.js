/* global angular */
(function () {
  'use strict';

  function remove(list, item) {
    var place = list.indexOf(item);
    if (place !== -1) list.splice(place, 1);
  }

  function GroupController() {
    var fields = [];

    this.addField = function (field) {
      fields.push(field);
    };
    this.removeField = function (field) {
      remove(fields, field);
    };
    this.values = function () {
      return fields.map(function (field) {
        return field.model.$modelValue;
      });
    };
  }

  /** Teaches a form to list the labels of its invalid fields. */
  function linkSummary(scope, element, attrs, form) {
    var fields = [];

    form.addField = function (field) {
      fields.push(field);
    };
    form.removeField = function (field) {
      remove(fields, field);
    };
    form.missing = function () {
      return fields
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

    group.addField(field);
    if (form && form.addField) form.addField(field);
    scope.$on('$destroy', function () {
      group.removeField(field);
      if (form && form.removeField) form.removeField(field);
    });
  }

  angular
    .module('fieldsByHand', [])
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
