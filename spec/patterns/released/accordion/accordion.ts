// The markup of the accordion, and its module. For another look, edit this template and accordion.css.
import angular from 'angular';
import kinModule, { ChildDirective, slotDirective } from 'angular-kin';
import { bodyDirective } from './body';
import { Panel } from './panel';
import { PanelGroup } from './panel-group';

// The controllers need two things of a template:
// - What takes focus in the header has aria-controls="{{::$ctrl.id}}".
// - What opens and closes has old-panel-body. What is inside it links on first display.
const template = `
  <div class="old-panel-header" role="heading" aria-level="{{$ctrl.parent.headingLevel || 3}}"
       ng-class="$ctrl.headerClass">
    <button type="button" id="{{::$ctrl.id}}-header" aria-controls="{{::$ctrl.id}}"
            aria-expanded="{{$ctrl.isExpanded}}" aria-disabled="{{!!$ctrl.isDisabled}}"
            ng-disabled="$ctrl.isDisabled" ng-click="$ctrl.toggle()"
            focus-keys="$ctrl.parent.keysFor($ctrl)">
      <span ng-transclude="heading">{{$ctrl.heading}}</span>
    </button>
  </div>
  <div class="old-panel-actions" ng-if="::$ctrl.hasActions" ng-transclude="actions"></div>
  <div class="old-panel-body" role="region" id="{{::$ctrl.id}}" aria-labelledby="{{::$ctrl.id}}-header"
       old-panel-body="$ctrl">
    <div ng-transclude></div>
  </div>`;

class PanelDirective extends ChildDirective {
  controller = Panel;
  parent = 'oldAccordion';
  transclude = { heading: '?oldPanelHeading', actions: '?oldPanelActions' };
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
PanelDirective.$inject = ['oldPanelTemplate'];

export default angular
  .module('old.accordion', [kinModule])
  .value('oldPanelTemplate', template)
  .component('oldAccordion', {
    controller: PanelGroup,
    bindings: { multiple: '<?', headingLevel: '@?', hiddenContent: '@?' },
  })
  .directive('oldPanel', PanelDirective.factory())
  .directive('oldPanelBody', bodyDirective)
  .directive('oldPanelHeading', slotDirective('old-panel-heading', 'old-panel'))
  .directive('oldPanelActions', slotDirective('old-panel-actions', 'old-panel')).name;
