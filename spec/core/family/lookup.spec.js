import { ChildDirective, findAncestor, findAncestors, ParentDirective } from 'angular-kin';
import { definitionOf, mount } from 'angular-kin/testing';
import { expect } from 'chai';
import { define, logErrors } from '../../support/app';
import { bindings, Branch, defineFamily, ids, Item, List } from '../../support/family';

describe("a child's parent", () => {
  const nested = (attributes = '') =>
    `<div><my-list id="named" kin-name="far"></my-list>
     <my-list id="list"><my-branch id="branch"><my-item ${attributes}></my-item></my-branch></my-list></div>`;
  const parentOf = (myItem, attributes) => {
    defineFamily({ myItem, myOther: {} });
    return mount(nested(attributes)).controller('myItem').parent?.id ?? null;
  };
  class Typed extends Item {
    static parentType = List;
  }

  it('is the nearest parent of any kind', () => expect(parentOf({ controller: Item })).to.equal('branch'));
  it('is, before that, the nearest of its parentType', () => expect(parentOf({ controller: Typed })).to.equal('list'));

  it('is, before that, what require bound', () => {
    expect(parentOf({ controller: Typed, require: { parent: '^^myBranch' } })).to.equal('branch');
  });

  it('is, before that, the one that kin-parent names', () => {
    expect(parentOf({ controller: Typed, require: { parent: '^^myBranch' } }, 'kin-parent="far"')).to.equal('named');
  });

  it('is none when an optional require finds none', () => {
    expect(parentOf({ controller: Item, require: { parent: '?^^myOther' } })).to.equal(null);
  });

  it('is never of another type than parentType, which may be optional', () => {
    class Choosy extends Item {
      static parentType = class {};
      static parentOptional = true;
    }
    expect(parentOf({ controller: Choosy })).to.equal(null);
  });

  it('is null for the root of a tree', () => {
    defineFamily();
    const view = mount('<my-branch id="a"><my-branch id="b"><my-branch id="c"></my-branch></my-branch></my-branch>');
    expect(view.controllers('myBranch').map((branch) => [branch.parent?.id, ids(branch)])).to.eql([
      [undefined, 'b'],
      ['a', 'c'],
      ['b', ''],
    ]);
  });
});

describe('findAncestor', () => {
  let view;
  beforeEach(() => {
    defineFamily();
    view = mount(
      '<form name="f"><my-branch id="a"><my-branch id="b"><my-branch id="c"></my-branch></my-branch></my-branch></form>',
    );
  });

  it('finds by name, class or predicate, strictly above, nearest first', () => {
    const from = view.find('#c');
    for (const match of [
      'myBranch',
      'my-branch',
      Branch,
      (controller) => controller.id,
      function (controller) {
        return controller.id;
      },
    ]) {
      expect(findAncestors(from, match).map(({ id }) => id)).to.eql(['b', 'a']);
      expect(findAncestor(from, match).id).to.equal('b');
    }
  });

  it("finds controllers that are not this library's, and gives null for none", () => {
    expect(findAncestor(view.element.children(), 'form')).to.equal(view.scope.f);
    expect(findAncestor(view.find('#c'), definitionOf('form').controller)).to.equal(view.scope.f);
    expect(findAncestor(view.element, 'form')).to.equal(null);
  });

  it('never calls an ES5 constructor as if it were a predicate', () => {
    let calls = 0;
    const constructors = [
      function () {
        calls++;
      },
      function () {
        this.calls = calls++;
        return this;
      },
      function PageController() {
        return ++calls;
      },
      List,
    ];
    for (const match of constructors) expect(findAncestor(view.find('#c'), match)).to.equal(null);
    expect(calls).to.equal(0);
  });
});

describe('ParentDirective and ChildDirective', () => {
  class ListDirective extends ParentDirective {
    controller = List;
  }
  class ItemDirective extends ChildDirective {
    static $inject = ['$filter'];
    controller = Item;
    parent = 'my-list';
    bindToController = bindings;
    constructor($filter) {
      super();
      this.shout = $filter('uppercase');
    }
    link(_scope, element, attrs) {
      element.text(this.shout(attrs.id));
    }
  }
  class LoneDirective extends ItemDirective {
    optional = true;
  }
  const defineAll = () =>
    define({ myList: ListDirective.factory(), myItem: ItemDirective.factory(), myLone: LoneDirective.factory() });

  it('supply the require, the binding and the factory', () => {
    defineAll();
    const view = mount('<div my-list><my-item id="a"></my-item><p my-lone id="b"></p></div>');
    expect([ids(view.controller()), view.element.text()]).to.eql(['a b', 'AB']);
  });

  it('allow an optional parent, and explain a missing one', () => {
    const errors = logErrors();
    defineAll();
    const view = mount('<div><my-list></my-list><my-item id="a"></my-item><my-lone></my-lone></div>');
    expect(view.controller('myLone').parent).to.equal(null);
    expect(errors).to.have.length(1);
    expect(errors[0]).to.match(/^\[kin:noparent\] <my-item.*"myList".*sibling/);
  });

  it('reject a child that names no parent', () => {
    class Vague extends ChildDirective {
      controller = Item;
    }
    define({ myItem: Vague.factory() });
    expect(() => definitionOf('myItem')).to.throw(/\[kin:nodirective\] Vague.*parent/);
  });
});
