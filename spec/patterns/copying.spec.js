import angular from 'angular';
import { accordionModule, tabsModule } from 'angular-kin/patterns';
import { mount } from 'angular-kin/testing';
import { expect } from 'chai';
import { define } from '../support/app';
import { Item } from '../support/family';

describe('a deep watch', () => {
  class Keeping extends Item {
    $onInit() {
      Object.assign(this, { scope: this.$scope, element: this.$element, node: this.$element[0], count: 1 });
    }
  }
  class Early extends Item {
    constructor($scope, $element) {
      super($scope, $element);
      Object.assign(this, { scope: $scope, element: $element, node: $element[0], count: 1 });
    }
  }
  Keeping.parentOptional = Early.parentOptional = true;
  beforeEach(() =>
    define({ myKeeping: { controller: Keeping }, myEarly: { controller: Early } }, tabsModule, accordionModule),
  );

  it("follows the patterns' controllers", () => {
    const view = mount(
      `<div>
        <kin-tabs kin-ref="page.tabs" active="active"><kin-tab heading="a" kin-ref="page.tab"></kin-tab><kin-tab heading="b"></kin-tab></kin-tabs>
        <kin-accordion kin-ref="page.accordion"><kin-panel heading="c" is-open="true" kin-ref="page.panel"></kin-panel></kin-accordion>
      </div>`,
      { scope: { page: {}, active: 0 } },
    );
    const seen = [];
    view.scope.$watch('page', (page) => seen.push(JSON.parse(angular.toJson(page)).tabs.active), true);
    view.update();
    view.update({ active: 1 });
    expect([seen[0], seen.pop()]).to.eql([0, 1]);
  });

  for (const tag of ['my-keeping', 'my-early']) {
    it(`follows <${tag}>, which keeps its scope and element under names of its own`, () => {
      const { page } = mount(`<${tag} kin-ref="page.child"></${tag}>`, { scope: { page: {} } }).scope;
      expect([angular.toJson(page), angular.equals(angular.copy(page), page)]).to.eql(['{"child":{"count":1}}', true]);
    });
  }
});
