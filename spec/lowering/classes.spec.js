// The library is shipped as ES5. These are the ways in which that could show.
import angular from 'angular';
import * as kin from 'angular-kin';
import { expect } from 'chai';
import { define, service } from '../support/app';

const { BranchController, ChildController, ParentController } = kin;

function link(markup) {
  const scope = service('$rootScope').$new();
  const element = service('$compile')(markup)(scope);
  scope.$digest();
  return element;
}

/** Each way in which a toolchain extends a class. */
const SUBCLASSES = {
  'a native class': (Base) => class extends Base {},
  'ES5 that calls the constructor': (Base) => {
    function Subclass() {
      Base.apply(this, arguments);
    }
    Subclass.prototype = Object.create(Base.prototype);
    Subclass.$inject = Base.$inject;
    return Subclass;
  },
  'ES5 that inherits the statics': (Base) => {
    function Subclass() {
      return Base.apply(this, arguments) || this;
    }
    Subclass.prototype = Object.create(Base.prototype, { constructor: { value: Subclass } });
    return Object.setPrototypeOf(Subclass, Base);
  },
};

describe('the classes, as shipped', () => {
  for (const [kind, extend] of Object.entries(SUBCLASSES)) {
    it(`make a family when extended by ${kind}`, () => {
      const [List, Group, Item] = [ParentController, BranchController, ChildController].map(extend);
      define({
        myList: { controller: List },
        myGroup: { controller: Group, require: { parent: '^^myList' } },
        myItem: { controller: Item, require: { parent: '^^myGroup' } },
      });
      const list = link('<my-list><my-group><my-item></my-item></my-group></my-list>').controller('myList');
      const [group] = list.children;
      expect(list).to.be.instanceOf(List);
      expect(group).to.be.instanceOf(Group);
      expect(group.parent).to.equal(list);
      expect(group.children[0]).to.be.instanceOf(Item);
    });

    it(`make a selection when extended by ${kind}`, () => {
      const selection = new (extend(kin.SelectionModel))({ items: () => ['a', 'b'] });
      selection.select('b');
      expect(selection.selected).to.eql(['b']);
    });

    it(`make a definition when extended by ${kind}`, () => {
      expect(new (extend(kin.ChildDirective))()).to.include({ controllerAs: '$ctrl', optional: false });
    });
  }

  it('can be extended by a native class after an ES5 one has been a controller', () => {
    const Middle = SUBCLASSES['ES5 that inherits the statics'](ParentController);
    class Native extends Middle {}
    define({
      myBase: { controller: ParentController },
      myMiddle: { controller: Middle },
      myNative: { controller: Native },
    });
    link('<my-base><my-middle></my-middle></my-base>');
    expect(link('<my-native></my-native>').controller('myNative')).to.be.instanceOf(Native);
  });

  it('keep their names', () => {
    const classes = Object.keys(kin).filter((name) => /^[A-Z]/.test(name) && angular.isFunction(kin[name]));
    expect(classes).to.include('ParentController');
    expect(classes.map((name) => kin[name].name)).to.eql(classes);
  });

  it('keep methods and accessors out of a for-in loop', () => {
    const keys = [];
    for (const key in BranchController.prototype) keys.push(key);
    expect(keys).to.eql([]);
  });
});
