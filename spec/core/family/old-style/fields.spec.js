import { mount } from 'angular-kin/testing';
import { expect } from 'chai';
import { service } from '../../../support/app';
import './fields';
import './fields-by-hand';
import { describeBothForms } from './forms';

const INVALID = 'ng-maxlength="0" ng-model-options="{ allowInvalid: true }"';
const GROUP = `<div group><input ng-if="!off" field="A" ng-model="data.a" ${INVALID}>
  <input ng-repeat="id in ids" field="{{id}}" ng-model="data[id]" ${INVALID}><b>{{group.values().join('')}}</b></div>`;
const FORM = `<form name="page" with-summary>${GROUP}<div group><input field="Z" ng-model="data.z" required></div>
  <i>{{page.missing().join('')}}</i></form>`;
const start = (markup, values) => mount(markup, { scope: { data: { a: '1', B: '2', C: '3' }, ...values } });
const shown = (view) => view.findAll('b, i').map((element) => element.textContent);

describeBothForms('fields', {
  specs() {
    it('gives the values of the fields that were added', () => {
      const ctrl = service('$controller')('GroupController', { $scope: service('$rootScope').$new() });
      const fields = [1, 2, 3].map(($modelValue) => ({ model: { $modelValue } }));
      for (const field of fields) ctrl.addField(field);
      ctrl.removeField(fields[1]);
      expect(ctrl.values()).to.eql([1, 3]);
    });

    it('works with no form, and in a form with no summary', () => {
      expect([start(GROUP), start(`<form>${GROUP}</form>`)].map(shown)).to.eql([['1'], ['1']]);
    });

    it('puts a field in its group and in its form, and takes it out of both', () => {
      const view = start(FORM);
      expect(view.find('b').textContent).to.equal('1');
      expect(view.scope.page.missing()).to.have.members(['A', 'Z']);
      view.update({ off: true });
      expect(shown(view)).to.eql(['', 'Z']);
    });
  },
  order() {
    const view = start(FORM, { off: true, ids: ['B', 'C'] });
    return [{ off: false }, { ids: ['C', 'B'] }].map((change) => {
      view.update(change);
      return shown(view).join(' ');
    });
  },
  byHand: ['231 ZBCA', '231 ZBCA'],
  moved: ['123 ABCZ', '132 ACBZ'],
});
