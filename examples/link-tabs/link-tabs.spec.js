import angular from 'angular';
import * as kin from 'angular-kin/core';
import { assertNoLeaks, mount } from 'angular-kin/testing';
import { expect } from 'chai';
import sinon from 'sinon';
import './by-hand';
import demo from './demo.html';
import './link-tabs';

/** The specs that the hand-written tabs came with. They know nothing of this library. */
function oldSpecs() {
  let $compile, scope, ctrl;
  beforeEach(
    angular.mock.inject([
      '$compile',
      '$controller',
      '$rootScope',
      (compile, $controller, $rootScope) => {
        $compile = compile;
        scope = $rootScope.$new();
        ctrl = $controller('TabsController', { $scope: scope });
      },
    ]),
  );

  it('selects the first tab that is added', () => {
    const [one, two] = [{}, {}];
    ctrl.addTab(one);
    ctrl.addTab(two);
    expect([ctrl.tabs.length, one.isActive, two.isActive]).to.eql([2, true, undefined]);
  });

  it('sorts tabs by index, and puts those with none last', () => {
    for (const index of [undefined, 10, 2]) ctrl.addTab({ index });
    expect(ctrl.tabs.map((tab) => tab.index)).to.eql([2, 10, undefined]);
  });

  it('selects the first tab when the active one is removed, and ignores a stranger', () => {
    const [one, two] = [{}, {}];
    ctrl.addTab(one);
    ctrl.addTab(two);
    ctrl.select(two);
    ctrl.removeTab({});
    ctrl.removeTab(two);
    expect(ctrl.tabs).to.have.ordered.members([one]);
    expect(one.isActive).to.equal(true);
  });

  it('hands its scope to a mocked parent, and takes it back', () => {
    const parent = { addTab: sinon.spy(), removeTab: sinon.spy() };
    const element = angular.element('<div><old-tab heading="One"></old-tab></div>').data('$oldTabsController', parent);
    $compile(element)(scope);
    const [tab] = parent.addTab.firstCall.args;
    expect([tab.heading, element.children()[0].localName]).to.eql(['One', 'section']);
    scope.$destroy();
    expect(parent.removeTab.firstCall.args[0]).to.equal(tab);
    element.remove();
  });

  it('shows the tab that is clicked, and selects no other while it is destroyed', () => {
    scope.selected = [];
    const element = $compile(`<old-tabs>
      <old-tab heading="One" on-select="selected.push(1)"></old-tab>
      <old-tab heading="Two" on-select="selected.push(2)"></old-tab>
      <old-tab heading="Three" on-select="selected.push(3)"></old-tab></old-tabs>`)(scope);
    scope.$digest();
    element.find('button').eq(1).triggerHandler('click');
    expect(element.find('button').eq(1).attr('aria-pressed')).to.equal('true');
    scope.$destroy();
    expect(scope.selected).to.eql([1, 2]);
    element.remove();
  });
}

describe('example: link-function tabs', () => {
  // What the script tag provides.
  before(() => (window.kin ??= kin));

  const markup = demo.replace(/<script.*<\/script>/, '');
  /** The headers after a click on each control of the demo. */
  const headersAfterEachClick = () => {
    const view = mount(markup);
    return view.findAll('.controls input, .controls button').map((control) => {
      control.click();
      return view.findAll('old-tabs button').reduce((initials, header) => initials + header.textContent[0], '');
    });
  };

  describe('by hand', () => {
    beforeEach(angular.mock.module('linkTabsByHand'));
    oldSpecs();

    it('has its headers in the order of linking', () => {
      expect(headersAfterEachClick()).to.eql(['SABCI', 'SABCI', 'SABCI']);
    });
  });

  describe('on childList', () => {
    beforeEach(angular.mock.module('linkTabs'));
    oldSpecs();

    it('has its headers follow ng-if, a reordered ng-repeat and a changed index', () => {
      expect(headersAfterEachClick()).to.eql(['IABCS', 'ICBAS', 'SICBA']);
    });

    it('leaves nothing behind', () => assertNoLeaks(() => mount(markup)));
  });
});
