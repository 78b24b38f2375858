import angular from 'angular';
import { ChildDirective } from 'angular-kin';
import { assertNoLeaks, mount } from 'angular-kin/testing';
import { expect } from 'chai';
import { countDigests, countWatchers, flushDeferred, logErrors, service, settled } from '../../support/app';
import { bindings, Branch, defineFamily, ids, Item, List, log, logged } from '../../support/family';

class Optional extends Item {
  static parentOptional = true;
}
const optional = { controller: Optional, bindings };
const compile = (markup, scope) => service('$compile')(markup)(scope);

describe('a child that is attached after its first digest', () => {
  class ItemDirective extends ChildDirective {
    controller = Item;
    parent = 'myList';
    optional = true;
    bindToController = bindings;
  }
  class Typed extends Optional {
    static parentType = List;
  }
  for (const [how, myItem] of Object.entries({
    parentOptional: optional,
    parentType: { controller: Typed, bindings },
    'require ?^^': { controller: Item, bindings, require: { parent: '?^^myList' } },
    'require ^?': { controller: Item, bindings, require: { parent: '^?myList' } },
    ChildDirective: ItemDirective.factory(),
    'being a branch': { controller: Branch, bindings },
  })) {
    it(`joins by the next digest, if optional by ${how}`, () => {
      defineFamily({ myItem });
      const view = mount('<my-list></my-list>');
      const element = compile('<p><my-item id="a"></my-item></p>', view.scope);
      view.update();
      view.element.append(element);
      view.scope.$digest();
      expect(logged(/added|changed/)).to.eql(['added a', 'changed a']);
    });
  }

  it('joins after waiting elsewhere, in the document or out of it', async () => {
    defineFamily({ myItem: optional });
    const view = mount('<div><p><my-item id="a"></my-item></p><b></b><my-list></my-list></div>');
    const wrapper = view.find('p');
    for (const place of [view.find('b'), document.createElement('div'), view.find('my-list')]) {
      expect(log).to.eql([]);
      place.appendChild(wrapper);
      await settled();
      view.update();
    }
    expect(logged(/changed/)).to.eql(['changed a']);
  });

  it('joins a branch that has neither parent nor children', () => {
    defineFamily({ myItem: optional });
    const view = mount('<div><my-item id="a"></my-item><my-branch></my-branch></div>');
    view.find('my-branch').appendChild(view.find('my-item'));
    view.update();
    expect(log).to.eql(['a joined']);
  });

  it('joins though its parent was mandatory, after one error', () => {
    const errors = logErrors();
    defineFamily();
    const view = mount('<div><my-list></my-list></div>');
    const element = compile('<my-item id="a"></my-item>', view.scope);
    for (const place of [view.element[0], view.find('my-list')]) {
      view.update();
      place.appendChild(element[0]);
    }
    expect(ids(view.controller('myList'))).to.equal('a');
    expect(errors).to.have.length(1);
  });

  it('stays out once it has ended, or been unregistered', () => {
    defineFamily({ myItem: optional });
    const view = mount('<div><my-list><p><my-item id="a"></my-item></p></my-list></div>');
    const list = view.controller('myList');
    const scope = view.scope.$new();
    const element = compile('<my-item id="b"></my-item>', scope);
    view.update();
    scope.$destroy();
    list.unregister(view.controller('myItem'));
    view.find('my-list').append(element[0], view.find('my-item'));
    view.update();
    expect(ids(list)).to.equal('');
  });

  it('costs no watcher and no digest while it waits, and leaves nothing', async () => {
    defineFamily({ myItem: optional, myIdle: { bindings } });
    const watchersOf = (tag) => {
      const before = countWatchers();
      mount(`<div><my-list></my-list><${tag}></${tag}><p></p></div>`);
      return countWatchers() - before;
    };
    expect(watchersOf('my-item')).to.equal(watchersOf('my-idle'));
    assertNoLeaks(() => mount('<my-item></my-item>'));
    flushDeferred();
    const digests = countDigests();
    const item = document.querySelector('my-item');
    item.nextSibling.appendChild(item);
    await settled();
    flushDeferred();
    expect(digests.count).to.equal(0);
  });
});

describe('a child that is detached and put back', () => {
  const TWO = `<div><my-list><p><my-item id="a"></my-item></p><my-item id="b"></my-item></my-list>
    <my-list></my-list></div>`;
  const start = (definitions) => {
    defineFamily(definitions);
    const view = mount(TWO);
    log.length = 0;
    return {
      view,
      lists: view.controllers('myList'),
      homes: view.findAll('my-list').map((list) => angular.element(list)),
    };
  };

  for (const selector of ['#a', 'p']) {
    for (const isDigested of [false, true]) {
      it(`is right whenever read: ${selector}, ${isDigested ? 'with a' : 'with no'} digest in between`, () => {
        const { view, lists, homes } = start();
        const element = angular.element(view.find(selector)).detach();
        expect(ids(lists[0])).to.equal('b');
        if (isDigested) view.update();
        homes[0].append(element);
        expect(ids(lists[0])).to.equal('b a');
        expect(lists[0].children[1].parent).to.equal(lists[0]);
        flushDeferred();
        expect(logged(/^a /)).to.eql(isDigested ? ['a left', 'a joined'] : []);
        expect(logged(/changed/).pop()).to.equal('changed b a');
      });
    }
  }

  it('belongs at once to another parent that it is put in', () => {
    const { view, lists, homes } = start();
    const element = angular.element(view.find('#a')).detach();
    view.update();
    homes[1].append(element);
    expect([ids(lists[1]), ids(lists[0])]).to.eql(['a', 'b']);
  });

  it('finds another parent when the one that it required has gone', () => {
    const { view, lists, homes } = start({ myItem: { controller: Item, bindings, require: { parent: '^^myList' } } });
    const element = angular.element(view.find('#a')).detach();
    view.update();
    homes[0].remove();
    homes[1].append(element);
    expect(ids(lists[1])).to.equal('a');
  });

  it('returns to the parent that registered it by hand', () => {
    const { view, lists, homes } = start();
    lists[1].register(view.controller('myItem'));
    const element = angular.element(view.find('#a')).detach();
    view.update();
    homes[0].append(element);
    expect(lists.map(ids)).to.eql(['b', 'a']);
  });

  it('stays out while it moves between detached places', () => {
    const { view, lists, homes } = start({ myItem: { controller: Item, bindings, require: { parent: '^^myList' } } });
    const element = angular.element(view.find('#a')).detach();
    view.update();
    const shelf = angular.element('<div></div>').append(element);
    expect(ids(lists[0])).to.equal('b');
    homes[0].prepend(shelf);
    expect(ids(lists[0])).to.equal('a b');
  });
});
