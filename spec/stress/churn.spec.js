// Random steps against a simple model. The seed is fixed, so a failure repeats.
import angular from 'angular';
import { ChildController, childList, ParentController } from 'angular-kin';
import { tabsModule } from 'angular-kin/patterns';
import { mount } from 'angular-kin/testing';
import { expect } from 'chai';
import fc from 'fast-check';
import { define, flushDeferred, logErrors, service } from '../support/app';

const RUNS = { seed: 20261221, numRuns: 120, includeErrorInReport: true };
const sequences = (steps) =>
  fc.array(fc.tuple(fc.constantFrom(...Object.keys(steps)), fc.nat(50), fc.nat(50), fc.boolean()), {
    maxLength: 40,
    size: 'max',
  });
const pick = (list, index) => list[index % list.length];

let lastId = 0;
/** Steps on `scope.rows`, which each model below renders in its own way. */
const LIST_STEPS = {
  insert: ({ rows }, at, kind) =>
    rows.splice(at % (rows.length + 1), 0, { id: `r${++lastId}`, kind: kind % 4, on: true }),
  insertTwo: (scope, at, kind) => [LIST_STEPS.insert(scope, at, kind), LIST_STEPS.insert(scope, kind, at)],
  remove: ({ rows }, at) => rows.splice(at % (rows.length || 1), 1),
  move: ({ rows }, from, to) => rows.splice(to % (rows.length || 1), 0, ...rows.splice(from % (rows.length || 1), 1)),
  reverse: ({ rows }) => rows.reverse(),
  toggle: ({ rows }, at) => rows.length && (pick(rows, at).on = !pick(rows, at).on),
};

