import angular from 'angular';
import { emitter, refresh } from 'angular-kin';
import { assertNoLeaks, mount } from 'angular-kin/testing';
import { expect } from 'chai';
import { countDigests, countWatchers, flushDeferred, service, settled } from '../support/app';
import { defineFamily, Item, List, log, REPEATED } from '../support/family';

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
