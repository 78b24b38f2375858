import angular from 'angular';
import { acceptOnly, asParent, ChildDirective } from 'angular-kin';
import { mount } from 'angular-kin/testing';
import { expect } from 'chai';
import { logErrors, service } from '../../support/app';
import { bindings, Branch, defineFamily, Item, List, log, logged } from '../../support/family';

const ITEM = '<my-item id="a"></my-item>';
const NESTED = `<my-list id="list"><my-branch id="branch">${ITEM}</my-branch></my-list>`;
const PLAIN_PARENT = [
  '$scope',
  '$element',
  function ($scope, $element) {
    asParent(this, $scope, $element);
  },
];
const warnings = () => service('$log').warn.logs.map(([message]) => message);

/** A directive as old code writes it, with no `bindToController` unless it asks. */
const child = (require, more) => () => ({ controller: Item, scope: {}, require, ...more });
function parentIn(markup, myItem, extra) {
  const myFence = () => ({ link: { pre: (_, element) => void element.data('$myListController', null) } });
  defineFamily({ myItem, myFence, myPlain: {}, ...extra });
  return mount(markup).controller('myItem').parent?.id ?? null;
}

describe("a child's require", () => {
  for (const require of [
    '^myList',
    '^^myList',
    '?^myList',
    '^?myList',
    ['myItem', '?ngModel', '?^form', '^myList'],
    { parent: '^^myList' },
    { parent: '^^myList', branch: '^^myBranch' },
  ]) {
    it(`names the parent as ${JSON.stringify(require)}, past a nearer one`, () => {
      expect(parentIn(NESTED, child(require))).to.equal('list');
      expect(warnings()).to.eql([]);
    });
  }

  it('names a parent that asParent made', () => {
    expect(parentIn(NESTED, child('^myList'), { myList: { controller: PLAIN_PARENT, bindings } })).to.equal('list');
  });

  it('names the parent of a component, and of a child that is attached later', () => {
    defineFamily({ myItem: { controller: Item, require: '?^myList' } });
    const view = mount('<my-list id="list"><my-branch></my-branch></my-list>');
    const element = service('$compile')(ITEM)(view.scope);
    view.update();
    view.find('my-branch').append(element[0]);
    view.update();
    expect(view.controller('myItem').parent.id).to.equal('list');
  });

  it('names the nearest, of several parents', () => {
    const markup = `<my-list id="list"><my-branch id="branch"><my-other>${ITEM}</my-other></my-branch></my-list>`;
    expect(parentIn(markup, child(['^myList', '^myBranch']), { myOther: { controller: List } })).to.equal('branch');
  });

  it('comes after parentType', () => {
    class Typed extends Item {
      static parentType = Branch;
    }
    expect(parentIn(NESTED, child('^myList', { controller: Typed }))).to.equal('branch');
  });

  for (const require of ['^myPlain', '?^form', '?^myMissing', ['?^form', '^myPlain'], '^myItem']) {
    it(`names nothing as ${JSON.stringify(require)}, which is for no parent above`, () => {
      expect(parentIn(`<my-plain>${NESTED}</my-plain>`, child(require))).to.equal('branch');
      expect(warnings()).to.eql([]);
    });
  }

  it('does not name a parent that takes only its own kind', () => {
    class Strict extends List {
      constructor($scope, $element) {
        super($scope, $element);
        acceptOnly(this, class {});
      }
    }
    expect(parentIn(NESTED, child('^myBranch'), { myBranch: { controller: Strict } })).to.equal('list');
  });

  describe('under another key', () => {
    const reader = (controller = Item, require = { list: '^^myList' }) => ({ controller, require });

    it('leaves the child with the nearer parent, and warns once of both', () => {
      expect(parentIn(NESTED.replace(ITEM, ITEM + ITEM), reader())).to.equal('branch');
      expect(warnings()).to.have.length(1);
      expect(warnings()[0]).to.match(
        /^\[kin:otherparent\] <my-item.*<my-list id="list".*<my-branch id="branch".*parent: '\^\^myList'.*parentType/,
      );
    });

    class Typed extends Item {
      static parentType = Branch;
    }
    const answering = (Base, answer) => ({
      bindings,
      controller: class extends Base {
        acceptsChild(other) {
          return other instanceof Branch || answer;
        }
      },
    });
    for (const [why, parent, myItem, extra] of [
      ['parentType chose', 'branch', reader(Typed)],
      ['the nearer parent accepted it', 'branch', reader(), { myBranch: answering(Branch, true) }],
      ['the nearer parent declined it', 'list', reader(), { myBranch: answering(Branch, false) }],
      ['the required parent would decline it', 'branch', reader(), { myList: answering(List, false) }],
      ['it requires both', 'branch', reader(Item, { list: '^^myList', branch: '^^myBranch' })],
      ['it requires a parent too', 'branch', reader(Item, { list: '^^myList', parent: '^^myBranch' })],
    ]) {
      it(`gets no warning when ${why}`, () => {
        expect([parentIn(NESTED, myItem, extra), warnings()]).to.eql([parent, []]);
      });
    }
  });

  const OPTIONAL = {
    'a string': child('?^myList'),
    'an array': child(['?ngModel', '^^?myList']),
    'an unbound parent': child({ parent: '?^^myList' }),
    'a bound parent': { controller: Item, require: { parent: '?^^myList' } },
    'a bound parent with one ^': { controller: Item, require: { parent: '?^myList' } },
    'a ChildDirective': class extends ChildDirective {
      controller = Item;
      parent = 'myList';
      optional = true;
    }.factory(),
  };
  const OTHER_KEY = { 'another key': { controller: Item, require: { list: '?^^myList' } } };

  for (const [form, myItem] of Object.entries({ ...OPTIONAL, ...OTHER_KEY })) {
    for (const [kind, controller] of Object.entries({ class: List, function: PLAIN_PARENT })) {
      it(`is no error alone, if optional as ${form} for a ${kind}`, () => {
        expect(parentIn(ITEM, myItem, { myList: { controller } })).to.equal(null);
      });

      it(`keeps the child out behind a fence, as ${form} for a ${kind}`, () => {
        const markup = `<my-branch><my-list><p my-fence>${ITEM}</p></my-list></my-branch>`;
        expect(parentIn(markup, myItem, { myList: { controller, bindings } })).to.equal(null);
        expect(logged(/joined/)).to.eql([]);
      });
    }

    it(`finds a parent inside the fence, as ${form}`, () => {
      const markup = `<my-list><p my-fence><my-list id="inner">${ITEM}</my-list></p></my-list>`;
      expect(parentIn(markup, myItem)).to.equal('inner');
    });
  }

  for (const [form, myItem] of Object.entries(OPTIONAL)) {
    it(`keeps the child from another parent, if optional as ${form}`, () => {
      expect(parentIn(`<my-branch id="branch">${ITEM}</my-branch>`, myItem)).to.equal(null);
    });
  }

  it('does not make the parent optional if it is for a form', () => {
    expect(() => parentIn(ITEM, child('?^form'))).to.throw('[kin:noparent]');
  });

  it('blames the fence, if the parent is not optional', () => {
    const myItem = class extends ChildDirective {
      controller = Item;
      parent = 'myList';
    }.factory();
    expect(() => parentIn(`<my-list><p my-fence>${ITEM}</p></my-list>`, myItem)).to.throw(/noparent.*fences it off/);
  });
});

