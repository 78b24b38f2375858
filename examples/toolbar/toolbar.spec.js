import angular from 'angular';
import kinModule from 'angular-kin/focus';
import { mount, press } from 'angular-kin/testing';
import { expect } from 'chai';
import demo from './demo.html';

describe('example: toolbar', () => {
  beforeEach(angular.mock.module(kinModule));

  it('skips Clear until there is something to clear', () => {
    const view = mount(demo);
    const [, italic, clear] = view.findAll('button');
    press('ArrowRight', { on: italic });
    expect(document.activeElement).to.equal(view.find('select'));
    italic.click();
    press('ArrowLeft');
    expect(document.activeElement).to.equal(clear);
  });
});
