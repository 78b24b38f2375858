import angular from 'angular';
import { expect } from 'chai';
import fc from 'fast-check';
import sinon from 'sinon';
import { define, settled } from '../support/app';
import { buttons, byId, click, column, focused, keys, row, show } from '../support/keyboard';

const idsOf = (coordinator) =>
  coordinator
    .getChildren()
    .map(({ element }) => element.id)
    .join(' ');
const PIXEL = 'data:image/gif;base64,R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw==';

describe('what is a member', () => {
  beforeEach(() => define());
  const svg = (attributes) =>
    `<svg width="20" height="20"><a id="x" ${attributes}><rect width="20" height="20"/></a></svg>`;

  for (const markup of [
    svg(`ng-href="#{{'x'}}" xlink:href=""`),
    svg(`ng-href="#{{'x'}}"`),
    svg('href="#x"'),
    `<img usemap="#m" src="${PIXEL}" width="20" height="20"><map name="m"><area id="x" href="#x" coords="0,0,20,20"></map>`,
    '<button id="x" tabindex="-1">x</button>',
    '<span id="x" tabindex="-1">x</span>',
    '<h2 id="x" tabindex="-1" role="tab">x</h2>',
    '<h2 id="x" tabindex="-1" focus-node>x</h2>',
    '<h2 id="x" tabindex="-1" default-focused>x</h2>',
    '<h2 id="x" tabindex="0">x</h2>',
  ]) {
    it(`${markup.slice(0, 90)} is`, async () => {
      await show(row(buttons('a') + markup + buttons('b')), 'a');
      expect(await keys('Right', 'Right')).to.equal('x b');
    });
  }

  for (const markup of ['<h2 id="x" tabindex="-1">x</h2>', '<div id="x" role="alert" tabindex="-1">x</div>']) {
    it(`${markup} is not, but arrows go on from it`, async () => {
      await show(row(buttons('a b') + markup + buttons('c d')), 'b');
      expect(await keys('Right')).to.equal('c');
      for (const [key, next] of [
        ['Right', 'c'],
        ['Left', 'b'],
      ]) {
        byId('x').focus();
        expect([await keys(key), byId('x').getAttribute('tabindex')]).to.eql([next, '-1']);
      }
    });
  }

  for (const [attributes, ids] of [
    ['', 'a b'],
    ['role="menu"', 'a b'],
    ['role="treeitem"', 'a x b'],
    ['focus-node', 'a x b'],
  ]) {
    it(`<div tabindex="-1" ${attributes}> round a member gives ${ids}`, async () => {
      const view = await show(row(`${buttons('a')}<div id="x" tabindex="-1" ${attributes}>${buttons('b')}</div>`));
      expect(idsOf(view.controller('focusCoordinator'))).to.equal(ids);
    });
  }

  it('follows a wrapper as it gains and loses its members', async () => {
    const view = await show(row(`<div id="x" tabindex="-1">${buttons('b:ng-if=on')}</div>`));
    const after = (on) => view.update({ on }) ?? idsOf(view.controller('focusCoordinator'));
    expect([after(true), after(false)]).to.eql(['b', 'x']);
  });

  it('is right whenever it is read, after any changes', async () => {
    const view = await show(column('<div></div>', 'id="list"'));
    const coordinator = view.controller('focusCoordinator');
    const list = byId('list');
    let count = 0;
    const make = (tag) => Object.assign(document.createElement(tag), { id: `e${count++}` });
    const EDITS = {
      add: (node, other, tag) => (node === list ? list.prepend(make(tag)) : node.after(make(tag))),
      addInside: (node, other, tag) => node.append(make(tag)),
      remove: (node) => node === list || node.remove(),
      move: (node, other) => node.contains(other) || other.prepend(node),
      link: (node) => node.toggleAttribute('href'),
      unwrap: (node) => node === list || node.replaceWith(...node.children),
      takeOut(node) {
        if (node !== list) node.remove();
        if (node !== list) node.firstChild?.remove();
      },
    };
    const edit = fc.tuple(
      fc.constantFrom(...Object.keys(EDITS), 'add', 'addInside'),
      fc.nat(),
      fc.nat(),
      fc.constantFrom('button', 'button', 'div', 'a'),
    );
    const property = fc.property(fc.array(fc.array(edit, { maxLength: 24 }), { maxLength: 6 }), (batches) => {
      for (const batch of batches) {
        for (const [name, one, other, tag] of batch) {
          const all = [list, ...list.querySelectorAll('*')];
          EDITS[name](all[one % all.length], all[other % all.length], tag);
        }
        const expected = [...list.querySelectorAll('button, a[href]')];
        expect(idsOf(coordinator)).to.equal(expected.map(({ id }) => id).join(' '));
        expect([...list.querySelectorAll('[tabindex]')]).to.eql(expected);
      }
    });
    fc.assert(property, { seed: 5, numRuns: 150 });
  });
});

