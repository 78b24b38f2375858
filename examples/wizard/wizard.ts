// A stepper, built as "Your own widget" in docs/patterns.md describes.
import angular from 'angular';
import kinModule, { ChildController, ParentController, passFocus } from 'angular-kin/core';
import { Choice, headerDirective, Section } from 'angular-kin/sections';

class Wizard extends ParentController<Step> {
  active?: unknown;
  choice?: Choice<Step>;
  private unfinished?: Step;

  /** Why the user could not go on, for as long as that holds. */
  get problem(): string | undefined {
    return this.unfinished === this.choice?.selected ? this.unfinished?.refusal?.() : undefined;
  }

  /** The steps that have a header: all but those that the app has hidden. */
  get steps(): readonly Step[] {
    return this.choice?.listed ?? [];
  }

  get index(): number {
    return this.steps.findIndex((step) => step === this.choice?.selected);
  }

  // Starting any earlier would start on the last step: the first still waits for its template.
  override childrenReady(): void {
    this.choice = new Choice(this);
  }

  /** Going back is free. Going on stops at the first step on the way that refuses to be left. */
  request(target: Step): void {
    const passed = this.steps.slice(Math.max(this.index, 0), this.steps.indexOf(target));
    this.unfinished = passed.find((step) => step.refusal?.());
    this.choice?.select(this.unfinished ?? target);
  }

  go(by: number, event: Event): void {
    const target = this.steps[this.index + by];
    if (!target) return;
    this.request(target);
    // At either end the button is about to be disabled, and would drop focus.
    if (!this.steps[this.index + by]) passFocus(this, event.target as HTMLElement, () => [target.section.header]);
  }
}

class Step extends ChildController<Wizard> {
  static override $inject = ['$scope', '$element', '$attrs', '$transclude'];

  heading?: string;
  /** Why the step cannot be left, if there is a reason. */
  refusal?: () => string | undefined;
  readonly section: Section;

  constructor(
    $scope: angular.IScope,
    $element: JQLite,
    $attrs: angular.IAttributes,
    $transclude: angular.ITranscludeFunction,
  ) {
    super($scope, $element);
    this.section = new Section(this, $attrs, $transclude, {
      type: 'step',
      activate: () => this.parent?.request(this),
      reveal: () => this.parent?.choice?.select(this),
    });
  }

  $onChanges(): void {
    this.parent?.choice?.update(this);
  }

  show(isShown: boolean): void {
    this.section.update({ isShown, heading: this.heading });
  }
}

export default angular
  .module('wizard', [kinModule])
  .component('stepWizard', {
    controller: Wizard,
    bindings: { active: '=?' },
    transclude: true,
    template: `
      <ol class="wizard-steps">
        <li ng-repeat="step in $ctrl.steps" ng-class="{'wizard-done': $index < $ctrl.index}">
          <a role="button" wizard-step-header="step"></a>
        </li>
      </ol>
      <div ng-transclude></div>
      <p role="alert">{{$ctrl.problem}}</p>
      <button type="button" ng-disabled="$ctrl.index < 1" ng-click="$ctrl.go(-1, $event)">Back</button>
      <button type="button" ng-disabled="!$ctrl.steps[$ctrl.index + 1]" ng-click="$ctrl.go(1, $event)">Next</button>`,
  })
  .component('wizardStep', {
    controller: Step,
    bindings: { key: '<?', heading: '@', refusal: '&?' },
    transclude: { heading: '?wizardStepHeading' },
  })
  .directive('wizardStepHeader', headerDirective('wizardStepHeader'))
  .component('accountStep', { bindings: { order: '<' }, templateUrl: 'account-step.html' }).name;
