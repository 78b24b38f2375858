import { mount } from 'angular-kin/testing';
import { expect } from 'chai';
import sinon from 'sinon';
import { service } from '../../support/app';
import { defineFamily } from '../../support/family';

describe('names', () => {
  let registry;
  beforeEach(() => {
    class Chart {
      facade = { isFacade: true };
    }
    defineFamily({
      myChart: { controller: Chart },
      myOne: () => ({ controller: class {} }),
      myTwo: () => ({ controller: class {} }),
    });
    registry = service('kinRegistry');
  });

  describe('kin-name', () => {
    it('publishes the facade while the element lives, and tells of it', () => {
      const heard = [];
      registry.added.on((named) => heard.push(['added', named]));
      registry.removed.on((named) => heard.push(['removed', named]));
      const view = mount('<my-chart data-kin-name="chart" ng-if="!off"></my-chart>');
      const named = { name: 'chart', controller: view.controller().facade };
      expect(registry.get('chart')).to.equal(named.controller);
      view.update({ off: true });
      expect(registry.get('chart')).to.equal(null);
      expect(heard).to.eql([
        ['added', named],
        ['removed', named],
      ]);
    });

    it('lets the newest holder win, and the older return', () => {
      const view = mount(
        '<div><my-list id="old" kin-name="x"></my-list><my-list id="new" kin-name="x" ng-if="on"></my-list></div>',
      );
      view.update({ on: true });
      expect(registry.get('x').id).to.equal('new');
      view.update({ on: false });
      expect(registry.get('x').id).to.equal('old');
    });

    it('follows an interpolated name, which may come late and be any string', () => {
      const view = mount('<my-list kin-name="{{name}}"></my-list>');
      const names = ['__proto__', 'constructor', 'a"] b', '{{1 + 1}}'];
      for (const name of names) {
        view.update({ name });
        expect(names.filter(registry.get)).to.eql([name]);
      }
    });

    it('prefers the obvious controller, and lets kin-controller choose', () => {
      const view = mount(`<div>
        <my-list my-one kin-name="tag"></my-list><input ng-model="x" my-one kin-name="own">
        <p my-one my-two kin-name="chosen" kin-controller="my-two"></p></div>`);
      expect(registry.get('tag')).to.equal(view.controller('myList'));
      expect(registry.get('own')).to.equal(view.controllers('myOne')[1]);
      expect(registry.get('chosen')).to.equal(view.controller('myTwo'));
    });

    for (const [markup, error] of [
      ['<p kin-name="x"></p>', /^\[kin:nocontroller\] <p /],
      ['<p my-one kin-name="x" kin-controller="myTwo"></p>', /^\[kin:nocontroller\].*"myTwo".*myOne/],
      ['<p my-one my-two kin-name="x"></p>', /^\[kin:ambiguous\].*kin-controller: myOne, myTwo/],
      ['<my-list kin-name=" "></my-list>', /^\[kin:emptyname\] <my-list/],
      ['<my-list kin-ref="a + b"></my-list>', /^\[kin:badref\] <my-list/],
    ]) {
      it(`rejects ${markup}`, () => expect(() => mount(markup)).to.throw(error));
    }
  });

  describe('kinRegistry.when', () => {
    it('resolves for a holder that is there or comes, but not after its owner has ended', () => {
      const [early, late, owned] = [sinon.spy(), sinon.spy(), sinon.spy()];
      const owner = service('$rootScope').$new();
      registry.when('x').then(early);
      registry.when('x', owner).then(owned);
      owner.$destroy();
      const view = mount('<my-list kin-name="x"></my-list>');
      registry.when('x').then(late);
      view.update();
      expect([early.args, late.args, owned.args]).to.eql([[[view.controller()]], [[view.controller()]], []]);
      expect(registry.added.hasHandlers()).to.equal(false);
    });
  });

  describe('kin-ref', () => {
    it('assigns the facade, and clears it when the directive goes', () => {
      const view = mount('<my-chart kin-ref="page.chart" ng-if="!off"></my-chart>', { scope: { page: {} } });
      expect(view.scope.page.chart).to.eql({ isFacade: true });
      view.update({ off: true });
      expect(view.scope.page.chart).to.equal(null);
    });

    it('does not clear a replacement that linked first', () => {
      const view = mount('<div><my-list ng-repeat="id in ids" id="{{id}}" kin-ref="page.list"></my-list></div>', {
        scope: { page: {}, ids: [1] },
      });
      view.update({ ids: [1, 2] });
      view.update({ ids: [2] });
      expect(view.scope.page.list.id).to.equal('2');
    });
  });
});
