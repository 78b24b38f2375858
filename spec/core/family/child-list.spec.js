import angular from 'angular';
import { childList } from 'angular-kin';
import { mount } from 'angular-kin/testing';
import { expect } from 'chai';
import sinon from 'sinon';
import { countDigests, countWatchers, define, flushDeferred, logErrors, service, settled } from '../../support/app';
import { log, logged } from '../../support/family';

const HOOKS = {
  added: (item) => log.push(`added ${item}`),
  removed: (item) => log.push(`removed ${item}`),
  changed: (now, before) => log.push(`changed ${now.join('')} from ${before.join('')}`),
};
const REPEATED = '<div my-box><p ng-repeat="id in ids" my-pane="id"></p></div>';

/** The list of the newest `my-box`. */
let list;
const shown = () => list.items.join('');
const link = (scope, element, attrs, box) => void box.add(scope.$eval(attrs.myPane ?? attrs.id), scope, element);
function defineBox(options = HOOKS, extra) {
  function Box($scope) {
    list = childList($scope, options);
    this.add = list.add;
    this.list = list;
  }
  define({
    myBox: () => ({ scope: true, controller: ['$scope', Box], controllerAs: 'box' }),
    myPane: () => ({ require: '^myBox', link }),
    ...extra,
  });
}
function start(ids, options, markup = REPEATED) {
  defineBox(options);
  const view = mount(markup, { scope: { ids: [...ids] } });
  flushDeferred();
  log.length = 0;
  return view;
}

