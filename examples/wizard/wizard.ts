import angular from 'angular';
import kinModule, { ChildController, ParentController, SelectionModel } from 'angular-kin';

class Wizard extends ParentController<Step> {
  readonly selection = new SelectionModel<Step>({ items: () => this.children, required: true });
  isReady = false;
  problem?: string;

  get index(): number {
    return this.children.findIndex((step) => this.selection.isSelected(step));
  }

  // Starting any earlier would start on the last step: the first still waits for its template.
  override childrenReady(): void {
    this.isReady = true;
    this.selection.update();
  }

  override childrenChanged(): void {
    if (this.isReady) this.selection.update();
  }

  go(by: number): void {
    const target = this.children[this.index + by];
    this.problem = this.children[this.index]?.refusal?.();
    if (target && !this.problem) this.selection.select(target);
  }
}

class Step extends ChildController<Wizard> {
  /** Why the step cannot be left, if there is a reason. */
  refusal?: () => string | undefined;
}

export default angular
  .module('wizard', [kinModule])
  .component('stepWizard', {
    controller: Wizard,
    transclude: true,
    template: `
      <ol class="wizard-steps" ng-if="$ctrl.isReady">
        <li ng-repeat="step in $ctrl.children" aria-current="{{$index === $ctrl.index && 'step'}}">{{step.heading}}</li>
      </ol>
      <div ng-transclude></div>
      <p role="alert">{{$ctrl.problem}}</p>
      <button ng-disabled="$ctrl.index < 1" ng-click="$ctrl.go(-1)">Back</button>
      <button ng-disabled="!$ctrl.isReady || $ctrl.index === $ctrl.children.length - 1" ng-click="$ctrl.go(1)">Next</button>`,
  })
  .component('wizardStep', {
    controller: Step,
    bindings: { heading: '@', refusal: '&?' },
    transclude: true,
    template: '<div ng-if="$ctrl.parent.selection.isSelected($ctrl)" ng-transclude></div>',
  })
  .component('accountStep', { bindings: { order: '<' }, templateUrl: 'account-step.html' }).name;
