import angular from 'angular';
import { expect } from 'chai';
import sinon from 'sinon';
import { service } from '../../../support/app';
import { describeBothForms } from './forms';
import './modal';
import './modal-by-hand';

const template = `<p ng-if="letter.greets" letter-section>Hello.</p>
  <p ng-repeat="text in letter.texts" letter-section>{{text}}</p><p letter-section>Bye.</p>
  <button id="send" ng-click="send()"></button>`;

/** Opens a real modal, changes its letter, and returns what it sends. */
function send(letter, change) {
  const root = Object.assign(service('$rootScope'), { letter });
  const appendTo = angular.element(document.body.appendChild(document.createElement('div')));
  let sent;
  service('$uibModal')
    .open({ template, controller: 'LetterController', animation: false, appendTo })
    .result.then((text) => (sent = text));
  root.$digest();
  root.$apply(() => Object.assign(letter, change));
  document.getElementById('send').click();
  appendTo.remove();
  return sent;
}

describeBothForms('modal', {
  specs() {
    beforeEach(angular.mock.module('ui.bootstrap'));

    it('closes with what its sections write, less those that have left', () => {
      const [$scope, $uibModalInstance] = [service('$rootScope').$new(), { close: sinon.spy() }];
      service('$controller')('LetterController', { $scope, $uibModalInstance });
      const removers = ['One', 'Two', 'Three'].map((text) => $scope.addSection(() => text));
      removers[1]();
      removers[1]();
      $scope.send();
      expect($uibModalInstance.close.args).to.eql([['One Three']]);
    });

    it('leaves out a section that has gone from the modal', () => {
      expect(send({ greets: true }, { greets: false })).to.equal('Bye.');
    });
  },
  order: () => [{ greets: true }, { texts: ['B.', 'A.'] }].map((change) => send({ texts: ['A.', 'B.'] }, change)),
  byHand: ['Bye. A. B. Hello.', 'Bye. A. B.'],
  moved: ['Hello. A. B. Bye.', 'B. A. Bye.'],
});
