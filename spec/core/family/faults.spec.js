import angular from 'angular';
import kinModule from 'angular-kin';
import { mount } from 'angular-kin/testing';
import { expect } from 'chai';
import { logErrors, service } from '../../support/app';
import { bindings, defineFamily, ids, Item, List, log, logged, REPEATED } from '../../support/family';

const throwing = (Base, hook) =>
  class extends Base {
    [hook](...args) {
      super[hook]?.(...args);
      throw new Error(hook);
    }
  };

describe('a hook that throws', () => {
  const expected = 'added 1,1 joined,added 2,2 joined,changed 1 2,ready 1 2,removed 1,1 left,changed 2';
  for (const [hook, times] of Object.entries({
    childAdded: 2,
    childRemoved: 1,
    childrenChanged: 2,
    childrenReady: 1,
    addedToParent: 2,
    removedFromParent: 1,
    $onInit: 3,
  })) {
    it(`in ${hook} is reported, and stops nothing`, () => {
      const errors = logErrors();
      defineFamily({
        myList: { controller: throwing(List, hook) },
        myItem: { controller: throwing(Item, hook), bindings },
      });
      mount(REPEATED, { scope: { ids: [1, 2] } }).update({ ids: [2] });
      expect(log.join()).to.equal(expected);
      expect(errors).to.eql(Array(times).fill(hook));
    });
  }

  it('lets the other side finish when $exceptionHandler throws too', () => {
    defineFamily({ myList: { controller: throwing(List, 'childRemoved') } });
    const view = mount(REPEATED, { scope: { ids: [1] } });
    expect(() => view.controller().unregister(view.controller('myItem'))).to.throw('childRemoved');
    expect(logged(/left/)).to.eql(['1 left']);
  });
});

describe('a hook that changes the family', () => {
  it('may turn a child away, which still hears of its join before its leave', () => {
    class Picky extends List {
      childAdded(child) {
        if (child.id === '2') this.unregister(child);
      }
    }
    defineFamily({ myList: { controller: Picky } });
    const view = mount(REPEATED, { scope: { ids: [1, 2, 3] } });
    expect(ids(view.controller())).to.equal('1 3');
    expect(logged(/^2/)).to.eql(['2 joined', '2 left']);
  });

  it('may add a child from childrenChanged, in the same digest', () => {
    const list = [1];
    class Growing extends List {
      childrenChanged() {
        super.childrenChanged();
        if (list.length < 2) list.push(2);
      }
    }
    defineFamily({ myList: { controller: Growing } });
    mount(REPEATED, { scope: { ids: list } });
    expect(logged(/changed/)).to.eql(['changed 1', 'changed 1 2']);
  });

  it('may remove the parent itself', () => {
    class Fragile extends List {
      childRemoved() {
        this.$element.remove();
      }
    }
    defineFamily({ myList: { controller: Fragile } });
    mount(REPEATED, { scope: { ids: [1, 2] } }).update({ ids: [2] });
    expect(logged(/left/)).to.have.members(['1 left', '2 left']);
    expect(logged(/changed/)).to.have.length(1);
  });
});

describe('two apps on one page', () => {
  it('keep their own families and errors, under strictDi and with prefixed markup', () => {
    const apps = ['a', 'b'].map((id) => {
      const errors = [];
      const element = angular.element(
        `<div><x-my-list><data-my-item data-id="${id}"></data-my-item></x-my-list></div>`,
      );
      angular
        .module(`app-${id}`, [kinModule])
        .value('$exceptionHandler', (error) => errors.push(error.message))
        .component('myList', { controller: id === 'a' ? throwing(List, 'childrenReady') : List })
        .component('myItem', { controller: Item, bindings });
      angular
        .bootstrap(element, [`app-${id}`], { strictDi: true })
        .get('$rootScope')
        .$destroy();
      element.remove();
      return errors;
    });
    expect(apps).to.eql([['childrenReady'], []]);
    expect(logged(/ready/)).to.eql(['ready a', 'ready b']);
  });
});

describe('misuse', () => {
  const errorFor = (markup, extra) => {
    const errors = logErrors();
    defineFamily({ bareItem: () => ({ controller: Item }), ...extra });
    const view = mount(markup);
    expect(errors).to.have.length(1);
    return Object.assign(new String(errors[0]), { view });
  };

  it('with no parent names the element and the fix', () => {
    const error = errorFor('<my-item id="a"></my-item>');
    expect(error).to.match(/^\[kin:noparent\] <my-item id="a".*Put it inside one/);
    expect(error.view.controller().parent).to.equal(null);
  });

  it('says so when the parent is a sibling', () => {
    expect(errorFor('<div><my-item></my-item><my-list></my-list></div>')).to.match(/noparent.*sibling/);
  });

  it('says so when the parent is on the same element', () => {
    expect(errorFor('<my-list bare-item></my-list>')).to.match(/noparent.*same element/);
  });

  it('says so when the element is not attached', () => {
    defineFamily();
    const scope = service('$rootScope');
    const element = service('$compile')('<my-item></my-item>')(scope);
    expect(() => scope.$digest()).to.throw(/noparent.*not attached/);
    element.remove();
  });

  it('names a parent that is no ParentController', () => {
    const extra = { myPlain: {}, myItem: { controller: Item, require: { parent: '^^myPlain' } } };
    expect(errorFor('<my-plain><my-item></my-item></my-plain>', extra)).to.match(
      /^\[kin:notparent\] <my-item.*<my-plain.*ParentController/,
    );
  });

  it('names a constructor that does not pass on $scope and $element', () => {
    class Forgetful extends List {
      constructor($scope, $element) {
        super($element, $scope);
      }
    }
    defineFamily({ myList: { controller: Forgetful } });
    expect(() => mount('<my-list></my-list>')).to.throw(/^\[kin:nosuper\] <my-list.*Forgetful/);
  });

  it('names the module that was left out', () => {
    angular.mock.module(['$compileProvider', (provider) => void provider.component('myList', { controller: List })]);
    expect(() => mount('<my-list></my-list>')).to.throw(/^\[kin:nomodule\] <my-list.*"kin"/);
  });
});
