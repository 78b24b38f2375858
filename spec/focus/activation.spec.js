import { expect } from 'chai';
import sinon from 'sinon';
import { define, service } from '../support/app';
import { buttons, hold, isUsed, keys, row, show } from '../support/keyboard';

const ELEMENTS = {
  'a node': '<p id="a" focus-node @>a</p>',
  'a node with ng-aria-disable': '<p id="a" focus-node ng-aria-disable @>a</p>',
  'a node with ng-keyup': '<p id="a" focus-node data-ng-keyup="0" @>a</p>',
  'an SVG node': '<svg width="20" height="20"><rect id="a" focus-node width="20" height="20" @/></svg>',
  'an SVG link':
    '<svg width="20" height="20"><a id="a" focus-node ng-href="#" @><rect width="20" height="20"/></a></svg>',
  'a button': '<button id="a" @>a</button>',
  'a link': '<a id="a" href="" focus-node @>a</a>',
  'a summary': '<details><summary id="a" @>a</summary></details>',
};

for (const modules of [[], ['ngAria']]) {
  describe(`activation ${modules.length ? 'with' : 'without'} ngAria`, () => {
    let scope;
    beforeEach(() => {
      scope = { clicked: sinon.spy(), handled: sinon.spy(), outer: sinon.spy(), pass: () => false };
      define({}, ...modules, ['kinFocusProvider', (provider) => provider.mapKeys({ enter: ['F2'] })]);
    });
    const counts = () => [scope.clicked.callCount, scope.handled.callCount];

    for (const [what, markup] of Object.entries(ELEMENTS)) {
      const element = markup.replace('@', 'ng-click="clicked(); $event.type === \'click\' && $event.preventDefault()"');

      it(`clicks ${what} once for Enter, Space, a mapped key and kinFocus.press`, async () => {
        await show(row(element, 'focus-keys="{enter: pass}"'), 'a', scope);
        const after = [];
        for (const key of ['Enter', 'Space', 'F2']) after.push((await keys(key)) && scope.clicked.callCount);
        service('kinFocus').press('enter');
        expect([...after, scope.clicked.callCount]).to.eql([1, 2, 3, 4]);
      });

      it(`runs a handler above ${what} in place of the click`, async () => {
        await show(row(element, 'focus-keys="{enter: handled, space: handled}"'), 'a', scope);
        await keys('Enter', 'Space', 'F2');
        expect(counts()).to.eql([0, 3]);
      });
    }

    it('clicks a node once while the key is held, and does not scroll for Space', async () => {
      await show(row('<p id="a" focus-node ng-click="clicked()">a</p>'), 'a', scope);
      await hold('Enter', 3);
      expect([await isUsed('Space'), ...counts()]).to.eql([true, 2, 0]);
    });

    it('clicks a node inside something clickable as the mouse would', async () => {
      await show(
        row('<div ng-click="outer()"><p id="a" focus-node ng-keyup="0" ng-click="clicked()">a</p></div>'),
        'a',
        scope,
      );
      await keys('Enter');
      expect([scope.clicked.callCount, scope.outer.callCount]).to.eql([1, 1]);
    });

    it('checks a checkbox for a mapped key', async () => {
      const view = await show(row('<input id="a" type="checkbox" ng-model="page.on">'), 'a', { page: {} });
      await keys('F2');
      expect(view.scope.page.on).to.equal(true);
    });
  });
}

describe('`this` in focus-keys', () => {
  beforeEach(() => define());

  class Stepper {
    #steps = 0;
    step() {
      this.#steps++;
    }
    get steps() {
      return this.#steps;
    }
  }

  for (const expression of [
    '{ left: vm.a.step, right: vm.b.step }',
    '{ left: vm.all[0].step, right: vm["all"][vm.one]["step"] }',
    '{ left: vm.get("a").step, right: (vm.all | limitTo: -1)[0].step }',
    '{ left: vm.one ? vm.a.step : vm.b.step, right: vm.none || vm.b.step }',
    'vm.a === vm.all[0] ? { left: vm.a.step, right: vm.b.step } : {}',
    '::{ "left": vm.a.step, "a: vm.a.step": 0, right: vm . b . step }'.replace('a: vm.a.step', 'a: vm.a.step '),
  ]) {
    it(`is each method's own object in ${expression}`, async () => {
      const [a, b] = [new Stepper(), new Stepper()];
      const vm = {
        a,
        b,
        all: Object.freeze([a, b]),
        one: 1,
        get(name) {
          return this[name];
        },
      };
      await show(row(buttons('x'), `focus-keys='${expression}'`), 'x', { vm });
      await keys('Left', 'Right', 'Right');
      expect([a.steps, b.steps]).to.eql([1, 2]);
    });
  }

  it('is the scope for a bare name, and the object for a whole map', async () => {
    const scope = { play: sinon.spy(), map: { left: sinon.spy() } };
    const view = await show(row(buttons('x:focus-keys={right:play}'), 'focus-keys="map"'), 'x', scope);
    await keys('Left', 'Right');
    expect([scope.play.thisValues[0] === view.scope, scope.map.left.thisValues[0] === scope.map]).to.eql([true, true]);
  });
});
