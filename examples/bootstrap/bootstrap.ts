// The markup that ui-bootstrap 2.5 draws, on the patterns' controllers. `add --look bootstrap` puts these values in a copy.
import angular from 'angular';
import accordionModule from '../accordion/accordion';
import tabsModule from '../tabs/tabs';

const tabsTemplate = `
  <ul class="nav kin-tabs-nav"
      ng-class="[$ctrl.listClass, {'nav-tabs': !$ctrl.listClass.includes('nav-pills'),
                 'nav-stacked': $ctrl.axis === 'vertical', 'kin-tabs-beside-actions': $ctrl.hasActions}]"
      role="tablist" aria-orientation="{{$ctrl.axis}}"
      ng-attr-aria-label="{{$ctrl.label || $ctrl.ariaLabel}}"
      ng-attr-aria-labelledby="{{$ctrl.ariaLabelledby}}"
      ng-attr-aria-describedby="{{$ctrl.ariaDescribedby}}">
    <li ng-repeat="tab in $ctrl.listed" class="uib-tab nav-item" role="presentation"
        ng-class="{active: tab.isSelected, disabled: tab.isDisabled}"
      ><a href="" class="nav-link" role="tab" tabindex="-1" kin-tab-header="tab"
        ><span class="close kin-tab-close" aria-hidden="true"></span
      ></a
    ></li>
  </ul>
  <div class="kin-tabs-actions" ng-if="::$ctrl.hasActions" ng-transclude="actions"></div>
  <div class="tab-content" ng-transclude section-class="tab-pane" shown-class="active"></div>`;

const panelTemplate = `
  <div class="panel-heading kin-panel-top" ng-class="[$ctrl.headerClass, {'kin-panel-with-actions': $ctrl.hasActions}]">
    <h4 class="panel-title" role="heading" aria-level="{{$ctrl.headingLevel || $ctrl.parent.headingLevel || 3}}">
      <a href="" role="button" class="accordion-toggle" kin-panel-header="$ctrl" aria-disabled="false"
         tabindex="{{$ctrl.isDisabled ? -1 : 0}}"
        ><span class="kin-panel-label" ng-class="{'text-muted': $ctrl.isDisabled}"></span
      ></a>
    </h4>
    <div ng-if="::$ctrl.hasActions" ng-transclude="actions"></div>
  </div>
  <div class="panel-collapse collapse kin-panel-collapse" ng-class="{in: $ctrl.isExpanded}" kin-panel-body="$ctrl"
       section-class="panel" shown-class="panel-open" default-class="panel-default">
    <div class="panel-body" ng-transclude></div>
  </div>`;

const accordionClass = 'kin-accordion-bootstrap';
const groupClass = 'panel-group';

export default angular
  .module('kin.bootstrap', [tabsModule, accordionModule])
  .value('kinTabsTemplate', tabsTemplate)
  .value('kinPanelTemplate', panelTemplate)
  .value('kinAccordionClass', accordionClass)
  .value('kinAccordionGroupClass', groupClass).name;