describe('a child in a slot that is linked detached', () => {
  /** Links its content at once, and gives `schedule` the function that attaches it. */
  const slot = (schedule) => () => ({
    transclude: true,
    link(scope, element, _attrs, _controller, transclude) {
      const content = transclude(scope, angular.noop);
      schedule(() => element.append(content), scope);
    },
  });
  const MARKUP = `<my-list><p my-slot>${ITEM}</p></my-list>`;

  for (const [when, schedule] of Object.entries({
    'by a watcher': (attach, scope) => scope.$watch('true', attach),
    'by $evalAsync': (attach, scope) => scope.$evalAsync(attach),
    'some passes later': (attach, scope) =>
      scope.$watch('pass', (pass = 0) => (pass < 3 ? scope.$evalAsync(() => (scope.pass = pass + 1)) : attach())),
  })) {
    it(`joins quietly if it is attached ${when}`, () => {
      defineFamily({ mySlot: slot(schedule) });
      mount(MARKUP);
      expect(log).to.eql(['added a', 'a joined', 'changed a', 'ready a']);
    });
  }

  it("joins quietly from ui-bootstrap's accordion heading", () => {
    angular.mock.module('ui.bootstrap');
    defineFamily();
    mount(`<my-list><uib-accordion><div uib-accordion-group>
      <uib-accordion-heading>${ITEM}</uib-accordion-heading></div></uib-accordion></my-list>`);
    expect(log).to.eql(['added a', 'a joined', 'changed a', 'ready a']);
  });

  it('is reported once if that digest leaves it detached, and not if it ends it', () => {
    const errors = logErrors();
    defineFamily({ mySlot: slot(angular.noop) });
    mount(MARKUP).update();
    const view = mount(`<div ng-if="on">${MARKUP}</div>`);
    view.scope.$watch('on', (on) => on && view.scope.$evalAsync('on = false'));
    view.update({ on: true });
    expect(errors).to.have.length(1);
    expect(errors[0]).to.match(/noparent.*not attached/);
  });
});
