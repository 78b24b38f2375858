import { asChild, asParent } from 'angular-kin';
import { mount } from 'angular-kin/testing';
import { expect } from 'chai';
import { logErrors } from '../../support/app';
import { Branch, defineFamily, ids, Item, List, logged } from '../../support/family';

const LOCALS = ['$scope', '$element'];
const clashOver = (name) => new RegExp(`^\\[kin:clash\\] <.*"${name}".*childList`);

describe('a binding named parent', () => {
  function Plain($scope, $element) {
    asChild(this, $scope, $element);
  }
  const MARKUP = '<my-list><my-item ng-if="!off" parent="page.mother" mother="page.mother"></my-item></my-list>';

  for (const [how, myItem] of Object.entries({
    '=': { controller: Item, bindings: { parent: '=' } },
    '=? with another attribute': { controller: Item, bindings: { parent: '=?mother' } },
    '<': { controller: Item, bindings: { parent: '<' } },
    'a function': { controller: [...LOCALS, Plain], bindings: { parent: '=' } },
    'scope and bindToController': () => ({ controller: Item, scope: { parent: '=' }, bindToController: true }),
    'a scope that is the child': () => ({
      scope: { parent: '=' },
      link: (scope, element) => void asChild(scope, scope, element),
    }),
  })) {
    for (const mother of [{ name: 'Ada' }, null, undefined]) {
      it(`is a clash that leaves ${JSON.stringify(mother)} in the model, and the child in the family: ${how}`, () => {
        const errors = logErrors();
        defineFamily({ myItem });
        const view = mount(MARKUP, { scope: { page: { mother } } });
        const [child] = view.controller('myList').children;
        view.controller('myList').unregister(child);
        view.update();
        expect(child.parent).to.equal(mother);
        view.update({ off: true });
        expect(view.scope.page.mother).to.equal(mother);
        expect(errors).to.have.length(1);
        expect(errors[0]).to.match(clashOver('parent'));
      });
    }
  }

  for (const binding of ['@', '&']) {
    it(`is a clash as ${binding}`, () => {
      defineFamily({ myItem: { controller: Item, bindings: { parent: binding } } });
      expect(() => mount(MARKUP)).to.throw(clashOver('parent'));
    });
  }

  it('is none while it is optional and unused', () => {
    defineFamily({ myItem: { controller: Item, bindings: { parent: '=?' } } });
    const view = mount('<my-list><my-item></my-item></my-list>');
    expect(view.controller('myItem').parent).to.equal(view.controller('myList'));
  });

  it('may hand over the parent itself', () => {
    defineFamily({ myItem: { controller: Item, bindings: { id: '@', parent: '=' } } });
    const view = mount('<div><my-list kin-ref="list"></my-list><my-item id="a" parent="list"></my-item></div>');
    const list = view.controller('myList');
    expect(ids(list)).to.equal('a');
    list.unregister(list.children[0]);
    view.update();
    expect(view.scope.list).to.equal(list);
  });
});

describe('asParent and asChild', () => {
  const start = (controller, errors = logErrors()) => {
    defineFamily({ myOwn: { controller: [...LOCALS, controller] } });
    return { errors, own: mount('<my-list><my-own><my-item id="a"></my-item></my-own></my-list>').controller('myOwn') };
  };
  /** A branch that has `value` under `name`, in each way that a controller can. */
  const WAYS = {
    'set before': (name, value) =>
      function ($scope, $element) {
        this[name] = value;
        asParent(asChild(this, $scope, $element), $scope, $element);
      },
    'set after': (name, value) =>
      function ($scope, $element) {
        asParent(asChild(this, $scope, $element), $scope, $element);
        this[name] = value;
      },
    inherited(name, value) {
      function Own($scope, $element) {
        asParent(asChild(this, $scope, $element), $scope, $element);
      }
      Own.prototype[name] = value;
      return Own;
    },
  };

  for (const [way, controllerWith] of Object.entries(WAYS)) {
    for (const name of ['register', 'unregister']) {
      it(`leave a controller its own ${name}, ${way}`, () => {
        const { own, errors } = start(controllerWith(name, () => 'mine'));
        expect([own[name](), ids(own), errors]).to.eql(['mine', 'a', []]);
      });
    }

    for (const name of ['children', 'childEvents', 'parentEvents']) {
      it(`name the clash with its own ${name}, ${way}`, () => {
        const { own, errors } = start(controllerWith(name, []));
        expect([ids(own), errors.length]).to.eql(['a', 1]);
        expect(errors[0]).to.match(clashOver(name));
      });
    }

    it(`take a field that is only declared, ${way}`, () => {
      const { own, errors } = start(controllerWith('children', undefined));
      expect([ids(own), errors]).to.eql(['a', []]);
    });
  }

  it('find no clash with themselves, or with a base class', () => {
    class Twice extends Branch {
      constructor($scope, $element) {
        super($scope, $element);
        asChild(asParent(this, $scope, $element), $scope, $element);
      }
    }
    function Again($scope, $element) {
      asParent(asParent(this, $scope, $element), $scope, $element);
    }
    defineFamily({ myBranch: { controller: Twice }, myList: { controller: [...LOCALS, Again] } });
    expect(mount('<my-list><my-branch></my-branch></my-list>').controller().children).to.have.length(1);
  });

  it('name the clash with a binding named children, on a base class too', () => {
    defineFamily({ myList: { controller: List, bindings: { children: '<' } } });
    expect(() => mount('<my-list children="[1]"></my-list>')).to.throw(/^\[kin:clash\].*"children".*childList/);
  });

  describe('on a scope', () => {
    const role = (as, scope) => () => ({ scope, link: ($scope, element) => void as($scope, $scope, element) });
    const LATE = '<my-list><div outer><p ng-if="true" inner></p></div></my-list>';

    for (const outer of [asChild, asParent]) {
      for (const inner of [asChild, asParent]) {
        it(`name the clash of ${inner.name} with the ${outer.name} that it inherits`, () => {
          defineFamily({ outer: role(outer, true), inner: role(inner, true) });
          expect(() => mount(LATE)).to.throw(/^\[kin:clash\] <p.*inherits.*childList/);
        });
      }
    }

    it('work if it is isolate', () => {
      defineFamily({ outer: role(asChild, true), inner: role(asChild, {}) });
      expect(mount(LATE).controller('myList').children).to.have.length(2);
    });

    it('end only its own role, if the scope above takes one later', () => {
      defineFamily({ outer: role(asChild, true), inner: role(asParent, true) });
      let inner;
      const view = mount('<my-list><div outer><p inner ng-init="keep(this)"></p></div></my-list>', {
        scope: { keep: (scope) => (inner = scope) },
      });
      inner.$destroy();
      expect([view.controller('myList').children.length, logged(/removed/)]).to.eql([1, []]);
    });
  });
});
