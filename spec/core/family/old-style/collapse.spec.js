import angular from 'angular';
import { mount } from 'angular-kin/testing';
import { expect } from 'chai';
import { service } from '../../../support/app';
import './collapse';
import './collapse-by-hand';
import { describeBothForms } from './forms';

const MARKUP = `<div old-collapse><button old-toggle></button><button ng-if="!off" old-toggle></button>
  <p ng-if="!off" old-target="'a'"></p><p ng-repeat="id in ids" old-target="id"></p><p old-target="'z'"></p></div>`;

describeBothForms('collapse', {
  specs() {
    it('keeps toggles and targets apart, and tells each at once', () => {
      const ctrl = service('$controller')('CollapseController', { $scope: service('$rootScope').$new() });
      const [toggle, target] = [angular.element('<button></button>'), angular.element('<p id="a"></p>')];
      ctrl.addToggle(toggle);
      ctrl.addTarget(target);
      expect([toggle.attr('aria-controls'), target.prop('hidden')]).to.eql(['a', true]);
      ctrl.removeTarget(target);
      ctrl.removeToggle(toggle);
      ctrl.toggle();
      expect([toggle.attr('aria-controls'), toggle.attr('aria-expanded'), target.prop('hidden')]).to.eql([
        '',
        'false',
        true,
      ]);
    });

    it('opens every target from any toggle, and closes on an event', () => {
      const view = mount(MARKUP);
      view.findAll('button')[1].click();
      expect([view.findAll('[aria-expanded=true]').length, view.findAll('[hidden]').length]).to.eql([2, 0]);
      view.scope.$broadcast('collapse:close');
      expect(view.findAll('[hidden]')).to.have.length(2);
    });

    it('forgets a toggle and a target that have gone', () => {
      const view = mount(MARKUP);
      const [staying, going] = view.findAll('button');
      view.update({ off: true });
      staying.click();
      expect([staying.getAttribute('aria-controls'), going.getAttribute('aria-expanded')]).to.eql(['z', 'false']);
    });
  },
  order() {
    const view = mount(MARKUP, { scope: { off: true, ids: ['b', 'c'] } });
    return [{ off: false }, { ids: ['c', 'b'] }].map((change) => {
      view.update(change);
      return view.find('button').getAttribute('aria-controls');
    });
  },
  byHand: ['z b c a', 'z b c a'],
  moved: ['a b c z', 'a c b z'],
});
