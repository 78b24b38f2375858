import angular from 'angular';
import { mount } from 'angular-kin/testing';
import { expect } from 'chai';
import sinon from 'sinon';
import module from './map-layers';

describe('example: map layers', () => {
  let clock;
  beforeEach(angular.mock.module(module));
  beforeEach(() => (clock = sinon.useFakeTimers({ toFake: ['setTimeout'] })));
  afterEach(() => clock.restore());

  it('draws the layers that joined early when the map is ready, in markup order', async () => {
    const view = mount('<layered-map><map-layer ng-repeat="name in names" name="{{name}}"></map-layer></layered-map>', {
      scope: { names: ['Roads'] },
    });
    view.update({ names: ['Parks', 'Roads'] });
    expect(view.controller().stack).to.eql([]);
    await clock.runAllAsync();
    expect(view.controller().stack).to.eql(['Parks', 'Roads']);
    view.update({ names: ['Roads', 'Parks'] });
    expect(view.find('p').textContent).to.contain('Roads, Parks');
  });
});
