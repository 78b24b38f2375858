import angular from 'angular';
import { mount } from 'angular-kin/testing';
import { expect } from 'chai';
import module from './select-all';

describe('example: select all', () => {
  beforeEach(angular.mock.module(module));

  it('is mixed, checked or clear as rows are checked, added and removed', () => {
    const view = mount('<select-all><select-row ng-repeat="id in ids"></select-row></select-all>', {
      scope: { ids: [1, 2] },
    });
    const boxes = () =>
      view
        .findAll('input')
        .map((box) => (box.indeterminate ? '-' : box.checked ? 'x' : 'o'))
        .join('');
    view.findAll('input')[1].click();
    expect(boxes()).to.equal('-xo');
    view.find('input').click();
    expect(boxes()).to.equal('xxx');
    view.update({ ids: [3, 1, 2] });
    expect(boxes()).to.equal('-oxx');
    view.update({ ids: [2] });
    expect(boxes()).to.equal('xx');
    view.find('input').click();
    expect(boxes()).to.equal('oo');
  });
});
