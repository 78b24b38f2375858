import angular from 'angular';
import * as kin from 'angular-kin';
import { tabsModule } from 'angular-kin/patterns';
import { expect } from 'chai';
import { define } from '../support/app';
import { click, keys } from '../support/keyboard';
import { focusedText, show } from '../patterns/looks';

describe('a header that is drawn twice', () => {
  const kinTabsTemplate = `
    <div role="menu" ng-if="$root.isMenuOpen">
      <button ng-repeat="tab in $ctrl.listed" role="menuitem" kin-tab-header="tab"></button>
    </div>
    <div role="tablist" focus-coordinator direction="horizontal" kin-ref="$ctrl.list">
      <button ng-repeat="tab in $ctrl.listed" role="tab" kin-tab-header="tab"></button>
    </div>
    <div ng-transclude></div>`;
  let view;
  const texts = (selector) => view.findAll(selector).map((element) => element.textContent.trim());
  const setMenu = (isMenuOpen) => view.scope.$root.$apply((root) => (root.isMenuOpen = isMenuOpen));

  beforeEach(angular.mock.module(tabsModule, { kinTabsTemplate }));
  beforeEach(() => {
    view = show(
      `<kin-tabs><kin-tab heading="a{{page.count}}">A</kin-tab>
        <kin-tab header-ng-click="log.push('b')"><kin-tab-heading><b>b{{page.count}}</b></kin-tab-heading>B</kin-tab></kin-tabs>`,
    );
    setMenu(true);
  });

  it('has its heading in both places, and its id only on the tab', () => {
    view.set({ count: 1 });
    expect([texts('[role=menuitem]'), texts('[role=tab]')]).to.eql([
      ['a1', 'b1'],
      ['a1', 'b1'],
    ]);
    expect(view.findAll('button[id]')).to.eql(view.findAll('[role=tab]'));
  });

  it('selects from either, and marks each as its role allows', async () => {
    await click(view.findAll('[role=menuitem]')[1]);
    expect([view.strip(), texts('[aria-current=true]'), view.logged()]).to.eql(['a[b]', ['b'], 'b']);
    expect(view.findAll('[role=menuitem][aria-selected]')).to.eql([]);
  });

  it('goes on working when one goes', async () => {
    setMenu(false);
    view.set({ count: 2 });
    view.find('[role=tab]').focus();
    await keys('Right');
    expect([view.strip(), focusedText()]).to.eql(['a2[b2]', 'b2']);
  });
});

describe('a widget that misuses the parts', () => {
  const inject = (controller) =>
    Object.assign(controller, { $inject: ['$scope', '$element', '$attrs', '$transclude'] });

  function errorOf(definitions, markup) {
    define(definitions);
    try {
      show(markup);
      return 'No error';
    } catch (error) {
      return error.message;
    }
  }

  for (const owner of ['page', 'nothing']) {
    it(`is told that the header of ${owner} needs a Section`, () => {
      const error = errorOf({ myHeader: kin.headerDirective('myHeader') }, `<p my-header="${owner}"></p>`);
      expect(error).to.contain('[kin:badowner] The expression of myHeader');
    });
  }

  it('is told that a Choice needs a parent', () => {
    class Lone extends kin.ChildController {
      choice = new kin.Choice(this);
    }
    expect(errorOf({ myLone: { controller: Lone } }, '<my-lone></my-lone>')).to.contain('[kin:notparent]');
  });

  it('is told that a Section needs transclusion', () => {
    class Step extends kin.ChildController {
      constructor($scope, $element, $attrs, $transclude) {
        super($scope, $element);
        this.section = new kin.Section(this, $attrs, $transclude, { type: 'step' });
      }
    }
    expect(errorOf({ myStep: { controller: inject(Step) } }, '<my-step></my-step>')).to.match(/badowner.*transclude/);
  });

  it('is told that a strip needs a coordinator', () => {
    class Steps extends kin.ParentController {
      $postLink() {
        kin.connectStrip(this.list, new kin.Choice(this));
      }
    }
    expect(errorOf({ mySteps: { controller: Steps } }, '<my-steps></my-steps>')).to.contain('[kin:badref]');
  });
});
