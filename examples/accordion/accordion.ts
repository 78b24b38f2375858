// The markup of the accordion, and its module. For another look, edit this template and accordion.css.
import angular from 'angular';
import kinModule, { ChildDirective, slotDirective } from 'angular-kin';
import { bodyDirective } from './body';
import { Panel } from './panel';
import { PanelGroup } from './panel-group';

// The controllers need two things of a template:
// - What takes focus in the header has aria-controls="{{::$ctrl.id}}".
// - What opens and closes has kin-panel-body. What is inside it links on first display.
const template = `
  <div class="kin-panel-header" role="heading" aria-level="{{$ctrl.parent.headingLevel || 3}}"
       ng-class="$ctrl.headerClass">
    <button type="button" id="{{::$ctrl.id}}-header" aria-controls="{{::$ctrl.id}}"
            aria-expanded="{{$ctrl.isExpanded}}" aria-disabled="{{!!$ctrl.isDisabled}}"
            ng-disabled="$ctrl.isDisabled" ng-click="$ctrl.toggle()"
            focus-keys="$ctrl.parent.keysFor($ctrl)">
      <span ng-transclude="heading">{{$ctrl.heading}}</span>
    </button>
  </div>
  <div class="kin-panel-actions" ng-if="::$ctrl.hasActions" ng-transclude="actions"></div>
  <div class="kin-panel-body" role="region" id="{{::$ctrl.id}}" aria-labelledby="{{::$ctrl.id}}-header"
       kin-panel-body="$ctrl">
    <div ng-transclude></div>
  </div>`;

class PanelDirective extends ChildDirective {
  controller = Panel;
  parent = 'kinAccordion';
  transclude = { heading: '?kinPanelHeading', actions: '?kinPanelActions' };
  template: string;

  constructor(markup: string) {
    super();
    this.template = markup;
    this.restrict = 'E';
    this.bindToController = {
      heading: '@?',
      headerClass: '@?',
      isOpen: '=?',
      isDisabled: '<?',
      eager: '<?',
      onOpen: '&?',
      onClose: '&?',
    };
  }
}
PanelDirective.$inject = ['kinPanelTemplate'];

export default angular
  .module('kin.accordion', [kinModule])
  .value('kinPanelTemplate', template)
  .component('kinAccordion', {
    controller: PanelGroup,
    bindings: { multiple: '<?', headingLevel: '@?', hiddenContent: '@?' },
  })
  .directive('kinPanel', PanelDirective.factory())
  .directive('kinPanelBody', bodyDirective)
  .directive('kinPanelHeading', slotDirective('kin-panel-heading', 'kin-panel'))
  .directive('kinPanelActions', slotDirective('kin-panel-actions', 'kin-panel')).name;
