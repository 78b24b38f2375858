import { emitter, sharedKey, state } from 'angular-kin';
import { mount } from 'angular-kin/testing';
import { expect } from 'chai';
import { define } from '../../support/app';

describe('kin-coordinator', () => {
  const count = sharedKey('count', () => state(0));
  class Counter {
    $onInit() {
      this.count = this.coordinator.get(count);
    }
  }
  beforeEach(() =>
    define({
      myCounter: {
        controller: Counter,
        require: { coordinator: '^^kinCoordinator' },
        template: '{{$ctrl.count.get()}}',
      },
    }),
  );

  it('shares by key among siblings, whichever links first, and is its own world', () => {
    const pair = '<p kin-coordinator><my-counter ng-if="on"></my-counter><my-counter></my-counter></p>';
    const view = mount(`<div>${pair}${pair}</div>`);
    view.controller('myCounter').count.set(7);
    view.update({ on: true });
    expect(view.element.text()).to.equal('7700');
  });

  it('tells keys of one name apart, and rejects anything else', () => {
    const coordinator = mount('<p kin-coordinator></p>').controller();
    expect(coordinator.get(sharedKey('count', () => 'other'))).to.equal('other');
    expect(coordinator.get(count).get()).to.equal(0);
    expect(() => coordinator.get('count')).to.throw(/^\[kin:badkey\] <p/);
  });

  it('can own a subscription', () => {
    const view = mount('<p kin-coordinator></p>');
    const news = emitter();
    news.on(() => {}, view.controller());
    view.destroy();
    expect(news.hasHandlers()).to.equal(false);
  });
});
