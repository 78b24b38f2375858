// The markup of the accordion, and its module. For another look, edit this template and accordion.css.
import angular from 'angular';
import coreModule, { ChildDirective, slotDirective } from 'angular-kin/core';
import { bodyDirective, headerDirective, lazyFieldsDirective } from 'angular-kin/sections';
import { Panel } from './panel';
import { PanelGroup } from './panel-group';

// The controllers need two things of a template:
// - What the user presses has kin-panel-header, which gives it its id, ARIA states, header-* attributes and heading.
//   The heading goes first in it, or into an element with the class kin-panel-label if there is one.
// - What opens and closes has kin-panel-body. What is inside it links on first display.
const template = `
  <div class="kin-panel-header" ng-class="$ctrl.headerClass"
       role="heading" aria-level="{{$ctrl.headingLevel || $ctrl.parent.headingLevel || 3}}">
    <button type="button" kin-panel-header="$ctrl" aria-disabled="false">
      <span class="kin-panel-label"></span>
    </button>
  </div>
  <div class="kin-panel-actions" ng-if="::$ctrl.hasActions" ng-transclude="actions"></div>
  <div class="kin-panel-body" kin-panel-body="$ctrl">
    <div ng-transclude></div>
  </div>`;

// The accordion has no template. These classes go on its own element, and on one that it puts around its panels.
const accordionClass = '';
const groupClass = '';

class PanelDirective extends ChildDirective {
  controller = Panel;
  parent = 'kinAccordion';
  transclude = { heading: '?kinPanelHeading', actions: '?kinPanelActions' };
  template: string;

  constructor(markup: string) {
    super();
    this.template = markup;
    this.restrict = 'E';
    this.optional = true;
    this.bindToController = {
      heading: '@?',
      headerClass: '@?',
      headingLevel: '@?',
      hiddenContent: '@?',
      isOpen: '=?',
      isDisabled: '<?',
      eager: '<?',
      animated: '<?',
      onOpen: '&?',
      onClose: '&?',
    };
  }
}
PanelDirective.$inject = ['kinPanelTemplate'];

export default angular
  .module('kin.accordion', [coreModule])
  .value('kinPanelTemplate', template)
  .value('kinAccordionClass', accordionClass)
  .value('kinAccordionGroupClass', groupClass)
  .component('kinAccordion', {
    controller: PanelGroup,
    bindings: { multiple: '<?', animated: '<?', eager: '<?', headingLevel: '@?', hiddenContent: '@?' },
  })
  .directive('kinPanel', PanelDirective.factory())
  .directive('kinPanel', lazyFieldsDirective)
  .directive('kinPanelHeader', headerDirective('kinPanelHeader', { label: '.kin-panel-label' }))
  .directive('kinPanelBody', bodyDirective('kinPanelBody'))
  .directive('kinPanelHeading', slotDirective('kin-panel-heading', 'kin-panel'))
  .directive('kinPanelActions', slotDirective('kin-panel-actions', 'kin-panel')).name;
