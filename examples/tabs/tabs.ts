// The markup of the tabs, and their module. For another look, edit this template and tabs.css.
import angular from 'angular';
import coreModule, { ChildDirective, slotDirective } from 'angular-kin/core';
import { headerDirective, lazyFieldsDirective } from 'angular-kin/sections';
import { Tab } from './tab';
import { TabSet } from './tab-set';

// The controllers need three things of a template:
// - The tab list has role="tablist", and its headers have tabindex="-1".
// - Each header has kin-tab-header, which gives it its id, ARIA states, header-* attributes and heading. The heading
//   goes first in the header, or into an element with the class kin-tab-label if there is one.
// - The close control stands in the header, with the class kin-tab-close. Only closable tabs show it.
const template = `
  <div class="kin-tabs"
       ng-class="{'kin-tabs-vertical': $ctrl.axis === 'vertical', 'kin-tabs-with-actions': $ctrl.hasActions}">
    <div class="kin-tabs-list" ng-class="$ctrl.listClass" role="tablist" aria-orientation="{{$ctrl.axis}}"
         ng-attr-aria-label="{{$ctrl.label || $ctrl.ariaLabel}}"
         ng-attr-aria-labelledby="{{$ctrl.ariaLabelledby}}"
         ng-attr-aria-describedby="{{$ctrl.ariaDescribedby}}">
      <button ng-repeat="tab in $ctrl.listed" kin-tab-header="tab"
              type="button" role="tab" aria-selected="false" tabindex="-1"
        ><span class="kin-tab-close" aria-hidden="true"></span
      ></button>
    </div>
    <div class="kin-tabs-actions" ng-if="::$ctrl.hasActions" ng-transclude="actions"></div>
    <div class="kin-tabs-panels" ng-transclude></div>
  </div>`;

// A tab needs no template: its element is the panel.
class TabDirective extends ChildDirective {
  controller = Tab;
  parent = 'kinTabs';
  transclude = { heading: '?kinTabHeading' };

  constructor() {
    super();
    this.restrict = 'E';
    this.bindToController = {
      key: '<?',
      heading: '@?',
      isDisabled: '<?',
      eager: '<?',
      onSelect: '&?',
      onDeselect: '&?',
      onClose: '&?',
    };
  }
}

export default angular
  .module('kin.tabs', [coreModule])
  .value('kinTabsTemplate', template)
  .component('kinTabs', {
    controller: TabSet,
    transclude: { actions: '?kinTabsActions' },
    template: ['kinTabsTemplate', (markup: string) => markup],
    bindings: {
      active: '=?',
      activation: '@?',
      orientation: '@?',
      hiddenContent: '@?',
      eager: '<?',
      listClass: '@?',
      label: '@?',
      ariaLabel: '@?',
      ariaLabelledby: '@?',
      ariaDescribedby: '@?',
      beforeChange: '&?',
      onChange: '&?',
    },
  })
  .directive('kinTab', TabDirective.factory())
  .directive('kinTab', lazyFieldsDirective)
  .directive('kinTabHeader', headerDirective('kinTabHeader', { label: '.kin-tab-label', close: '.kin-tab-close' }))
  .directive('kinTabHeading', slotDirective('kin-tab-heading', 'kin-tab'))
  .directive('kinTabsActions', slotDirective('kin-tabs-actions', 'kin-tabs')).name;
