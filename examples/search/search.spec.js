import angular from 'angular';
import { mount } from 'angular-kin/testing';
import { expect } from 'chai';
import demo from './demo.html';
import module from './search';

describe('example: search', () => {
  beforeEach(angular.mock.module(module));

  it('spins while it waits, and never lets a slow old answer replace a newer one', () => {
    const view = mount(demo);
    const wait = (time) => angular.mock.inject(['$timeout', ($timeout) => $timeout.flush(time)]);
    const counts = () => view.findAll('ul').map((list) => list.children.length);
    wait();
    for (const text of ['b', 'ber']) angular.element(view.find('input')).val(text).triggerHandler('change');
    expect(view.findAll('.spinner')).to.have.length(1);
    wait(200);
    expect([counts(), view.findAll('.spinner')]).to.eql([[1, 8], []]);
    wait();
    expect(counts()).to.eql([1, 8]);
  });
});
