import { asParent, ChildDirective } from 'angular-kin';
import { mount } from 'angular-kin/testing';
import { expect } from 'chai';
import { logErrors } from '../../support/app';
import { bindings, defineFamily, ids, Item, List, log, logged } from '../../support/family';

class Picky extends List {
  acceptsChild(child) {
    return child.id === this.id;
  }
}

/** Mounts `content` in a parent that accepts only the child "b", in one that accepts any. */
function nest(content, definitions) {
  defineFamily({ myPicky: { controller: Picky, bindings }, ...definitions });
  const view = mount(`<my-list><my-picky id="b" kin-name="picky">${content}</my-picky></my-list>`);
  return { view, families: () => [ids(view.controller('myList')), ids(view.controller('myPicky'))] };
}
const A = '<my-item id="a"></my-item>';
const B = '<my-item id="b"></my-item>';

describe('acceptsChild', () => {
  it('sends a child further up, by the bindings of both, and with no handshake', () => {
    expect(nest(A + B).families()).to.eql(['a', 'b']);
    expect(logged(/added|removed|left/)).to.eql(['added a', 'added b']);
  });

  it("is settled by the child's $onInit", () => {
    class Curious extends Item {
      $onInit() {
        log.push(`init ${this.parent instanceof Picky}`);
      }
    }
    nest(A + B, { myItem: { controller: Curious, bindings } });
    expect(logged(/init/)).to.eql(['init false', 'init true']);
  });

  it("is shown the child's facade", () => {
    class Masked extends Item {
      facade = { id: 'b' };
    }
    expect(nest(A, { myItem: { controller: Masked, bindings } }).families()).to.eql(['', 'b']);
  });

  it('serves asParent, and takes any falsy answer as no', () => {
    function Plain($scope, $element) {
      asParent(this, $scope, $element);
      this.acceptsChild = (child) => child.id.match(/b/);
    }
    const { families } = nest(A + B, { myPicky: { controller: ['$scope', '$element', Plain] } });
    expect(families()).to.eql(['a', 'b']);
  });

  class Typed extends Item {
    static parentType = Picky;
  }
  class ItemDirective extends ChildDirective {
    controller = Item;
    parent = 'myPicky';
    bindToController = bindings;
  }
  for (const [how, myItem, attribute = ''] of [
    ['require', { controller: Item, bindings, require: { parent: '^^myPicky' } }],
    ['parentType', { controller: Typed, bindings }],
    ['ChildDirective', ItemDirective.factory()],
    ['kin-parent', { controller: Item, bindings }, 'kin-parent="picky"'],
  ]) {
    it(`is not asked about a child that names its parent by ${how}`, () => {
      expect(nest(`<my-item id="a" ${attribute}></my-item>`, { myItem }).families()).to.eql(['', 'a']);
    });
  }

  it('is not asked by register', () => {
    const { view, families } = nest(A);
    view.controller('myPicky').register(view.controller('myItem'));
    expect(families()).to.eql(['', 'a']);
  });

  it('says no if it throws, which is reported', () => {
    const errors = logErrors();
    class Broken extends List {
      acceptsChild() {
        throw new Error('broken');
      }
    }
    expect(nest(A, { myPicky: { controller: Broken } }).families()).to.eql(['a', '']);
    expect(errors).to.eql(['broken']);
  });

  it('is blamed when no other parent is left', () => {
    const errors = logErrors();
    defineFamily({ myPicky: { controller: Picky, bindings } });
    mount(`<my-picky id="b">${A}</my-picky>`);
    expect(errors.join()).to.match(/^\[kin:noparent\] <my-item.*<my-picky id="b".*does not accept it/);
  });

  it('waits for the bindings of a parent that transcludes in its constructor', () => {
    class Eager extends Picky {
      static $inject = ['$scope', '$element', '$transclude'];
      constructor($scope, $element, $transclude) {
        super($scope, $element);
        $transclude((clone) => $element.append(clone));
      }
    }
    expect(nest(A + B, { myPicky: { controller: Eager, bindings, transclude: true } }).families()).to.eql(['a', 'b']);
  });
});
