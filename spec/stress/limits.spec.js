import angular from 'angular';
import { emitter } from 'angular-kin';
import { accordionModule, tabsModule } from 'angular-kin/patterns';
import { assertNoLeaks, mount } from 'angular-kin/testing';
import { expect } from 'chai';
import { flushDeferred, service, settled } from '../support/app';
import { Branch, defineFamily, Item, logged } from '../support/family';

describe('at scale', () => {
  it('leaves nothing after 1,000 mounts and teardowns, and lets the controllers be collected', async () => {
    const news = emitter();
    const references = [];
    class Listening extends Item {
      $onInit() {
        news.on(() => this, this);
        references.push(new WeakRef(this), new WeakRef(this.$element[0]));
      }
    }
    defineFamily({ myItem: { controller: Listening } }, tabsModule, accordionModule);
    // The parent, the coordinator and a focused member outlive every round.
    const view = mount(`<my-list kin-name="home" focus-coordinator><button></button><div ng-if="on" kin-coordinator>
      <my-item focus-node kin-name="item" kin-parent="home"></my-item>
      <kin-tabs><kin-tab heading="a"><my-item></my-item></kin-tab></kin-tabs>
      <kin-accordion><kin-panel heading="b"></kin-panel></kin-accordion></div></my-list>`);
    const handlers = () => Object.keys(angular.element.cache ?? {}).length;
    const round = () => {
      view.update({ on: true });
      view.find('my-item').focus();
      view.update({ on: false });
    };
    round();
    const before = handlers();
    assertNoLeaks(() => ({ destroy: () => Array.from({ length: 500 }, round) }));
    await settled();
    if (service('$$rAF').queue.length) service('$$rAF').flush();
    flushDeferred();
    expect([news.hasHandlers(), service('kinRegistry').get('item'), handlers()]).to.eql([false, null, before]);
    expect(references).to.have.length(4004);

    // Only Chromium lets a page ask for a collection.
    if (!window.gc) return;
    for (let attempt = 0; attempt < 3; attempt++) {
      await new Promise(requestAnimationFrame);
      await window.gc({ type: 'major', execution: 'async' });
    }
    expect(references.filter((reference) => reference.deref()).length).to.equal(0);
  });

  it('builds a tree 100 deep in one digest', () => {
    defineFamily({
      myBranch: {
        controller: Branch,
        bindings: { depth: '<' },
        template: '<my-branch ng-if="$ctrl.depth > 1" depth="$ctrl.depth - 1"></my-branch>',
      },
    });
    const branches = mount('<my-branch depth="100"></my-branch>').controllers('myBranch');
    expect(branches).to.have.length(100);
    expect(
      branches
        .slice(1)
        .every((branch, index) => branch.parent === branches[index] && branch.parent.children[0] === branch),
    ).to.equal(true);
  });

  it('orders 50,000 children', function () {
    this.timeout(170000);
    defineFamily({ myItem: { controller: Item, bindings: { id: '<' } } });
    const ids = Array.from({ length: 50000 }, (_, index) => index);
    const view = mount('<my-list hidden><my-item ng-repeat="id in ids" id="::id"></my-item></my-list>', {
      scope: { ids },
    });
    view.update({ ids: [49999, ...ids.slice(0, -1)] });
    const { children } = view.controller('myList');
    expect(children.length).to.equal(50000);
    expect(children.every((child, index) => child.id === view.scope.ids[index])).to.equal(true);
    expect(logged(/^changed/)).to.have.length(2);
  });
});