describe('random churn', () => {
  it('keeps children as the DOM has them, with one leave for each join', () => {
    let view, thrown;
    const errors = logErrors();
    /** Does whatever the last step planted, from inside the next hook. */
    const mischief = () => {
      const planted = view?.scope.planted.pop();
      planted?.();
    };
    class List extends ParentController {
      childAdded = mischief;
      childRemoved = mischief;
      childrenChanged() {
        this.announced = this.children;
        mischief();
      }
    }
    const children = [];
    class Item extends ChildController {
      history = '';
      $onInit() {
        children.push(this);
      }
      addedToParent() {
        this.history += '(';
        mischief();
      }
      removedFromParent() {
        this.history += ')';
        mischief();
      }
    }
    const held = [];
    const loadTemplate = () =>
      Object.assign(
        (url) =>
          url === 'late.html' ? service('$q')((resolve) => held.push(() => resolve('<my-item></my-item>'))) : undefined,
        { totalPendingRequests: 0 },
      );
    define({ myList: { controller: List }, myItem: { controller: Item } }, [
      '$provide',
      ($provide) => void $provide.factory('$templateRequest', loadTemplate),
    ]);

    const rowMarkup = (attributes) => `<div ng-repeat="row in rows">
      <my-item ng-if="row.on && row.kind === 0" ${attributes}></my-item>
      <p ng-switch="row.on && row.kind"><b ng-switch-when="1"><my-item ${attributes}></my-item></b></p>`;
    const markup = `<div>${rowMarkup('kin-parent="home"')}</div>
      <my-list ng-repeat="_ in homes" kin-name="home">${rowMarkup('')}
        <div ng-include="row.kind === 2 ? 'late.html' : ''"></div><late-row ng-if="row.kind === 3"></late-row></div>
      </my-list></div>`;
    define({ lateRow: { templateUrl: 'late.html' } });

    const steps = {
      ...LIST_STEPS,
      deliverTemplate: (_, at) => held.length && held.splice(at % held.length, 1)[0](),
      replaceParent: (scope) => (scope.homes = [++lastId]),
      overlapParents: (scope, at) =>
        (scope.homes = scope.homes.length > 1 ? [pick(scope.homes, at)] : [...scope.homes, ++lastId]),
      removeByHand: (_, at) => angular.element(pick(view.findAll('my-item'), at)).remove(),
      detachByHand({ detached }, at) {
        const element = pick(view.findAll('b > my-item'), at);
        if (element) detached.push({ element, home: element.parentNode });
        element?.remove();
      },
      putBack({ detached }) {
        const { element, home } = detached.pop() ?? {};
        home?.append(element);
      },
      read: () => view.controllers('myList').map((list) => list.children),
      plantThrow: ({ planted }) =>
        planted.push(() => {
          thrown++;
          throw new Error('planted');
        }),
      plantRemoval: ({ planted }, at) =>
        planted.push(() => angular.element(pick(view.findAll('b > my-item'), at)).remove()),
      plantInsert: (scope, at, kind) =>
        scope.planted.length < 2 &&
        scope.planted.push(() => scope.$evalAsync(() => LIST_STEPS.insert(scope, at, kind))),
    };

    const check = () => {
      const lists = view.controllers('myList');
      const home = service('kinRegistry').get('home');
      const parentOf = (element) =>
        element.hasAttribute('kin-parent') ? home : angular.element(element).controller('myList');
      for (const list of lists) {
        const expected = view.findAll('my-item').filter((element) => parentOf(element) === list);
        expect(list.children.map((child) => child.$element[0])).to.have.ordered.members(expected);
        expect(list.announced ?? []).to.have.ordered.members([...list.children]);
      }
      for (const child of children) expect(child.history).to.match(child.parent ? /^(\(\))*\($/ : /^(\(\))*$/);
      expect(errors).to.eql(Array(thrown).fill('planted'));
    };

    fc.assert(
      fc.property(sequences(steps), (sequence) => {
        view = undefined;
        thrown = errors.length = children.length = 0;
        view = mount(markup, { scope: { rows: [], homes: [0], planted: [], detached: [] } });
        try {
          for (const [name, first, second, thenDigest] of sequence) {
            steps[name](view.scope, first, second);
            if (!thenDigest) continue;
            view.update();
            check();
          }
        } finally {
          view.destroy();
          view.scope.planted.length = 0;
          flushDeferred();
        }
        for (const child of children) expect(child.history).to.match(/^(\(\))*$/);
      }),
      RUNS,
    );
  });

  it('keeps lists as the DOM and the keys have them, with one removal for each addition', () => {
    let view, thrown;
    const errors = logErrors();
    const mischief = () => view?.scope.planted.pop()?.();
    /** A list, and beside it what its hooks have heard. */
    const recorded = (scope, orderBy) => {
      const record = { orderBy, heard: new Set(), announced: [], faults: [] };
      const check = (isRight, fault) => {
        if (!isRight) record.faults.push(fault);
        mischief();
      };
      record.list = childList(scope, {
        orderBy,
        added: (item) => check(!record.heard.has(item) && record.heard.add(item), 'added twice'),
        removed: (item) => check(record.heard.delete(item), 'removed twice'),
        changed(now, before) {
          const isRight = !record.announced.length || before === record.announced;
          record.announced = now;
          check(isRight, 'another before');
        },
      });
      return record;
    };
    /** The model: everything that should be in the lists, in the order of arrival. */
    const live = new Set();
    const add = (item, scope, element) => {
      live.add(item);
      scope?.$on('$destroy', () => live.delete(item));
      element?.on('$destroy', () => live.delete(item));
      for (const { list } of view.scope.records) list.add(item, scope, element);
    };
    const link = (scope, element) => add({ row: scope.row, node: element[0] }, scope, element);
    define({ myPane: () => link, latePane: () => ({ templateUrl: 'late.html', replace: true, link }) });
    service('$templateCache').put('late.html', '<i></i>');
    const markup = `<div><div ng-repeat="row in rows">
      <p ng-if="row.on && row.kind === 0" my-pane></p><late-pane ng-if="row.kind === 2"></late-pane>
      <p ng-switch="row.on && row.kind"><b ng-switch-when="1"><i my-pane></i><i my-pane></i></b></p></div></div>`;

    const byHand = (at) => pick(view.findAll('b > i'), at);
    const steps = {
      ...LIST_STEPS,
      rank: ({ rows }, at, rank) => rows.length && (pick(rows, at).rank = rank % 4 || undefined),
      addBare: (_, rank) => add({ row: { rank: rank % 4 || undefined } }),
      remove({ records }, at) {
        const item = pick([...live], at);
        live.delete(item);
        for (const { list } of records) list.remove(item);
      },
      removeRow: LIST_STEPS.remove,
      removeByHand: (_, at) => angular.element(byHand(at)).remove(),
      detachByHand({ detached }, at) {
        const element = byHand(at);
        if (element) detached.push({ element, home: element.parentNode });
        element?.remove();
      },
      putBack({ detached }) {
        const { element, home } = detached.pop() ?? {};
        home?.append(element);
      },
      read: ({ records }) => records.map(({ list }) => list.items),
      plantThrow: ({ planted }) =>
        planted.push(() => {
          thrown++;
          throw new Error('planted');
        }),
      plantInsert: (scope, at, kind) =>
        scope.planted.length < 2 &&
        scope.planted.push(() => scope.$evalAsync(() => LIST_STEPS.insert(scope, at, kind))),
    };

    const check = () => {
      const shown = view.findAll('*');
      const placeOf = ({ node }) => (!node ? 2e6 : shown.includes(node) ? shown.indexOf(node) : 1e6);
      for (const { list, orderBy = () => 0, heard, announced, faults } of view.scope.records) {
        const keyOf = (item) => orderBy(item) ?? 9;
        const expected = [...live].sort((one, other) => keyOf(one) - keyOf(other) || placeOf(one) - placeOf(other));
        expect(list.items).to.have.ordered.members(expected);
        expect(announced).to.have.ordered.members(expected);
        expect([...heard]).to.have.members(expected);
        expect(faults).to.eql([]);
      }
      expect(errors).to.eql(Array(thrown).fill('planted'));
    };

    fc.assert(
      fc.property(sequences(steps), (sequence) => {
        thrown = errors.length = 0;
        live.clear();
        view = mount(markup, { scope: { rows: [], planted: [], detached: [] } });
        view.scope.records = [recorded(view.scope), recorded(view.scope, ({ row }) => row.rank)];
        try {
          for (const [name, first, second, thenDigest] of sequence) {
            steps[name](view.scope, first, second);
            if (!thenDigest) continue;
            view.update();
            check();
          }
        } finally {
          view.destroy();
          flushDeferred();
        }
        for (const { list } of view.scope.records) expect(list.items).to.eql([]);
      }),
      RUNS,
    );
  });

  it('keeps one valid tab selected, and focus on a live tab', async () => {
    define({}, tabsModule);
    let view;
    const buttons = () => view.findAll('[role=tab]');
    const enabled = () => buttons().filter((button) => !button.disabled);
    const steps = {
      ...LIST_STEPS,
      disable: ({ rows }, at) => rows.length && (pick(rows, at).off = !pick(rows, at).off),
      reload: (scope) => (scope.rows = scope.rows.map(({ id, on, off }) => ({ id, on, off }))),
      click: (_, at) => pick(enabled(), at)?.click(),
      focus: (_, at) => pick(enabled(), at)?.focus(),
    };
    const markup = `<kin-tabs active="page.active"><p ng-repeat="row in rows">
      <kin-tab ng-if="row.on" key="row.id" heading="{{row.id}}" is-disabled="row.off"></kin-tab></p></kin-tabs>`;

    await fc.assert(
      fc.asyncProperty(sequences(steps), async (sequence) => {
        view = mount(markup, { scope: { rows: [], page: {} } });
        let hasFocused = false;
        try {
          for (const [name, first, second] of sequence) {
            const before = view.findAll('[aria-selected=true]')[0]?.textContent;
            steps[name](view.scope, first, second);
            hasFocused ||= buttons().includes(document.activeElement);
            view.update();
            for (let turn = 0; turn < 4; turn++) await Promise.resolve();

            const shown = view.scope.rows.filter((row) => row.on).map((row) => row.id);
            const selected = view.findAll('[aria-selected=true]').map((button) => button.textContent);
            expect(buttons().map((button) => button.textContent)).to.eql(shown);
            if (selected.length || enabled().length) expect(selected).to.eql([view.scope.page.active]);
            if (shown.includes(before) && name !== 'click') expect(selected).to.eql([before]);
            if (hasFocused && enabled().length) expect(enabled()).to.include(document.activeElement);
            expect(enabled().filter((button) => button.tabIndex === 0)).to.have.length(Math.min(1, enabled().length));
          }
        } finally {
          view.destroy();
          await Promise.resolve();
        }
      }),
      RUNS,
    );
  });
});
