// Bootstrap 3's own markup on the patterns' controllers. `add --look bootstrap` puts these values in a copy.
import angular from 'angular';
import accordionModule from '../accordion/accordion';
import tabsModule from '../tabs/tabs';

const tabsTemplate = `
  <div class="kin-tabs-bootstrap"
       ng-class="{'kin-tabs-vertical': $ctrl.axis === 'vertical', 'kin-tabs-with-actions': $ctrl.hasActions}">
    <ul class="nav {{$ctrl.listClass}}"
        ng-class="{'nav-pills nav-stacked': $ctrl.axis === 'vertical',
                   'nav-tabs': $ctrl.axis !== 'vertical' && !$ctrl.listClass.includes('nav-pills')}"
        role="tablist" aria-orientation="{{$ctrl.axis}}"
        ng-attr-aria-label="{{$ctrl.label || $ctrl.ariaLabel}}"
        ng-attr-aria-labelledby="{{$ctrl.ariaLabelledby}}"
        ng-attr-aria-describedby="{{$ctrl.ariaDescribedby}}"
        focus-coordinator direction="{{$ctrl.axis}}" focus-wrap="$ctrl.strip.wraps" kin-ref="$ctrl.list">
      <li ng-repeat="tab in $ctrl.listed" role="presentation"
          ng-class="{active: tab.isSelected, disabled: tab.isDisabled}">
        <a href="" role="tab" kin-tab-header="tab" focus-node
          ><span class="close kin-tab-close" aria-hidden="true"></span
        ></a>
      </li>
    </ul>
    <div class="kin-tabs-actions" ng-if="::$ctrl.hasActions" ng-transclude="actions"></div>
    <div class="tab-content" ng-transclude></div>
  </div>`;

const panelTemplate = `
  <div class="panel panel-default kin-panel-bootstrap" ng-class="{'panel-open': $ctrl.isExpanded}">
    <div class="panel-heading" ng-class="$ctrl.headerClass">
      <h4 class="panel-title" role="heading" aria-level="{{$ctrl.headingLevel || $ctrl.parent.headingLevel || 3}}">
        <button type="button" class="btn-link" kin-panel-header="$ctrl" aria-disabled="false"
                focus-keys="$ctrl.parent.keysFor($ctrl)"></button>
      </h4>
      <div ng-if="::$ctrl.hasActions" ng-transclude="actions"></div>
    </div>
    <div class="panel-collapse" kin-panel-body="$ctrl">
      <div class="panel-body" ng-transclude></div>
    </div>
  </div>`;

const accordionClass = 'panel-group';

export default angular
  .module('kin.bootstrap', [tabsModule, accordionModule])
  .value('kinTabsTemplate', tabsTemplate)
  .value('kinPanelTemplate', panelTemplate)
  .value('kinAccordionClass', accordionClass).name;