describe('childList', () => {
  describe('add and remove', () => {
    it('take any value at once and unchanged, unbound', () => {
      start('', {});
      const { add, remove } = list;
      const values = [Object.freeze({}), () => {}, 0, '', null, undefined, NaN, service('$rootScope')];
      for (const value of [...values, ...values]) add(value);
      expect(list.items).to.have.length(values.length);
      expect(list.items.every((item, index) => Object.is(item, values[index]))).to.equal(true);
      for (const value of values) remove(value);
      expect(list.items).to.eql([]);
    });

    it('tell of each item at once, and ignore a second add and a stranger', () => {
      start('');
      list.add('a');
      const remove = list.add('a');
      list.remove('b');
      remove();
      remove();
      expect(log).to.eql(['added a', 'removed a']);
    });

    it('leave a later add alone, whatever the earlier one was tied to', () => {
      const view = start('');
      const [scope, element] = [view.scope.$new(), angular.element('<p></p>')];
      const remove = list.add('a', scope, element);
      list.remove('a');
      list.add('a');
      remove();
      scope.$destroy();
      element.remove();
      expect(shown()).to.equal('a');
    });

    it('end with the scope or the element, whichever goes first', () => {
      const view = start('');
      const scopes = [view.scope.$new(), view.scope.$new()];
      const elements = [angular.element('<p></p>'), angular.element('<p></p>')];
      list.add('a', scopes[0], elements[0]);
      list.add('b', scopes[1], elements[1]);
      scopes[0].$destroy();
      elements[1].remove();
      expect([shown(), logged(/removed/)]).to.eql(['', ['removed a', 'removed b']]);
      scopes[1].$destroy();
      elements[0].remove();
      expect(logged(/removed/)).to.have.length(2);
    });

    it('tell of an element that a digest removed before its item is added again', () => {
      const view = start('');
      const element = angular.element('<p></p>');
      list.add('a', null, element);
      view.scope.$apply(() => [element.remove(), list.add('a')]);
      expect(logged(/added|removed/)).to.eql(['added a', 'removed a', 'added a']);
    });

    it('ignore an item whose scope has gone, and a list whose scope has', () => {
      const view = start('');
      const gone = view.scope.$new();
      gone.$destroy();
      list.add('a', gone)();
      const late = childList(gone, HOOKS);
      late.add('b');
      expect([shown(), late.items, log]).to.eql(['', [], []]);
    });

    it('keep an item in several lists apart', () => {
      const view = start('');
      const other = childList(view.scope);
      const scope = view.scope.$new();
      for (const each of [list, other]) for (const id of 'ab') each.add(id, scope);
      list.remove('a');
      expect([list.items, other.items]).to.eql([['b'], ['a', 'b']]);
      scope.$destroy();
      expect([list.items, other.items]).to.eql([[], []]);
    });
  });

  describe('an item that is added from two places', () => {
    const TWO = `<div my-box><p ng-repeat="id in pinned" my-pane="id"></p><p my-pane="'-'"></p><p ng-repeat="id in ids" my-pane="id"></p></div>`;

    it('stays as it moves from one ng-repeat to another, and stands at its new element', () => {
      const view = start('abc', HOOKS, TWO);
      view.update({ pinned: ['b'], ids: ['a', 'c'] });
      expect(log).to.eql(['changed b-ac from -abc']);
      view.update({ pinned: [], ids: ['a', 'c', 'b'] });
      expect(shown()).to.equal('-acb');
    });

    it('stays through two opposite ng-ifs', () => {
      const view = start(
        '',
        HOOKS,
        `<div my-box><p ng-if="on" my-pane="'a'"></p><p ng-if="!on" my-pane="'a'"></p></div>`,
      );
      const seen = [true, false, true].map((on) => [view.update({ on }), shown()][1]);
      expect([seen, logged(/changed/)]).to.eql([['a', 'a', 'a'], []]);
    });

    it('is listed once, until the last has ended or it is removed', () => {
      const view = start('ab', HOOKS, TWO);
      view.update({ pinned: ['a', 'b'] });
      expect(shown()).to.equal('-ab');
      view.update({ ids: [] });
      expect(shown()).to.equal('ab-');
      view.update({ pinned: ['b'], ids: ['b'] });
      list.remove('b');
      expect([shown(), logged(/added|removed/)]).to.eql(['-', ['removed a', 'removed b']]);
    });

    it('has a function for each place, which ends only that one', () => {
      const view = start('');
      const [first, second] = [view.scope.$new(), view.scope.$new()].map((scope) => list.add('a', scope));
      const seen = [first, first, second].map((end) => [end(), shown()][1]);
      expect(seen).to.eql(['a', 'a', '']);
    });
  });

  it('takes a scope that is added alone for its own owner', () => {
    const scope = start('', {}).scope.$new();
    list.add(scope);
    expect(list.items).to.have.length(1);
    scope.$destroy();
    list.add(scope);
    expect(list.items).to.have.length(0);
  });

  describe('removed', () => {
    const removed = (id, index) => log.push(`${id}${index}`);

    it('gets the index where each item stood as it left', () => {
      const view = start('abcde', { removed });
      view.update({ ids: [...'eca'] });
      list.remove('a');
      expect(log).to.eql(['b1', 'd2', 'a2']);
    });

    it('counts by orderBy, and counts what has just come', () => {
      start('abc', { removed, orderBy: (id) => -id.charCodeAt(0) });
      list.add('z');
      list.remove('a');
      expect(log).to.eql(['a3']);
    });
  });

  describe('in a spec that verifies its pending tasks', () => {
    const verify = () => service('$timeout').verifyNoPendingTasks();
    function compile(markup) {
      defineBox();
      const scope = service('$rootScope').$new();
      const element = service('$compile')(markup)(scope);
      return { scope, element };
    }

    it('leaves none after a digest, or after its end', () => {
      const { scope, element } = compile(`<div my-box><p my-pane="'a'"></p></div>`);
      scope.$digest();
      verify();
      list.add('b');
      scope.$digest();
      verify();
      element.remove();
      scope.$destroy();
      verify();
      expect(logged(/changed/)).to.eql(['changed a from ', 'changed ab from a']);
    });

    it("leaves none after a digest below a service's list", () => {
      const { scope, element } = compile('<p></p>');
      childList(service('$rootScope'), HOOKS).add('a', scope);
      scope.$digest();
      verify();
      expect(logged(/changed/)).to.eql(['changed a from ']);
      element.remove();
    });
  });

  describe('items', () => {
    it('are frozen, and the same array until they change', () => {
      const view = start('ab');
      const { items } = list;
      view.update({ ids: ['a', 'b'] });
      list.add('c')();
      expect(list.items).to.equal(items).and.be.frozen;
      view.update({ ids: ['b', 'a'] });
      expect([items.join(''), shown()]).to.eql(['ab', 'ba']);
    });

    it('follow ng-if, ng-repeat and templateUrl, and a template shows that in the same digest', () => {
      defineBox(HOOKS, { myLate: () => ({ require: '^myBox', templateUrl: 'late.html', replace: true, link }) });
      service('$templateCache').put('late.html', '<i></i>');
      const view = mount(
        `<div my-box><b>{{box.list.items.join('')}}</b><my-late id="'l'"></my-late>
         <p ng-if="on" my-pane="'i'"></p><p ng-repeat="id in ids" my-pane="id"></p><p my-pane="'z'"></p></div>`,
        { scope: { ids: ['a', 'b'] } },
      );
      view.update({ on: true, ids: ['b', 'a'] });
      expect(view.find('b').textContent).to.equal('libaz');
      expect(logged(/changed/)).to.eql(['changed labz from ', 'changed libaz from labz']);
    });

    it('are in order in markup that was never attached', () => {
      defineBox();
      const scope = Object.assign(service('$rootScope').$new(), { ids: ['a', 'b'] });
      const element = service('$compile')(REPEATED)(scope);
      scope.$digest();
      scope.$apply('ids = ["c", "b", "a"]');
      expect(shown()).to.equal('cba');
      element.remove();
    });

    it('put a detached element next, and no element last', () => {
      const view = start('');
      list.add('y');
      list.add('x');
      view.update({ ids: ['a', 'b', 'c'] });
      const element = angular.element(view.find('p')).detach();
      view.update();
      expect([shown(), logged(/removed/)]).to.eql(['bcayx', []]);
      view.element.prepend(element);
      expect(shown()).to.equal('abcyx');
    });

    it('follow a move of their container past an item that was added outside it', () => {
      const view = start('ab', {}, `<div>${REPEATED}<hr></div>`);
      list.add('z', null, view.find('hr'));
      expect(shown()).to.equal('abz');
      view.element[0].append(view.find('[my-box]'));
      expect(shown()).to.equal('zab');
    });

    it('follow slots, and stand in and out of a shadow root', () => {
      const view = start('', {}, '<div my-box><p><i slot="one"></i><b slot="two"></b></p></div>');
      const shadow = view.find('p').attachShadow({ mode: 'open' });
      shadow.innerHTML = '<slot name="two"></slot><hr><slot name="one"></slot>';
      for (const tag of 'ib') list.add(tag, null, view.find(tag));
      expect(shown()).to.equal('bi');
      list.add('-', null, shadow.querySelector('hr'));
      expect(shown()).to.equal('b-i');
    });

    it('take a bare node, a form, a comment or a range of nodes for the element', () => {
      const view = start('', {}, '<div my-box><!-- a --><form><input></form><p></p><i></i></div>');
      const [comment, form, first, second] = view.element[0].childNodes;
      list.add('c', null, angular.element([first, second]));
      list.add('b', null, form);
      list.add('a', null, angular.element(comment));
      angular.element(view.find('input')).remove();
      expect(shown()).to.equal('abc');
      angular.element(form).remove();
      expect(shown()).to.equal('ac');
    });

    it('stay out of a copy of their owner', () => {
      const view = start('', {});
      list.add(view.scope);
      expect(angular.toJson(angular.copy({ list }))).to.equal('{"list":{}}');
    });
  });

  describe('orderBy', () => {
    it('decides before screen order: numbers, strings, then no key', () => {
      const keys = { a: undefined, b: 10, c: 'x', d: 2, e: 10, f: null, g: NaN, h: 'w', i: -Infinity };
      const view = start('abcdefghi', { orderBy: (id) => keys[id] });
      expect(shown()).to.equal('idbehcafg');
      view.update({ ids: [...'ihgfedcba'] });
      expect(shown()).to.equal('idebhcgfa');
    });

    it('reorders in the digest that changes a key, and is silent if the order stays', () => {
      const keys = { a: 1, b: 2 };
      const view = start('ab', { ...HOOKS, orderBy: (id) => keys[id] });
      view.scope.$watch('key', (key) => key && (keys.a = key));
      view.update({ key: 3 });
      const { items } = list;
      view.update({ key: 4, ids: ['b', 'a'] });
      expect(log).to.eql(['changed ba from ab']);
      expect(list.items).to.equal(items);
      keys.a = 0;
      expect(shown()).to.equal('ab');
    });

    it('may read the items, which are then in screen order', () => {
      const view = start('abc', { orderBy: (id) => -list.items.indexOf(id) });
      view.update({ ids: [...'badc'] });
      expect(shown()).to.equal('cdab');
    });

    it('puts an item last if it throws or gives no key, and says so once', () => {
      const errors = logErrors();
      const keys = { a: () => JSON.parse('{'), b: () => ({}), c: () => 1 };
      const view = start('abc', { orderBy: (id) => keys[id]() });
      view.update();
      expect(shown()).to.equal('cab');
      expect(errors).to.have.length(2);
      expect(errors[1]).to.match(/^\[kin:badvalue\] <p.*orderBy.*not object/);
    });
  });

  describe('changed', () => {
    it('comes once for a batch, and not for one that changes nothing', () => {
      const view = start('abc');
      view.update({ ids: [...'dca'] });
      view.update({ ids: [...'acd'] });
      list.add('x')();
      view.update();
      expect(logged(/changed/)).to.eql(['changed dca from abc', 'changed acd from dca']);
    });

    it('comes unasked after an add or a move outside a digest', async () => {
      const view = start('ab');
      list.add('x');
      flushDeferred();
      view.element[0].prepend(view.findAll('p')[1]);
      await settled();
      flushDeferred();
      expect(logged(/changed/)).to.eql(['changed abx from ab', 'changed bax from abx']);
    });

    it("comes after a digest below the list's scope", () => {
      const view = start('');
      const inner = view.scope.$new();
      inner.$watch('true', () => list.add('a'));
      inner.$digest();
      expect(logged(/changed/)).to.eql(['changed a from ']);
    });
  });

  describe('teardown', () => {
    const wrapped = `<div><div ng-repeat="_ in [0]" ng-if="!off"><div ng-repeat="_ in rows || [0]">${REPEATED}</div></div></div>`;
    for (const [how, tearDown] of Object.entries({
      'ng-if': (view) => view.update({ off: true }),
      'ng-repeat': (view) => view.update({ rows: [] }),
      'a destroyed scope': (view) => view.scope.$destroy(),
    })) {
      it(`by ${how} is quiet, and empties the list for good`, () => {
        const view = start('ab', HOOKS, wrapped);
        tearDown(view);
        list.add('c');
        view.update();
        expect([log, list.items]).to.eql([[], []]);
      });
    }

    it("is quiet when an item's scope hears of it before the list's", () => {
      const view = start('');
      list.add('a', view.scope);
      view.scope.$destroy();
      expect(logged(/removed/)).to.eql([]);
    });

    it('of one row tells of it before ng-repeat links the next', () => {
      start('ab').update({ ids: ['c'] });
      expect(log).to.eql(['removed a', 'removed b', 'added c', 'changed c from ab']);
    });

    it('leaves no listener on a scope that outlives the list or the item', () => {
      const view = start('');
      const listeners = () => view.scope.$$listenerCount.$destroy;
      const before = listeners();
      const owner = service('$rootScope').$new();
      childList(owner).add('a', view.scope);
      list.add('b', view.scope)();
      owner.$destroy();
      expect(listeners()).to.equal(before);
    });
  });

  it('costs one watcher, and no digest for reads and unrelated changes', async () => {
    const view = start('ab');
    const scope = view.scope.$new();
    const other = childList(scope, HOOKS);
    for (const id of 'xyz') other.add(id, scope);
    expect(countWatchers(scope)).to.equal(1);
    flushDeferred();
    const digests = countDigests();
    view.element.append('<i></i>');
    document.body.appendChild(view.element[0].parentNode);
    await settled();
    expect(shown()).to.equal('ab');
    flushDeferred();
    expect(digests.count).to.equal(0);
  });

  it('observes nothing above its items, so that a list in each row does not watch the table', () => {
    const observe = sinon.spy(MutationObserver.prototype, 'observe');
    try {
      const view = start('ab');
      expect(observe.thisValues.length).to.be.above(0);
      expect(observe.args.filter(([node]) => node !== view.element[0])).to.eql([]);
    } finally {
      observe.restore();
    }
  });

  describe('a hook', () => {
    for (const [hook, times] of Object.entries({ added: 2, removed: 2, changed: 2 })) {
      it(`that throws in ${hook} is reported, and stops nothing`, () => {
        const errors = logErrors();
        const throwing = (...args) => {
          HOOKS[hook](...args);
          throw new Error(hook);
        };
        start('ab', { ...HOOKS, [hook]: throwing }).update({ ids: [] });
        expect(log).to.eql(['removed a', 'removed b', 'changed  from ab']);
        expect(errors).to.eql(Array(times).fill(hook));
      });
    }

    it('sees the list as it is, and may change it', () => {
      const added = (id) => [log.push(shown()), id === 'b' && list.remove(id)];
      const changed = (now) => [log.push(`changed ${now.join('')}`), list.add('z')];
      start('', { added, changed }).update({ ids: [...'abc'] });
      expect(log).to.eql(['a', 'ab', 'ac', 'changed ac', 'acz', 'changed acz']);
    });
  });

  describe('misuse', () => {
    it('gets an error, and adds nothing', () => {
      const { scope, element } = start('');
      for (const [misuse, error] of [
        [() => childList(), /^\[kin:badowner\] childList/],
        [() => childList(element), /^\[kin:badowner\] childList/],
        [() => childList(scope, element), /^\[kin:badvalue\] .*orderBy, added/],
        [() => childList(scope, () => {}), /^\[kin:badvalue\]/],
        [() => childList(scope, { orderBy: 'index' }), /^\[kin:badhandler\] .*orderBy.*not string/],
        [() => list.add('a', element, scope), /^\[kin:badowner\] .*add\(item, scope, element\)/],
        [() => list.add('a', scope, '<p>'), /^\[kin:noelement\]/],
        [() => list.add('a', scope, element.find('nothing')), /^\[kin:noelement\]/],
      ]) {
        expect(misuse).to.throw(error);
      }
      expect(list.items).to.eql([]);
    });

    it('reports an option that it does not know, and works without it', () => {
      const errors = logErrors();
      const { scope } = start('');
      const lists = [
        { onChange() {} },
        { orderby() {} },
        new (class {
          count = 0;
        })(),
      ].map((options) => childList(scope, options));
      for (const each of lists) each.add('a');
      expect(lists.map(({ items }) => items.join())).to.eql(['a', 'a', 'a']);
      expect(errors.map((error) => /^\[kin:badvalue\].*"(\w+)".*orderBy, added/.exec(error)[1])).to.eql([
        'onChange',
        'orderby',
      ]);
    });

    it('names the module that was left out', () => {
      expect(() => childList(service('$rootScope'))).to.throw(/^\[kin:nomodule\] The app needs the module "kin"/);
    });
  });
});
