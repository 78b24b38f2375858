import angular from 'angular';
import { mount } from 'angular-kin/testing';
import { expect } from 'chai';
import { animate, flushDeferred, service, settled } from '../../support/app';
import { bindings, defineFamily, ids, Item, List, log, logged, REPEATED } from '../../support/family';

describe('children, in document order', () => {
  it('follows ng-if, ng-repeat, ng-switch and ng-include, through wrappers', () => {
    defineFamily();
    service('$templateCache').put('d.html', '<my-item id="d"></my-item>');
    const view = mount(
      `<my-list>
        <my-item id="a" ng-if="on"></my-item>
        <p ng-repeat="id in ids"><b><my-item id="{{id}}"></my-item></b></p>
        <div ng-switch="on"><my-item id="c" ng-switch-when="true"></my-item></div>
        <div ng-include="on && 'd.html'"></div>
        <my-item id="e"></my-item>
      </my-list>`,
      { scope: { ids: [1, 2] } },
    );
    expect(ids(view.controller())).to.equal('1 2 e');
    view.update({ on: true, ids: [2, 3, 1] });
    expect(ids(view.controller())).to.equal('a 2 3 1 c d e');
  });

  it('has a template that is right after the digest that only moved children', () => {
    defineFamily({
      myList: {
        controller: List,
        transclude: true,
        template: '<h1><i ng-repeat="child in $ctrl.children">{{child.id}}</i></h1><div ng-transclude></div>',
      },
    });
    const view = mount(REPEATED, { scope: { ids: [1, 2, 3] } });
    view.scope.ids.reverse();
    view.scope.$digest();
    expect(view.find('h1').textContent).to.equal('321');
  });

  it('is the same frozen array while nothing changes, and a new one after', () => {
    defineFamily();
    const view = mount(REPEATED, { scope: { ids: [1, 2] } });
    const before = view.controller().children;
    view.element.append('<p></p>');
    view.element[0].appendChild(view.findAll('my-item')[1]);
    view.update();
    expect(view.controller().children).to.equal(before).and.be.frozen;
    view.update({ ids: [2] });
    expect(before).to.have.length(2);
  });

  it('is right at once after a move by hand, and tells the parent without being asked', async () => {
    defineFamily();
    const view = mount('<my-list><p><my-item id="a"></my-item></p><p><my-item id="b"></my-item></p></my-list>');
    const [first, second] = view.findAll('p');
    second.appendChild(first);
    expect(ids(view.controller())).to.equal('b a');
    flushDeferred();
    second.before(first);
    await settled();
    flushDeferred();
    expect(logged(/changed/)).to.eql(['changed a b', 'changed b a', 'changed a b']);
  });

  it('hears of an $animate.move outside a digest, and of a move by hand after it', async () => {
    defineFamily();
    const view = mount(REPEATED, { scope: { ids: [1, 2] } });
    const [first, second] = view.findAll('my-item');
    service('$animate').move(angular.element(first), null, angular.element(second));
    await settled();
    flushDeferred();
    second.before(first);
    await settled();
    flushDeferred();
    expect(logged(/changed/)).to.eql(['changed 1 2', 'changed 2 1', 'changed 1 2']);
  });

  it('is right inside the hooks of each arrival and departure', () => {
    class Reader extends List {
      childAdded() {
        log.push(`saw ${ids(this)}`);
      }
      childRemoved() {
        this.childAdded();
      }
    }
    defineFamily({ myList: { controller: Reader } });
    const view = mount(REPEATED, { scope: { ids: [1, 2] } });
    view.update({ ids: [0, 2, 3] });
    expect(logged(/saw/)).to.eql(['saw 1', 'saw 1 2', 'saw 2', 'saw 0 2', 'saw 0 2 3']);
  });

  it('drops a child that ngAnimate is still seeing out', () => {
    const animation = animate();
    defineFamily();
    const view = mount(REPEATED.replace('ng-repeat', 'class="animated" ng-repeat'), { scope: { ids: [1, 2, 3] } });
    animation.start();
    view.update({ ids: [3, 1] });
    animation.frames();
    expect(view.findAll('my-item')).to.have.length(3);
    expect(ids(view.controller())).to.equal('3 1');
    animation.finish();
    expect(view.findAll('my-item')).to.have.length(2);
    expect(logged(/removed|left/)).to.eql(['removed 2', '2 left']);
  });

  it('follows the screen, not the markup, under multi-slot transclusion', () => {
    defineFamily({
      myList: {
        controller: List,
        transclude: { head: 'myHead' },
        template: '<div ng-transclude="head"></div><my-item id="own"></my-item><div ng-transclude></div>',
      },
    });
    const view = mount(
      '<my-list><my-item id="body"></my-item><my-head><my-item id="head"></my-item></my-head></my-list>',
    );
    expect(ids(view.controller())).to.equal('head own body');
  });

  it('works with replace: true, with and without templateUrl', () => {
    const replacing = (controller, template) => () => ({
      controller,
      scope: {},
      controllerAs: 'vm',
      bindToController: bindings,
      replace: true,
      ...template,
    });
    defineFamily({
      myList: replacing(List, { transclude: true, template: '<ul ng-transclude></ul>' }),
      myItem: replacing(Item, { templateUrl: 'li.html' }),
    });
    service('$templateCache').put('li.html', '<li></li>');
    const view = mount(REPEATED.replace('id="{{id}}"', 'ng-attr-id="{{id}}"'), { scope: { ids: [1, 2] } });
    view.update({ ids: [2, 3, 1] });
    expect(view.findAll('ul > li')).to.have.length(3);
    expect(ids(view.controller())).to.equal('2 3 1');
  });

  it('works when parent and child are comments, under transclude: "element"', () => {
    const stamping = (controller) => () => ({
      controller,
      controllerAs: 'vm',
      scope: true,
      bindToController: bindings,
      transclude: 'element',
      link: (_scope, element, _attrs, _controller, $transclude) => $transclude((clone) => element.after(clone)),
    });
    defineFamily({ myList: stamping(List), myItem: stamping(Item) });
    const view = mount('<div><my-list><p ng-repeat="id in ids"><my-item id="{{id}}"></my-item></p></my-list></div>', {
      scope: { ids: [1, 2, 3] },
    });
    view.update({ ids: [3, 1] });
    expect(ids(view.controller('myList'))).to.equal('3 1');
    log.length = 0;
    view.destroy();
    expect(logged(/removed|changed/)).to.eql([]);
  });

  it('keeps a child whose element is moved out of the parent', () => {
    defineFamily();
    const view = mount('<div><p></p><my-list><my-item id="a"></my-item><my-item id="b"></my-item></my-list></div>');
    view.find('p').appendChild(view.find('#b'));
    expect(ids(view.controller('myList'))).to.equal('b a');
    view.element.append(angular.element(view.find('p')));
    expect(ids(view.controller('myList'))).to.equal('a b');
  });
});
