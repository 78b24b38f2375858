import angular from 'angular';
import { asChild, asParent, BranchController, ChildController, emitter, ParentController } from 'angular-kin';
import { route, SelectionModel, sharedKey, state } from 'angular-kin';
import { mount } from 'angular-kin/testing';
import { expect } from 'chai';
import { define, service } from '../../support/app';
import { bindings, defineFamily, Item } from '../../support/family';

const $inject = ['$scope', '$element'];
const SHARED = sharedKey('shared', () => state(0));

class Plain {
  static $inject = $inject;
  constructor($scope, $element) {
    this.$scope = $scope;
    this.$element = $element;
    asParent(asChild(this, $scope, $element), $scope, $element);
  }
  get size() {
    return this.children.length;
  }
}

/** Each stands between a parent and a child. */
const KINDS = {
  'a parent': { controller: ParentController },
  'a child': { controller: ChildController },
  'a child with require': { controller: ChildController, require: { parent: '^^myList' } },
  'a branch': { controller: BranchController },
  'a class with asParent and asChild': { controller: Plain },
  'an object literal with asChild': {
    controller: [
      ...$inject,
      function ($scope, $element) {
        return asChild({ $onInit() {} }, $scope, $element);
      },
    ],
  },
  'a subclass that assigns its links': {
    controller: class extends BranchController {
      constructor($scope, $element) {
        super($scope, $element);
        Object.assign(this, { $scope, $element, parent: undefined });
      }
    },
  },
  'a subclass that declares its links as fields': {
    controller: class extends BranchController {
      $scope = this.$scope;
      $element = this.$element;
      parent;
    },
  },
  'a child that requires other controllers': {
    controller: class extends ChildController {
      $onInit() {
        this.shared = this.coordinator.get(SHARED);
      }
    },
    require: { list: '^^myList', coordinator: '^^kinCoordinator' },
  },
  'a parent that holds its child, and messages': {
    controller: class extends BranchController {
      save = route('save');
      saved = emitter();
      zoom = state(1);
      childAdded(child) {
        this.newest = child;
        this.save.respondWith(() => {}, child);
        this.saved.on(() => {}, this.$scope);
      }
    },
  },
  'a parent with a selection': {
    controller: class extends ParentController {
      selection = new SelectionModel({ items: () => this.children, required: true });
      childrenChanged() {
        this.selection.update();
      }
    },
  },
};

/** Reads every property of an object and of what it holds, inherited getters included. */
function readAll(object, visited = new Set()) {
  if (!angular.isObject(object) || visited.has(object)) return;
  visited.add(object);
  for (let holder = object; holder !== Object.prototype; holder = Object.getPrototypeOf(holder)) {
    for (const name of Object.getOwnPropertyNames(holder)) readAll(object[name], visited);
  }
}

for (const [kind, definition] of Object.entries(KINDS)) {
  describe(`as a plain object, ${kind}`, () => {
    let view, one, twin, other;
    beforeEach(() => {
      defineFamily({ myPart: { ...definition, bindings } });
      const part = (id, extra = '') => `<my-part id="${id}" ${extra}><my-item id="inner"></my-item></my-part>`;
      view = mount(
        `<my-list id="outer" kin-coordinator>${part('one', 'kin-ref="page.part"')}${part('one')}${part('other')}</my-list>`,
        { scope: { page: {} } },
      );
      [one, twin, other] = view.controllers('myPart');
    });

    it('is copied and merged, and the getters of the copy work', () => {
      for (const copy of [angular.copy(one), angular.merge({}, { one }).one]) {
        expect(copy).to.include({ id: 'one' }).and.not.have.any.keys('$scope', '$element', 'parent');
        readAll(copy);
      }
    });

    it('is compared by its own values', () => {
      const verdicts = [angular.copy(one), twin, other].map((each) => angular.equals(one, each));
      expect(verdicts).to.eql([true, true, false]);
    });

    it('is watched deeply', () => {
      const heard = [];
      view.scope.$watch('page', (page) => heard.push(page.part.id), true);
      view.update();
      one.id = 'renamed';
      view.update();
      view.update();
      expect(heard).to.eql(['one', 'renamed']);
    });

    it('is filtered by its own values', () => {
      const filter = (wanted) => service('$filter')('filter')([one, other], wanted);
      for (const wanted of ['other', { id: 'other' }]) expect(filter(wanted)).to.have.ordered.members([other]);
      if (!one.list) expect(filter('outer')).to.eql([]);
    });

    it('is printed', () => {
      for (const print of [JSON.stringify, angular.toJson, service('$filter')('json')]) {
        expect(JSON.parse(print(one)).id).to.equal('one');
        expect(print(one)).not.to.match(/\$scope|\$element|\$kin|"parent"/i);
      }
    });
  });
}

describe('as a plain object, a controller', () => {
  it('still has $scope, $element and parent to read and assign', () => {
    defineFamily();
    const view = mount('<my-list><my-item id="a"></my-item></my-list>');
    const item = view.controller('myItem');
    expect([item.$scope.$ctrl, item.$element[0], item.parent]).to.have.ordered.members([
      item,
      view.find('my-item'),
      view.controller('myList'),
    ]);
    Object.assign(item, { $scope: 1, $element: 2, parent: 3 });
    expect([item.$scope, item.$element, item.parent, Object.keys(item)]).to.eql([1, 2, 3, ['id']]);
  });

  it('has a copy that is in no family', () => {
    defineFamily();
    const view = mount('<my-list><my-item id="a"></my-item></my-list>');
    const [list, item] = [view.controller('myList'), view.controller('myItem')];
    const copy = angular.copy(list);
    expect(angular.copy(list.children)[0]).to.be.instanceOf(Item);
    expect(copy.children).to.eql([]);
    expect(() => copy.register(item)).to.throw('[kin:notparent]');
    expect(() => list.register(angular.copy(item))).to.throw('[kin:notchild]');
    copy.unregister(item);
    expect(item.parent).to.equal(list);
  });

  it('of kin-coordinator shows nothing of what it shares', () => {
    define();
    const coordinator = mount('<p kin-coordinator></p>').controller('kinCoordinator');
    coordinator.get(SHARED);
    expect(JSON.stringify(coordinator)).to.equal('{}');
    expect(angular.copy(coordinator).get(SHARED)).to.equal(coordinator.get(SHARED));
  });
});
