import angular from 'angular';
import { mount } from 'angular-kin/testing';
import { expect } from 'chai';
import accountStep from './account-step.html';
import demo from './demo.html';
import module from './wizard';

describe('example: wizard', () => {
  let view;
  const step = () => view.find('[aria-current=step]').textContent.trim();
  const next = () => view.findAll('button')[1].click();
  beforeEach(angular.mock.module(module));
  beforeEach(
    angular.mock.inject([
      '$httpBackend',
      ($httpBackend) => {
        $httpBackend.expectGET('account-step.html').respond(accountStep);
        view = mount(demo);
        $httpBackend.flush();
      },
    ]),
  );

  it('starts on the step whose template came last, which refuses to be left', () => {
    next();
    expect([step(), view.find('[role=alert]').textContent]).to.eql(['Account', 'Give a name first.']);
    view.scope.order.name = 'A';
    view.update();
    expect([step(), view.find('[role=alert]').textContent]).to.eql(['Account', '']);
  });

  it('takes in a step under ng-if, and passes on when that goes', () => {
    Object.assign(view.scope.order, { name: 'Ada', isGift: true });
    view.update();
    next();
    expect(step()).to.equal('Gift');
    view.scope.order.isGift = false;
    view.update();
    expect(step()).to.equal('Review');
  });

  it('goes to a step by its header, but not past one that refuses', () => {
    const [account, review] = view.findAll('.wizard-steps a');
    review.click();
    expect(step()).to.equal('Account');
    view.scope.order.name = 'Ada';
    review.click();
    expect([step(), review.title, view.find('[role=alert]').textContent]).to.eql([
      'Review',
      'Check the order before you send it',
      '',
    ]);
    account.click();
    expect(document.getElementById(account.getAttribute('aria-controls')).hidden).to.equal(false);
  });

  it('passes focus to the last header as Next is disabled', () => {
    view.scope.order.name = 'Ada';
    view.findAll('button')[1].focus();
    next();
    expect(document.activeElement).to.equal(view.find('[aria-current=step]'));
  });
});
