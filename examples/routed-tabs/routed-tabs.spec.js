import angular from 'angular';
import { mount } from 'angular-kin/testing';
import { expect } from 'chai';
import demo from './demo.html';
import module from './routed-tabs';

describe('example: routed tabs', () => {
  let view, $location, $transitions;
  const shown = () => [view.find('[aria-selected=true]').textContent, $location.path()];
  const open = (path) => {
    $location.path(path);
    view = mount(demo);
  };
  beforeEach(angular.mock.module(module));
  beforeEach(
    angular.mock.inject(['$location', '$transitions', (...services) => ([$location, $transitions] = services)]),
  );

  it('opens on the tab that the address names', () => {
    open('/billing');
    expect(shown()).to.eql(['Billing', '/billing']);
    expect(view.find('[role=tabpanel]:not([hidden])').textContent).to.equal('Your card and invoices.');
  });

  it('changes the address for the user, and follows the address back', () => {
    open('/');
    view.findAll('[role=tab]')[1].click();
    expect(shown()).to.eql(['Security', '/security']);
    $location.path('/profile');
    view.update();
    expect(shown()).to.eql(['Profile', '/profile']);
  });

  it('stays where the router stays', () => {
    open('/profile');
    $transitions.onStart({ to: 'billing' }, () => false);
    view.findAll('[role=tab]')[2].click();
    expect(shown()).to.eql(['Profile', '/profile']);
  });
});
