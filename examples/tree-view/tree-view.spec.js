import angular from 'angular';
import { mount, press } from 'angular-kin/testing';
import { expect } from 'chai';
import demo from './demo.html';
import module from './tree-view';

describe('example: tree view', () => {
  let view;
  const after = (...keys) =>
    keys.map((key) => press(key) && document.activeElement.firstElementChild.textContent).join(' ');
  beforeEach(angular.mock.module(module));
  beforeEach(() => (view = mount(demo)).find('tree-item').focus());

  it('opens and enters with Right, and leaves and closes with Left', () => {
    expect(after('ArrowRight', 'ArrowRight', 'ArrowRight', 'ArrowDown')).to.equal('docs focus.md focus.md messages.md');
    expect(after('ArrowLeft', 'ArrowLeft', 'ArrowDown')).to.equal('docs docs src');
  });

  it('opens all siblings with *, finds by typing, and selects with Enter', () => {
    expect(after('*', 'i', 'Enter')).to.equal('docs index.ts index.ts');
    expect(view.scope.selected.name).to.equal('index.ts');
  });

  it('says where each item stands', () => {
    const place = (item) => ['level', 'posinset', 'setsize'].map((name) => item.getAttribute(`aria-${name}`)).join('');
    after('ArrowDown', 'ArrowRight', 'ArrowRight', 'ArrowRight');
    expect(view.findAll('tree-item').map(place)).to.eql(['113', '123', '212', '312', '322', '222', '133']);
  });
});
