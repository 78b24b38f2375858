// The markup of the tabs, and their module. For another look, edit this template and tabs.css.
import angular from 'angular';
import kinModule, { ChildDirective, slotDirective } from 'angular-kin';
import { headerDirective } from './header';
import { Tab } from './tab';
import { TabSet } from './tab-set';

// The controllers need three things of a template:
// - The tab list is a focus-coordinator with kin-ref="$ctrl.list".
// - Each header has old-tab-header, which gives it its id, ARIA states, header-class and heading. The heading
//   goes first in the header, or into an element with the class old-tab-label if there is one.
// - The close control stands last in the header, with the class old-tab-close. Only closable tabs show it.
const template = `
  <div class="old-tabs" ng-class="{'old-tabs-vertical': $ctrl.axis === 'vertical'}">
    <div class="old-tabs-list" role="tablist" aria-orientation="{{$ctrl.axis}}"
         ng-attr-aria-label="{{$ctrl.label || $ctrl.ariaLabel}}"
         ng-attr-aria-labelledby="{{$ctrl.ariaLabelledby}}"
         ng-attr-aria-describedby="{{$ctrl.ariaDescribedby}}"
         focus-coordinator direction="{{$ctrl.axis}}" focus-wrap kin-ref="$ctrl.list">
      <button ng-repeat="tab in $ctrl.listed" old-tab-header="tab"
              type="button" role="tab" aria-selected="false" tabindex="-1"
        ><span class="old-tab-close" aria-hidden="true"></span
      ></button>
    </div>
    <div class="old-tabs-panels" ng-transclude></div>
  </div>`;

// A tab needs no template: its element is the panel.
class TabDirective extends ChildDirective {
  controller = Tab;
  parent = 'oldTabs';
  transclude = { heading: '?oldTabHeading' };

  constructor() {
    super();
    this.restrict = 'E';
    this.bindToController = {
      key: '<?',
      heading: '@?',
      isDisabled: '<?',
      eager: '<?',
      ngShow: '<?',
      ngHide: '<?',
      onSelect: '&?',
      onDeselect: '&?',
      onClose: '&?',
    };
  }

  /** What every panel starts with, unless the author wrote otherwise. ng-repeat then has only to copy it. */
  compile($template: JQLite, $attrs: angular.IAttributes): void {
    const panel = $template[0] as HTMLElement;
    if (!('role' in $attrs)) panel.setAttribute('role', 'tabpanel');
    if (!('tabindex' in $attrs)) panel.tabIndex = 0;
    if (!('style' in $attrs)) panel.style.display = 'none';
    panel.hidden = true;
  }
}

export default angular
  .module('old.tabs', [kinModule])
  .value('oldTabsTemplate', template)
  .component('oldTabs', {
    controller: TabSet,
    transclude: true,
    template: ['oldTabsTemplate', (markup: string) => markup],
    bindings: {
      active: '=?',
      activation: '@?',
      orientation: '@?',
      hiddenContent: '@?',
      label: '@?',
      ariaLabel: '@?',
      ariaLabelledby: '@?',
      ariaDescribedby: '@?',
      beforeChange: '&?',
      onChange: '&?',
    },
  })
  .directive('oldTab', TabDirective.factory())
  .directive('oldTabHeader', ['$compile', headerDirective])
  .directive('oldTabHeading', slotDirective('old-tab-heading', 'old-tab')).name;
