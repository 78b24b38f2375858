import { childList } from 'angular-kin';
import { inspect, inspectText } from 'angular-kin/inspector';
import { assertNoLeaks, mount } from 'angular-kin/testing';
import { expect } from 'chai';
import { define, service } from '../support/app';

function Box($scope) {
  const unseen = childList($scope);
  this.addPane = childList($scope).add;
  this.notes = childList($scope);
  this.addRow = (...args) => unseen.add(...args);
}
const joining = (method) => () => ({
  require: '^myBox',
  link: (scope, element, _attrs, box) => void box[method]({}, scope, element),
});

describe('a childList', () => {
  beforeEach(() =>
    define({ myBox: { controller: ['$scope', Box] }, myPane: joining('addPane'), myRow: joining('addRow') }, [
      '$compileProvider',
      (provider) => void provider.debugInfoEnabled(false),
    ]),
  );
  const MARKUP = `<div><my-box><p my-pane ng-repeat="id in ids" id="{{id}}"></p>
    <ul><li my-row></li><li><b my-row></b></li></ul></my-box><hr></div>`;
  const start = () => mount(MARKUP, { scope: { ids: ['a', 'b'] } });

  describe('in the inspector', () => {
    it('stands at the controller that has it, else around its items, and shows them in order', () => {
      const view = start();
      view.update({ ids: ['b', 'a'] });
      const values = ['<i>', 1, null, function save() {}, new Map(), Object.create(null), view.scope];
      for (const value of values) view.controller().notes.add(value);
      expect(inspectText(view.element).split('\n')).to.eql([
        '<my-box>',
        '  list of 2 (addPane)',
        '    <p#b>',
        '    <p#a>',
        '  list of 7 (notes)',
        ...['"<i>"', '1', 'null', 'save()', 'Map', 'Object', `scope ${view.scope.$id}`].map((text) => `    ${text}`),
        '  <ul>',
        '    list of 2',
        '      <li>',
        '      <b>',
      ]);
      expect(inspect(view.element)[0].lists[1].items[4]).to.eql({ value: values[4], element: null, label: 'Map' });
    });

    it('stands at the top of the page if nothing ties it to an element, until it ends', () => {
      const view = mount('<hr>');
      childList(view.scope).add('a');
      expect([inspectText(), inspectText(view.element)]).to.eql(['<html>\n  list of 1\n    "a"', '']);
      view.destroy();
      expect(inspect()).to.eql([]);
    });
  });

  describe('in assertNoLeaks', () => {
    it('is no leak if it ends with the markup', () => assertNoLeaks(start));

    it('is one if it outlives the markup', () => {
      const mountIt = () => (childList(service('$rootScope')), start());
      expect(() => assertNoLeaks(mountIt)).to.throw(/\[kin:leak\].*1 × childList/);
    });

    it("has an item that is one, unless it came with the markup's scope", () => {
      const lasting = childList(service('$rootScope'));
      const adding = (scopeOf) => () => {
        const view = start();
        lasting.add({}, scopeOf(view));
        return view;
      };
      assertNoLeaks(adding((view) => view.scope));
      expect(() => assertNoLeaks(adding(() => null))).to.throw('The teardown left 1 × item in a childList.');
    });
  });
});
