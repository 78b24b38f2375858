// <wizard> shows one <wizard-step> at a time, under a numbered list of them all.
(function () {
  'use strict';

  WizardController.$inject = ['$scope'];
  function WizardController($scope) {
    var wizard = ($scope.wizard = this);

    wizard.steps = [];
    wizard.addStep = function (step) {
      wizard.steps.push(step);
    };
    wizard.removeStep = function (step) {
      wizard.steps.splice(wizard.steps.indexOf(step), 1);
    };

    wizard.position = function () {
      return Math.max(wizard.steps.indexOf(wizard.chosen), 0);
    };
    wizard.next = function () {
      wizard.chosen = wizard.steps[wizard.position() + 1];
    };
  }

  function wizard() {
    return { scope: {}, transclude: true, templateUrl: 'common/wizard.html', controller: WizardController };
  }

  function wizardStep() {
    return {
      require: '^wizard',
      scope: { heading: '@' },
      transclude: true,
      template: '<div ng-show="isCurrent()" ng-transclude></div>',
      link: function (scope, element, attrs, wizard) {
        wizard.addStep(scope);
        scope.$on('$destroy', function () {
          wizard.removeStep(scope);
        });

        scope.isCurrent = function () {
          return wizard.steps[wizard.position()] === scope;
        };
      },
    };
  }

  angular.module('backOffice').directive('wizard', wizard).directive('wizardStep', wizardStep);
})();
