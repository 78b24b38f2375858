import angular from 'angular';
import { fakeParent, mount } from 'angular-kin/testing';
import { expect } from 'chai';
import module from './form-fields';

describe('example: form fields', () => {
  const type = (view, text) => angular.element(view.find('input')).val(text).triggerHandler('change');
  beforeEach(angular.mock.module(module));

  it("takes the form's model and template", () => {
    const fieldForm = fakeParent({ model: { city: 'Oslo' }, layout: 'inline' });
    const view = mount('<form-field name="city"></form-field>', { parents: { fieldForm } });
    expect(view.find('.field-inline input').value).to.equal('Oslo');
    type(view, 'Rome');
    expect(fieldForm.model).to.eql({ city: 'Rome' });
  });

  it('works alone', () => {
    const view = mount('<form-field></form-field>');
    type(view, 'mine');
    expect([view.controller().parent, view.controller().value]).to.eql([null, 'mine']);
  });

  it('works with ngModel and its validators on the same element', () => {
    const view = mount('<form-field ng-model="word" ng-maxlength="4"></form-field>', { scope: { word: 'old' } });
    expect(view.find('input').value).to.equal('old');
    type(view, 'new');
    expect(view.scope.word).to.equal('new');
    type(view, 'too long');
    expect([view.scope.word, view.find('input').value]).to.eql([undefined, 'too long']);
  });
});
