import angular from 'angular';
import { asChild, asParent } from 'angular-kin';
import { createController, mount } from 'angular-kin/testing';
import { expect } from 'chai';
import { service } from '../../support/app';
import { bindings, defineFamily, ids, Item, List, log, logged } from '../../support/family';

const ONE = '<my-list><my-item id="a" ng-if="!off"></my-item></my-list>';
const handshakes = () => logged(/added|removed|joined|left/);

describe('the handshake', () => {
  it('tells the parent and then the child, with bindings set, both ways', () => {
    defineFamily();
    const view = mount(ONE);
    const item = view.controller('myItem');
    expect(item.parent).to.equal(view.controller('myList'));
    view.update({ off: true });
    view.destroy();
    expect(handshakes()).to.eql(['added a', 'a joined', 'removed a', 'a left']);
    expect(item.parent).to.equal(null);
  });

  it('needs no super in lifecycle hooks, and has the parent known in $onInit', () => {
    class Own extends Item {
      $onInit() {
        log.push(`init ${this.parent instanceof List}`);
      }
      $postLink() {
        log.push('link');
      }
      $onDestroy() {
        log.push('destroy');
      }
    }
    defineFamily({ myItem: { controller: Own, bindings } });
    mount(ONE).update({ off: true });
    expect(logged(/^(?!changed|ready)/)).to.eql([
      'init true',
      'added a',
      'a joined',
      'link',
      'destroy',
      'removed a',
      'a left',
    ]);
  });

  it("passes on what a controller's own $onInit returns, on either side", () => {
    const loading = (Base) =>
      class extends Base {
        $onInit() {
          return this.$scope.promise;
        }
      };
    defineFamily({ myList: { controller: loading(List) }, myItem: { controller: loading(Item) } });
    for (const name of ['myList', 'myItem']) {
      const promise = service('$q').resolve();
      const controller = createController(name, { scope: { promise }, init: false });
      expect([controller.$onInit(), controller.$onInit()]).to.have.ordered.members([promise, promise]);
    }
  });

  it('joins even if a class field replaces $onInit', () => {
    class Field extends Item {
      $onInit = () => log.push('init');
    }
    defineFamily({ myItem: { controller: Field, bindings } });
    mount(ONE);
    expect(log).to.eql(['init', 'added a', 'a joined', 'changed a', 'ready a']);
  });

  it('serves ES5 functions and ng-controller, whose $onInit may chain to the last', () => {
    function Page($scope, $element) {
      asParent(this, $scope, $element);
      this.childAdded = (child) => log.push(`added ${child.id}`);
    }
    function Part($scope, $element) {
      asChild(this, $scope, $element);
      const earlier = this.$onInit;
      this.$onInit = function () {
        this.id = 'part';
        earlier.call(this);
      };
    }
    Page.$inject = Part.$inject = ['$scope', '$element'];
    defineFamily({}, ['$controllerProvider', (provider) => provider.register({ Page, Part })]);
    const view = mount(
      '<div ng-controller="Page as page"><p ng-controller="Part" ng-if="!off"></p>{{page.children.length}}</div>',
    );
    expect([view.element.text(), ...log]).to.eql(['1', 'added part']);
    view.update({ off: true });
    expect(view.element.text()).to.equal('0');
  });

  it('leaves once when its element is removed before its scope', () => {
    defineFamily();
    const view = mount(ONE);
    angular.element(view.find('my-item')).remove();
    expect(logged(/left/)).to.eql(['a left']);
    view.update({ off: true });
    expect(handshakes()).to.have.length(4);
  });

  it('leaves when its element is detached behind AngularJS, and rejoins if that comes back', () => {
    defineFamily();
    const view = mount(ONE);
    const element = view.find('my-item');
    element.remove();
    expect(ids(view.controller())).to.equal('');
    view.update();
    view.element[0].appendChild(element);
    view.update();
    expect(handshakes()).to.eql(['added a', 'a joined', 'removed a', 'a left', 'added a', 'a joined']);
  });

  it('ignores a second register and a stranger, and moves a child between parents', () => {
    defineFamily();
    const view = mount('<div><my-list><my-item id="a"></my-item></my-list><my-list></my-list></div>');
    const [first, second] = view.controllers('myList');
    const item = view.controller('myItem');
    first.register(item);
    for (const stranger of [item, {}, null, undefined, 'a']) second.unregister(stranger);
    expect(handshakes()).to.have.length(2);
    second.register(item);
    expect([ids(first), ids(second)]).to.eql(['', 'a']);
    second.unregister(item);
    second.unregister(item);
    expect(logged(/left/)).to.have.length(2);
    expect(() => first.register({})).to.throw(/\[kin:notchild\] <my-list/);
  });

  it('is offered as emitters, after the hooks', () => {
    defineFamily();
    const listen = (events, name) => {
      events.added.on(() => log.push(`${name} event added`));
      events.removed.on(() => log.push(`${name} event removed`));
    };
    const view = mount(ONE, { beforeChildren: { myList: (list) => listen(list.childEvents, 'list') } });
    const item = view.controller('myItem');
    listen(item.parentEvents, 'item');
    view.controller().unregister(item);
    view.controller().register(item);
    expect(logged(/event/)).to.eql([
      'list event added',
      'list event removed',
      'item event removed',
      'list event added',
      'item event added',
    ]);
  });

  it('shows each side only the facade of the other', () => {
    const withFacade = (Base, id) =>
      class extends Base {
        facade = { id };
      };
    defineFamily({
      myList: { controller: withFacade(List, 'outer') },
      myItem: { controller: withFacade(Item, 'inner'), require: { parent: '^^myList' } },
    });
    const view = mount(ONE);
    const [list, item] = [view.controller('myList'), view.controller('myItem')];
    expect(list.children[0]).to.equal(item.facade);
    expect(item.parent).to.equal(list.facade);
    list.unregister(item.facade);
    expect(logged(/inner/)).to.include.members(['added inner', 'removed inner']);
  });

  for (const require of [undefined, { parent: '^^myInner' }]) {
    it(`waits for a parent that transcludes in its constructor, ${require ? 'with' : 'without'} require`, () => {
      class Eager extends List {
        static $inject = ['$scope', '$element', '$transclude'];
        constructor($scope, $element, $transclude) {
          super($scope, $element);
          $transclude((clone) => $element.append(clone));
        }
        childAdded() {
          log.push(`added to ${this.id}`);
        }
      }
      defineFamily({
        myInner: { controller: Eager, bindings, transclude: true },
        myItem: { controller: Item, bindings, require },
      });
      mount('<my-list><my-inner id="inner"><my-item id="a"></my-item></my-inner></my-list>');
      expect(handshakes()).to.eql(['added to inner', 'a joined']);
    });
  }

  it('joins when markup is linked first and attached before the digest', () => {
    defineFamily();
    const view = mount('<my-list></my-list>');
    view.element.append(service('$compile')('<my-item id="a"></my-item>')(view.scope));
    view.update();
    expect(ids(view.controller())).to.equal('a');
  });

  it('never joins when its scope is destroyed while its template loads', () => {
    defineFamily({ myItem: { controller: Item, bindings, templateUrl: 'slow.html' } });
    service('$httpBackend').expectGET('slow.html').respond('');
    mount(ONE).update({ off: true });
    service('$httpBackend').flush();
    expect(log).to.eql([]);
  });
});
