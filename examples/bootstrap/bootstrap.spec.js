import angular from 'angular';
import { mount } from 'angular-kin/testing';
import { expect } from 'chai';
import module from './bootstrap';
import demo from './demo.html';

describe('example: Bootstrap 3', () => {
  beforeEach(angular.mock.module(module));

  it("has Bootstrap's markup", () => {
    const view = mount(demo.replace(/<link.*>/, ''));
    view.findAll('ul.nav.nav-tabs > li > a')[1].click();
    expect(
      view.findAll('.nav-tabs > li.active, .nav-tabs > li.disabled').map((item) => item.textContent.trim()),
    ).to.eql(['Messages 4', 'Invoices']);
    expect(view.find('.panel-group .panel > .panel-heading ~ .panel-collapse > .panel-body').textContent).to.contain(
      'By post',
    );
  });

  // The patterns' own specs, once more. The query makes the bundler run each file again.
  require('../tabs/tabs.spec.js?bootstrap');
  require('../accordion/accordion.spec.js?bootstrap');
});
