import { expect } from 'chai';
import { inEachBrowser } from './browsers.mjs';

/** Runs in the page: a native parent, an ES5 child, and a plain child. */
function defineComponents() {
  const { kin } = window;
  const log = (window.log = []);
  class List extends kin.ParentController {
    constructor($scope, $element) {
      super($scope, $element);
      this.ask = kin.route('questions');
    }
    childAdded(child) {
      log.push(`+${child.name}`);
    }
    childRemoved(child) {
      log.push(`-${child.name}`);
    }
    get names() {
      return this.children.map((child) => child.name).join('');
    }
  }
  function Item($scope, $element) {
    kin.ChildController.call(this, $scope, $element);
  }
  Item.prototype = Object.create(kin.ChildController.prototype);
  Item.prototype.addedToParent = function (list) {
    list.ask.respondWith(() => this.name, this);
  };
  function Plain($scope, $element) {
    kin.asChild(this, $scope, $element);
  }
  Item.$inject = Plain.$inject = ['$scope', '$element'];
  window.components = {
    myList: { controller: List },
    myItem: { controller: Item, bindings: { name: '@' } },
    myPlain: { controller: Plain, bindings: { name: '@' } },
  };
}

const LIST = `
  <my-list kin-ref="list">
    <my-plain name="x" ng-if="hasFirst"></my-plain>
    <div ng-repeat="name in names"><my-item name="{{name}}"></my-item></div>
  </my-list>{{list.names}}`;

inEachBrowser('a family', ({ scenario, evaluate, start, update, read, visibleText }) => {
  async function startList(markup = LIST) {
    await evaluate(defineComponents);
    await start(markup, { names: ['a', 'b', 'c'] });
  }

  scenario('keeps its children in screen order', async () => {
    await startList();
    expect(await visibleText()).to.equal('abc');
    await update({ names: ['c', 'd', 'a'], hasFirst: true });
    expect(await visibleText()).to.equal('xcda');
  });

  scenario('hears of each child once', async () => {
    await startList();
    await update({ names: ['c', 'a'] });
    expect(await evaluate(() => window.log)).to.eql(['+a', '+b', '+c', '-b']);
  });

  scenario('sees a move by hand at once', async () => {
    await startList();
    const names = await evaluate(() => {
      const list = document.querySelector('my-list');
      list.appendChild(list.querySelector('div'));
      return window.scope.list.names;
    });
    expect(names).to.equal('bca');
  });

  scenario('ends a subscription with its owner', async () => {
    await startList();
    expect(await read('list.ask()')).to.equal('c');
    await update({ names: ['a', 'b'] });
    expect(await read('list.ask()')).to.equal('b');
  });

  scenario('takes a child from elsewhere, by name', async () => {
    await startList('<my-list kin-name="far" kin-ref="list"></my-list><my-item name="z" kin-parent="far"></my-item>');
    expect(await read('list.names')).to.equal('z');
  });

  scenario('reports a child with no parent', async () => {
    await evaluate(defineComponents);
    await evaluate(() => (console.error = (error) => (window.reported = String(error))));
    await start('<my-item></my-item>');
    expect(await evaluate(() => window.reported)).to.contain('[kin:noparent] <my-item');
  });
});
