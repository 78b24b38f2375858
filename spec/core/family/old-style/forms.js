import angular from 'angular';
import * as kin from 'angular-kin';
import { expect } from 'chai';

/**
 * Runs the same `specs` on a family's hand-written module and on the one that has moved to `childList`.
 * `order` returns what the family makes of its children after `ng-if` and `ng-repeat` have changed them.
 */
export function describeBothForms(name, { specs, order, byHand, moved }) {
  describe(`the old-style ${name}`, () => {
    // What the script tag provides.
    before(() => (window.kin ??= kin));

    describe('by hand', () => {
      beforeEach(angular.mock.module(`${name}ByHand`));
      specs();
      it('has its children in the order of linking', () => expect(order()).to.eql(byHand));
    });

    describe('on childList', () => {
      beforeEach(angular.mock.module(name));
      specs();
      it('has its children in screen order, under ng-if and a reordered ng-repeat', () =>
        expect(order()).to.eql(moved));
    });
  });
}
