import { findAncestor, findAncestors } from 'angular-kin';
import { mount } from 'angular-kin/testing';
import { expect } from 'chai';
import { define } from '../../support/app';

describe('what findAncestor matches by', () => {
  let calls;
  /** Constructors as minifiers leave them: no telling name, no `$inject`, and perhaps no `this`. */
  const CLASSES = {
    native: () => class {},
    plain: () =>
      function (a) {
        this.a = a;
        calls++;
      },
    'returning this': () =>
      function (a) {
        calls++;
        return ((this.a = a), this);
      },
    'with a non-enumerable method and a return': () => {
      const t = function (a) {
        calls++;
        return a.missing;
      };
      return (Object.defineProperty(t.prototype, 'save', { value() {} }), t);
    },
    'that reads like a predicate': () =>
      function (a) {
        return a.$eval('1');
      },
  };
  const start = (Wanted) => {
    define({ myOuter: { controller: ['$scope', Wanted] }, myInner: {} });
    const view = mount('<div><my-outer><my-inner><i></i></my-inner></my-outer><my-inner><b></b></my-inner></div>');
    calls = 0;
    return { inside: view.find('i'), outside: view.find('b'), outer: view.controller('myOuter') };
  };

  for (const [kind, make] of Object.entries(CLASSES)) {
    it(`finds a class, ${kind}, as instanceOf, bare or bound, and else gives null`, () => {
      const Wanted = make();
      const { inside, outside, outer } = start(Wanted);
      for (const match of [{ instanceOf: Wanted }, { instanceOf: Wanted.bind(null) }, Wanted]) {
        expect(findAncestors(inside, match)).to.have.ordered.members([outer]);
        expect(findAncestor(outside, match)).to.equal(null);
      }
      expect(findAncestor(inside, Wanted.bind(null))).to.equal(outer);
      expect(calls).to.equal(0);
      expect(findAncestor(outside, Wanted.bind(null))).to.equal(null);
    });
  }

  it('calls any function that is given as where, with the controller alone', () => {
    const Wanted = class {};
    const { inside, outer } = start(Wanted);
    function IsWanted(...args) {
      return this === undefined && args.length === 1 && args[0] instanceof Wanted;
    }
    expect(findAncestor(inside, { where: IsWanted })).to.equal(outer);
  });

  it('calls a bare predicate that is bound, or a method', () => {
    const { inside, outer } = start(class {});
    const judge = {
      outer,
      old: function (controller) {
        return controller === this.outer;
      },
      modern(controller) {
        return controller === outer;
      },
    };
    for (const match of [judge.old.bind(judge), judge.modern, judge.modern.bind(judge)]) {
      expect(findAncestor(inside, match)).to.equal(outer);
    }
  });

  it("lets a predicate's error through", () => {
    const { inside } = start(class {});
    const broken = (controller) => controller.missing.id;
    for (const match of [broken, { where: broken }]) expect(() => findAncestor(inside, match)).to.throw(TypeError);
  });

  it('rejects anything else, even where there is no controller to try it on', () => {
    define();
    const element = mount('<p></p>').element;
    const both = { instanceOf: Date, where: Boolean };
    for (const match of [
      undefined,
      null,
      1,
      {},
      { instanceOf: undefined },
      { instanceOf: () => {} },
      { where: 'a' },
      both,
    ]) {
      expect(() => findAncestor(element, match)).to.throw(/^\[kin:badmatch\] <p.*instanceOf/);
    }
  });
});
