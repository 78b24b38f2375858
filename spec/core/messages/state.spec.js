import { state } from 'angular-kin';
import { expect } from 'chai';
import sinon from 'sinon';
import { service } from '../../support/app';

describe('state', () => {
  it('tells of each real change, with the old value', () => {
    const count = state(1);
    const heard = [];
    count.changes.on((change) => heard.push(change));
    for (const value of [1, NaN, NaN]) count.set(value);
    expect(heard).to.eql([{ value: NaN, previous: 1 }]);
  });

  it('starts a late observer from the current value, until its owner ends', () => {
    const count = state(1);
    const scope = service('$rootScope').$new();
    const observer = sinon.spy();
    count.set(2);
    count.asReadonly().observe(observer, scope);
    count.set(3);
    scope.$destroy();
    count.set(4);
    count.observe(observer, scope);
    expect(observer.args).to.eql([[2], [3, 2]]);
    expect(count.asReadonly().set).to.equal(undefined);
  });

  it('keeps changes in order when a handler sets it again', () => {
    const count = state(0);
    const heard = [];
    count.changes.on(({ value }) => value > 9 && count.set(9));
    count.changes.on(({ value }) => heard.push(value));
    count.set(20);
    expect(heard).to.eql([20, 9]);
  });

  it('goes on working after a handler throws', () => {
    const count = state(0);
    const observer = sinon.spy();
    count.changes.once(sinon.stub().throws(new Error('once')));
    count.observe(observer);
    expect(() => count.set(1)).to.throw('once');
    count.set(2);
    expect(observer.args).to.eql([[0], [1, 0], [2, 1]]);
  });
});
