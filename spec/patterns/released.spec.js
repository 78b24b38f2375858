// The copies in `released` run their own specs. These cover what those leave out, and the templates of that time.
import angular from 'angular';
import { accordionModule, tabsModule } from 'angular-kin/patterns';
import { expect } from 'chai';
import { click, keys } from '../support/keyboard';
import { focusedText, isVisible, show } from './looks';
import oldAccordion from './released/accordion/accordion';
import oldTabs from './released/tabs/tabs';

const markup = (prefix, onHeader = '') =>
  `<form novalidate><kin-tabs>
    <kin-tab heading="a">First</kin-tab><kin-tab heading="x" ng-hide="true"></kin-tab>
    <kin-tab heading="b" eager><kin-accordion>
      <kin-panel heading="c" ${onHeader}>Third</kin-panel>
      <kin-panel eager><kin-panel-heading>d</kin-panel-heading><input ng-model="page.name" required /></kin-panel>
    </kin-accordion></kin-tab>
  </kin-tabs><button id="send">Send</button></form>`.replaceAll('kin-', `${prefix}-`);

function itWorks(prefix) {
  it('works by keys', async () => {
    const view = show(markup(prefix));
    view.header('a').focus();
    await keys('Right', 'Tab', 'Tab', 'Down', 'Enter');
    expect([view.strip(), view.expanded(), focusedText()]).to.eql(['a[b]', 'd', 'd']);
    expect([...'abcd'].map((name) => isVisible(view.panel(name)))).to.eql([false, true, false, true]);
  });

  it('shows an invalid field', async () => {
    const view = show(markup(prefix));
    await click(view.find('#send'));
    expect(isVisible(view.find('input'))).to.equal(true);
  });
}

describe('a copy of the released patterns', () => {
  beforeEach(angular.mock.module(oldTabs, oldAccordion));
  itWorks('old');
});

describe('templates written for the released patterns', () => {
  const kinTabsTemplate = `
    <ul role="tablist" focus-coordinator direction="horizontal" focus-wrap kin-ref="$ctrl.list">
      <li ng-repeat="tab in $ctrl.listed" role="presentation" ng-class="{active: tab.isSelected}">
        <a href="" role="tab" kin-tab-header="tab" focus-node focus-disabled="tab.isDisabled"></a>
      </li>
    </ul>
    <div ng-transclude></div>`;
  const kinPanelTemplate = `
    <button type="button" id="{{::$ctrl.id}}-header" aria-controls="{{::$ctrl.id}}" aria-expanded="{{$ctrl.isExpanded}}"
            ng-disabled="$ctrl.isDisabled" ng-click="$ctrl.toggle()" focus-keys="$ctrl.parent.keysFor($ctrl)">
      <span ng-transclude="heading">{{$ctrl.heading}}</span>
    </button>
    <div role="region" id="{{::$ctrl.id}}" aria-labelledby="{{::$ctrl.id}}-header" kin-panel-body="$ctrl">
      <div ng-transclude></div>
    </div>`;
  beforeEach(angular.mock.module(tabsModule, accordionModule, { kinTabsTemplate, kinPanelTemplate }));
  itWorks('kin');

  it('takes header-NAME on a header that the template draws itself', () => {
    expect(show(markup('kin', 'header-title="More"')).header('c').title).to.equal('More');
  });
});
