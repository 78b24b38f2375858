// Bootstrap 3's own markup on the patterns' controllers. Only the two templates differ.
import angular from 'angular';
import { accordionModule, tabsModule } from 'angular-kin/patterns';

const tabs = `
  <div ng-class="{'kin-tabs-vertical': $ctrl.axis === 'vertical'}">
    <ul class="nav" ng-class="$ctrl.axis === 'vertical' ? 'nav-pills nav-stacked' : 'nav-tabs'"
        role="tablist" aria-orientation="{{$ctrl.axis}}"
        ng-attr-aria-label="{{$ctrl.label || $ctrl.ariaLabel}}"
        ng-attr-aria-labelledby="{{$ctrl.ariaLabelledby}}"
        ng-attr-aria-describedby="{{$ctrl.ariaDescribedby}}"
        focus-coordinator direction="{{$ctrl.axis}}" focus-wrap kin-ref="$ctrl.list">
      <li ng-repeat="tab in $ctrl.listed" role="presentation"
          ng-class="{active: tab.isSelected, disabled: tab.isDisabled}">
        <a href="" role="tab" kin-tab-header="tab" focus-node focus-disabled="tab.isDisabled"
          ><span class="close kin-tab-close" aria-hidden="true"></span
        ></a>
      </li>
    </ul>
    <div class="tab-content" ng-transclude></div>
  </div>`;

const panel = `
  <div class="panel panel-default">
    <div class="panel-heading" ng-class="$ctrl.headerClass">
      <h4 class="panel-title" role="heading" aria-level="{{$ctrl.parent.headingLevel || 3}}">
        <button type="button" class="btn-link" id="{{::$ctrl.id}}-header" aria-controls="{{::$ctrl.id}}"
                aria-expanded="{{$ctrl.isExpanded}}" aria-disabled="{{!!$ctrl.isDisabled}}"
                ng-disabled="$ctrl.isDisabled" ng-click="$ctrl.toggle()"
                focus-keys="$ctrl.parent.keysFor($ctrl)">
          <span ng-transclude="heading">{{$ctrl.heading}}</span>
        </button>
      </h4>
      <div ng-if="::$ctrl.hasActions" ng-transclude="actions"></div>
    </div>
    <div class="panel-collapse" role="region" id="{{::$ctrl.id}}" aria-labelledby="{{::$ctrl.id}}-header"
         kin-panel-body="$ctrl">
      <div class="panel-body" ng-transclude></div>
    </div>
  </div>`;

export default angular
  .module('bootstrapLook', [tabsModule, accordionModule])
  .value('kinTabsTemplate', tabs)
  .value('kinPanelTemplate', panel).name;
