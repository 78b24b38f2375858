import angular from 'angular';
import * as kin from 'angular-kin';
import { assertNoLeaks, mount } from 'angular-kin/testing';
import { expect } from 'chai';
import demo from './demo.html';
import './legacy-page';

describe('example: legacy page', () => {
  const markup = demo.replace(/<script.*<\/script>/, '');
  // What the script tag provides.
  before(() => (window.kin ??= kin));
  beforeEach(angular.mock.module('legacyPage'));

  it('totals the lines that are there, in the currency of an ancestor', () => {
    const view = mount(markup);
    view.find('button').click();
    expect([view.find('li').textContent, view.find('b').textContent].join()).to.match(/€6.*€9$/s);
    view.find('input').click();
    expect(view.find('b').textContent).to.equal('Total: €6');
  });

  it("ends its subscriptions to the service with the lines' scopes", () => assertNoLeaks(() => mount(markup)));
});