describe('the cost of a change', () => {
  beforeEach(() => define());
  afterEach(() => sinon.restore());

  /** How often the browser is asked about an element while a change settles. */
  async function questionsFor(view, change) {
    const spies = ['matches', 'checkVisibility'].map((name) => sinon.spy(Element.prototype, name));
    await view.change(change);
    sinon.restore();
    return spies[0].callCount + spies[1].callCount;
  }

  for (const [what, wrap] of [
    ['toolbars', (rows) => rows],
    ['toolbars in a column', column],
    ['plain rows in a column', (rows) => column(rows.replace('focus-coordinator', ''))],
  ]) {
    it(`does not grow with the number of ${what}`, async () => {
      const costs = [];
      for (const count of [20, 200]) {
        const ids = [...Array(count).keys()];
        const toolbar = row(
          '<button id="b{{id}}" ng-disabled="off === id"></button><button></button>',
          'ng-repeat="id in ids"',
        );
        const view = await show(wrap(toolbar), 'b3', { ids });
        await settled();
        costs.push([
          await questionsFor(view, { off: 9 }),
          await questionsFor(view, { ids: ids.map((id) => (id === 9 ? -1 : id)) }),
        ]);
        view.destroy();
      }
      expect(costs[0][0]).to.be.above(0);
      expect(costs[1]).to.eql(costs[0]);
    });
  }

  it('grows in step with depth, when nested coordinators are hidden', async () => {
    const asked = [];
    for (const depth of [7, 14, 28]) {
      let nested = buttons('x');
      for (let level = 0; level < depth; level++) nested = column(nested + '<button></button>');
      const view = await show(column(`<div ng-style="style">${nested}</div>${buttons('b')}`), 'x');
      const spy = sinon.spy(Element.prototype, 'checkVisibility');
      expect(await view.change({ style: { display: 'none' } })).to.equal('b');
      asked.push(spy.callCount);
      sinon.restore();
      view.destroy();
    }
    expect(asked[2] - asked[1]).to.equal(2 * (asked[1] - asked[0]));
  });
});

describe('a form whose fields hide its members', () => {
  beforeEach(() => define());
  // AngularJS itself needs those that are not here, such as parentNode.
  const NAMES = `contains matches closest parentElement children focus id classList style hidden querySelector
    querySelectorAll getBoundingClientRect getClientRects checkVisibility firstElementChild nextElementSibling
    previousElementSibling shadowRoot assignedSlot scrollTop scrollHeight clientHeight isContentEditable
    appendChild ownerDocument scrollIntoView`;
  const fields = NAMES.split(/\s+/)
    .map((name) => `<input type="hidden" name="${name}">`)
    .join('');

  it('works as a trap', async () => {
    const view = await show(`<form focus-trap="on" direction="horizontal">${fields}${buttons('a b')}</form>`, 'before');
    expect([await view.change({ on: true }), await keys('Tab', 'Tab', 'Right')]).to.eql(['a', 'b a b']);
    await click(byId('after'));
    expect([focused(), await view.change({ on: false })]).to.eql(['b', 'before']);
  });

  it('works inside a coordinator', async () => {
    const view = await show(
      `<div focus-coordinator>${buttons('a')}<form>${fields}${buttons('b:ng-disabled=off')}</form>${buttons('c')}</div>`,
      'a',
    );
    expect(await keys('Down', 'Tab', 'Shift+Tab', 'PageUp', 'Down')).to.equal('b after b a b');
    expect(await view.change({ off: true })).to.equal('c');
  });
});

describe("a coordinator's controller", () => {
  beforeEach(() => define());

  it('can be watched deeply, and printed', async () => {
    const view = await show(row(buttons('a'), 'kin-ref="page.row"'), 'a', { page: {} });
    expect([angular.equals(angular.copy(view.scope.page), view.scope.page), angular.toJson(view.scope.page)]).to.eql([
      true,
      '{"row":{}}',
    ]);
  });
});
