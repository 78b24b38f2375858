import angular from 'angular';
import { mount } from 'angular-kin/testing';
import { expect } from 'chai';
import module from './chart-remote';
import demo from './demo.html';

describe('example: chart remote', () => {
  beforeEach(angular.mock.module(module));

  it('toggles the animation through the facade, which goes with the chart', () => {
    const view = mount(demo);
    view.find('button').click();
    expect(view.findAll('.bars.animated')).to.have.length(1);
    expect(view.controller().chart).to.have.all.keys('animate', 'isAnimated');
    view.find('input').click();
    expect([view.controller().chart, view.find('button').disabled]).to.eql([null, true]);
  });

  it('fades an element by name', () => {
    const view = mount(demo);
    view.find('fade-button button').click();
    expect(view.find('.faded').textContent).to.contain('provisional');
  });
});
