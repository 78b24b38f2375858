import angular from 'angular';
import { emitter, refresh } from 'angular-kin';
import { assertNoLeaks, mount } from 'angular-kin/testing';
import { expect } from 'chai';
import { countDigests, countWatchers, flushDeferred, service, settled } from '../../support/app';
import { defineFamily, Item, List, log, logged, REPEATED } from '../../support/family';

describe('teardown', () => {
  const wrapped = `<div ng-repeat="_ in rows" ng-if="on">${REPEATED}</div>`;
  for (const [how, tearDown] of Object.entries({
    'ng-if': (view) => view.update({ on: false }),
    'ng-repeat': (view) => view.update({ rows: [] }),
    'a destroyed scope': (view) => view.scope.$destroy(),
    'a removed element': (view) => view.element.remove(),
    'an emptied ancestor': (view) => view.element.empty(),
  })) {
    it(`by ${how} tells each child once, and the parent nothing`, () => {
      defineFamily();
      const view = mount(wrapped, { scope: { rows: [0], on: true, ids: [1, 2] } });
      const list = view.controller('myList');
      log.length = 0;
      tearDown(view);
      view.update();
      expect(log).to.eql(['1 left', '2 left']);
      expect(list.children).to.eql([]);
    });
  }

  it("is quiet when a child's scope hears of it before the parent's", () => {
    defineFamily({ bareItem: () => ({ controller: Item }) });
    const view = mount('<div ng-if="!off"><my-list><p bare-item></p></my-list></div>');
    log.length = 0;
    view.update({ off: true });
    expect(log).to.eql(['undefined left']);
  });

  it('ends what a controller owns, when only its element is removed', () => {
    defineFamily();
    const view = mount(REPEATED, { scope: { ids: [1] } });
    const news = emitter();
    const item = view.controller('myItem');
    news.on(() => {}, item);
    angular.element(view.find('my-item')).remove();
    news.on(() => {}, item);
    expect(news.hasHandlers()).to.equal(false);
  });

  it('leaves no watcher or listener on a scope that outlives the element', () => {
    defineFamily({ bareItem: () => ({ controller: Item }), bareList: () => ({ controller: List }) });
    const { scope } = mount('<p></p>');
    assertNoLeaks(() => {
      const element = service('$compile')('<div bare-list><p bare-item></p></div>')(scope);
      scope.$digest();
      return { destroy: () => element.remove() };
    });
  });
});

describe("`parent` in a child's teardown", () => {
  class Leaving extends Item {
    $onInit() {
      this.$scope.$on('$destroy', () => this.note('scope'));
      this.$element.on('$destroy', () => this.note('element'));
    }
    $onDestroy() {
      this.note('hook');
    }
    note(what) {
      log.push(`${what} sees ${this.parent instanceof List}`);
    }
  }
  const markupOf = (child) =>
    `<div><div ng-repeat="_ in rows" ng-if="on"><my-list kin-name="list">
       <div ng-repeat="_ in items" ng-if="itemOn">${child}</div></my-list></div></div>`;
  const start = (markup) => {
    defineFamily({ myItem: { controller: Leaving }, bareItem: () => ({ controller: Leaving }) });
    return mount(markup, { scope: { rows: [0], on: true, items: [0], itemOn: true } });
  };
  const ALL = ['scope sees true', 'element sees true', 'hook sees true'];

  for (const [name, child] of Object.entries({ myItem: '<my-item></my-item>', bareItem: '<p bare-item></p>' })) {
    for (const [how, tearDown] of Object.entries({
      'both go by ng-if': (view) => view.update({ on: false }),
      'both go by ng-repeat': (view) => view.update({ rows: [] }),
      'both go by hand, the scope first': (view) => view.destroy(),
      'both go by hand, the element first': ({ element, scope }) => [element.remove(), scope.$destroy()],
      'it goes alone by ng-if': (view) => view.update({ itemOn: false }),
      'it goes alone by ng-repeat': (view) => view.update({ items: [] }),
    })) {
      it(`is there when ${how}, and null afterwards: ${child}`, () => {
        const view = start(markupOf(child));
        const item = view.controller(name);
        tearDown(view);
        expect(logged(/sees/)).to.have.members(ALL);
        view.update();
        expect(item.parent).to.equal(null);
      });
    }
  }

  it("is there for a named parent's child that goes in the same row", () => {
    const row = '<my-list kin-name="list"></my-list><my-item kin-parent="list"></my-item>';
    start(`<div><div ng-repeat="_ in rows">${row}</div></div>`).update({ rows: [] });
    expect(logged(/sees/)).to.have.members(ALL);
  });

  it('is null at once for a child that outlives its parent', () => {
    const view = start('<div><my-list kin-name="list"></my-list><my-item kin-parent="list"></my-item></div>');
    view.controller('myList').$scope.$destroy();
    expect(view.controller('myItem').parent).to.equal(null);
  });

  it("is null for the parent's hooks", () => {
    class Asking extends List {
      childRemoved(child) {
        log.push(`removed has ${child.parent}`);
      }
      childrenChanged(before) {
        for (const child of before) log.push(`changed has ${child.parent}`);
      }
    }
    defineFamily({ myList: { controller: Asking } });
    mount(REPEATED, { scope: { ids: [1] } }).update({ ids: [] });
    expect(logged(/has/)).to.eql(['removed has null', 'changed has null']);
  });

  it('starts no digest when both go by hand', () => {
    const view = start(markupOf('<my-item></my-item>'));
    flushDeferred();
    view.destroy();
    expect(service('$browser').deferredFns).to.eql([]);
  });
});

describe('the cost of a family', () => {
  for (const tag of ['my-item', 'my-branch']) {
    it(`is no watcher for each <${tag}>`, () => {
      defineFamily({ myIdle: {} });
      const added = (name) => {
        const view = mount(`<my-list><${name} ng-repeat="_ in ids"></${name}></my-list>`, {
          scope: { ids: [1, 2, 3] },
        });
        return countWatchers(view.scope);
      };
      expect(added(tag)).to.equal(added('my-idle'));
    });
  }

  it('is no digest for reads and unrelated changes', async () => {
    defineFamily();
    const view = mount(REPEATED, { scope: { ids: [1, 2] } });
    flushDeferred();
    const digests = countDigests();
    view.element.append('<p></p>');
    view.find('my-item').append('text');
    view.element[0].appendChild(view.findAll('my-item')[1]);
    await settled();
    expect(view.controller().children).to.have.length(2);
    flushDeferred();
    expect(digests.count).to.equal(0);
  });
});

describe('refresh', () => {
  it('makes one digest of many calls, is safe in a digest, and does nothing after the end', () => {
    defineFamily();
    const view = mount('<my-list></my-list>');
    const list = view.controller();
    const inner = view.scope.$new(true);
    flushDeferred();
    const digests = countDigests();
    for (const owner of [list, list, view.scope]) refresh(owner);
    flushDeferred();
    expect(digests.count).to.equal(1);
    view.scope.$apply(() => refresh(list));
    view.destroy();
    flushDeferred();
    for (const owner of [list, inner]) refresh(owner);
    flushDeferred();
    expect(digests.count).to.equal(2);
  });
});
