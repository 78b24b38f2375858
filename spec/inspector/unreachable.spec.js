import angular from 'angular';
import { showInspector, unreachable } from 'angular-kin/inspector';
import { expect } from 'chai';
import sinon from 'sinon';
import { define } from '../support/app';
import { byId, keys, show } from '../support/keyboard';

const GO = 'ng-click="go()"';
const DOUBLE = 'ng-dblclick="go()"';
const idsOf = (elements) => elements.map((element) => element.getAttribute('id'));

/** In each, only the element `x` is to be listed. */
const LISTED = {
  'a div': `<div id="x" ${GO}>x</div>`,
  'a link with no href': `<a id="x" ${GO}>x</a>`,
  'a button that is out of the Tab order': `<button id="x" tabindex="-1" ${GO}>x</button>`,
  'a part of a button': `<button><i id="x" ${GO}>x</i></button>`,
  'a handler that stops the event and does more': '<p id="x" ng-click="$event.stopPropagation(); go()">x</p>',
  'a label beside its field': `<label id="x" for="f" ${GO}>x</label><input id="f" type="checkbox">`,
  'a label around a hidden checkbox': `<label id="x" ${GO}>x<input type="checkbox" hidden></label>`,
  'a wrapper of a text field': `<p id="x" ${GO}><input></p>`,
  'a wrapper of a disabled button': `<p id="x" ${GO}>x<button disabled>b</button></p>`,
  'a wrapper of a button that stops the click': `<p id="x" ${GO}><button ng-click="$event.stopPropagation()">b</button></p>`,
  'a wrapper of a cell that stops it': `<p id="x" ${GO}><b ng-click="$event.stopPropagation()"><button>b</button></b></p>`,
  'an element with no box of its own': `<div id="x" style="display: contents" ${GO}><p>x</p></div>`,
  'a form whose fields hide its members': `<form id="x" ${GO}><input name="matches"><input name="attributes"></form>`,
  'a shape': `<svg><rect id="x" width="9" height="9" ${GO}></rect></svg>`,
  'an element that a coordinator has not taken': `<div focus-coordinator><p id="x" ${GO}>x</p></div>`,
  'an element that the selector of focus-include misses': `<div focus-coordinator focus-include="li"><p id="x" ${GO}>x</p></div>`,
  'a button out of the Tab order where no arrows work': `<div focus-coordinator direction="none" focus-tab="all">
    <button>b</button><button id="x" tabindex="-1" ${GO}>x</button></div>`,
  'an element with a listener of a directive': '<p id="x" on-click>x</p>',
  'a link with no href and such a listener': '<a id="x" on-click>x</a>',
  'such a listener beside a handler that stops the event':
    '<p id="x" on-click ng-click="$event.stopPropagation()">x</p>',
  'an included element whose keys are left to the app': `<div focus-coordinator focus-include>
    <p id="x" tabindex="0" ${GO} ng-keydown="$event.keyCode === 27 && close()">x</p></div>`,
  'a double click': `<p id="x" ${DOUBLE}>x</p>`,
  'a double click around a button': `<p id="x" ${DOUBLE}><button>b</button></p>`,
};

/** Keys run these handlers only along with something else. */
const LISTED_THOUGH_RUN = {
  'a row whose button has a job of its own': `<p id="x" ${GO}><button ng-click="remove()">b</button></p>`,
  'a row whose checkbox has a model': `<p id="x" ${GO}><input type="checkbox" ng-model="isPicked"></p>`,
};

const REACHED = {
  'a listener that the selector of focus-include takes in':
    '<div focus-coordinator focus-include="[on-click]"><p on-click>x</p></div>',
  'a focus-node with a key listener': `<div focus-coordinator focus-include>
    <p focus-node tabindex="0" ${GO} ng-keydown="$event.keyCode === 27 && close()">x</p></div>`,
  'a button': `<button ${GO}>x</button>`,
  'a link with an empty href': `<a href="" ${GO}>x</a>`,
  'a checkbox': `<input type="checkbox" ${GO}>`,
  'a focus-node': `<p focus-node ${GO}>x</p>`,
  'a member that only arrows reach': `<div focus-coordinator><button>b</button><p focus-node ${GO}>x</p></div>`,
  'an included element': `<div focus-coordinator focus-include><button>b</button><p ${GO}>x</p></div>`,
  'an included element where no arrows work': `<div focus-coordinator direction="none" focus-tab="all" focus-include>
    <p ${GO}>x</p></div>`,
  'a member that is scrolled out of sight': `<div focus-coordinator style="height: 30px; overflow: auto">
    <button style="height: 30px">b</button><button style="display: block; margin-top: 5px" ${GO}>x</button></div>`,
  'a wrapper of a link': `<li ${GO}><b><a href="">x</a></b></li>`,
  'a wrapper of a button that only prevents the default': `<p ${GO}><button ng-click="$event.preventDefault()">b</button></p>`,
  'a wrapper of a checkbox with no model': `<p ${GO}><input type="checkbox"></p>`,
  'a label around its checkbox': `<label ${GO}><input type="checkbox" ng-model="isOn"></label>`,
};

const LEFT_OUT = {
  'the tabs of a list that has a Tab stop': `<div role="tablist"><button role="tab">a</button><button role="tab" tabindex="-1" on-click>b</button></div>`,
  'an anchor, which AngularJS listens on': '<a name="top">x</a><a ng-href="{{none}}">x</a>',
  'what the pointer cannot hit': `<a style="pointer-events: none" ${GO}>x</a>`,
  'a backdrop': `<div style="position: fixed; inset: 0" ${GO}></div>
    <div style="position: fixed; inset: 0" ${GO}><p role="dialog">x</p></div>`,
  'a Tab stop': `<p tabindex="0" ${GO}>x</p><p tabindex="0" ${DOUBLE}>x</p>`,
  'what is hidden': `<p hidden ${GO}>x</p><div style="visibility: hidden"><p ${DOUBLE}>x</p></div>`,
  'what is folded away': `<details><summary>s</summary><p ${GO}>x</p></details>`,
  'what is disabled': `<p ng-disabled="true" ${GO}>x</p><a aria-disabled="true" ${GO}>x</a>`,
  'a part of a disabled button': `<button disabled><i ${GO}>x</i></button>`,
  'what is inert': `<div inert><p ${GO}>x</p></div>`,
  'a handler that only stops the event': '<p ng-click="$event.stopPropagation()">x</p>',
};

describe('unreachable', () => {
  // ngAria gives each `ng-click` a tabindex, and so would leave nothing to find.
  const withoutAria = [
    '$injector',
    ($injector) =>
      void (
        $injector.has('$ariaProvider') &&
        $injector.get('$ariaProvider').config({ tabindex: false, bindKeydown: false, bindKeypress: false })
      ),
  ];
  const onClick = () => (scope, element) =>
    void element.on('click', (event) => {
      event.preventDefault();
      scope.go();
    });
  beforeEach(() => define({ onClick }, withoutAria));

  /** Shows markup, and says whether real keys get its `go()` called. */
  async function isRunByKeys(markup) {
    const go = sinon.spy();
    await show(`<div><button id="start"></button>${markup}<button></button></div>`, 'start', { go });
    await keys('Tab', 'Down', 'Enter', 'Space');
    return go.called;
  }

  for (const [what, markup] of Object.entries(LISTED)) {
    it(`lists ${what}, which real keys do not run`, async () => {
      expect([await isRunByKeys(markup), idsOf(unreachable())]).to.eql([false, ['x']]);
    });
  }

  for (const [what, markup] of Object.entries(LISTED_THOUGH_RUN)) {
    it(`lists ${what}`, async () => expect([await isRunByKeys(markup), idsOf(unreachable())]).to.eql([true, ['x']]));
  }

  for (const [what, markup] of Object.entries(REACHED)) {
    it(`leaves out ${what}, which real keys run`, async () => {
      expect([await isRunByKeys(markup), unreachable()]).to.eql([true, []]);
    });
  }

  for (const [what, markup] of Object.entries(LEFT_OUT)) {
    it(`leaves out ${what}`, async () => {
      await show(`<div>${markup}</div>`);
      expect(unreachable()).to.eql([]);
    });
  }

  it('lists a row with ui-sref, also around a link to another state', async () => {
    define({}, 'ui.router');
    await show(
      '<table><tr id="x" ui-sref="a"><td>x</td></tr><tr id="y" ui-sref="a"><td><a href="" ui-sref="b">y</a></td></tr></table>',
    );
    expect(idsOf(unreachable())).to.eql(['x', 'y']);
  });

  it("lists what jQuery's delegated listeners pick, unless they only stop the event", async function () {
    if (!angular.element.fn) this.skip();
    await show('<ul id="list"><li id="x">x</li><li><a id="y" data-toggle="dropdown">y</a> <b>z</b></li></ul>');
    const go = sinon.spy();
    const page = angular.element(document).on('click.spec', '[data-toggle]', () => go());
    page.on('click.spec', 'b', (event) => event.stopPropagation()).on('click.spec', () => go());
    angular.element(byId('list')).on('dblclick', '> li:first', () => go());
    const found = [idsOf(unreachable()), idsOf(unreachable(byId('y')))];
    page.off('.spec');
    expect(found).to.eql([['x', 'y'], ['y']]);
  });

  it('knows each spelling, keeps to its root, and looks into shadow roots', async () => {
    const spellings = ['data-ng-click', 'x-ng-click', 'ng:click', 'ng_click', 'data-ng-dblclick'];
    const inside = spellings.map((name) => `<p id="${name}" ${name}="go()">x</p>`).join('');
    await show(`<div><p ${GO}>x</p><form id="root" ${GO}><input>${inside}<div id="host"></div></form></div>`);
    byId('host').attachShadow({ mode: 'open' }).innerHTML = `<p id="shadowed" ${GO}>x</p>`;
    expect(idsOf(unreachable(byId('root')))).to.eql(['root', ...spellings, 'shadowed']);
    expect(() => unreachable('#root')).to.throw('[kin:noelement]');
  });

  it('is listed as text and outlined by the panel, for as long as it holds', async () => {
    await show(`<div><p id="x" ng-click="go('<b>')" ${DOUBLE}> Order  <b>12</b>, which is due today</p></div>`);
    const clock = sinon.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
    const close = showInspector();
    try {
      const text = () => document.querySelector('.kin-inspector').textContent;
      const outlines = () => [...document.querySelectorAll('.kin-inspector-overlay [data-kind=unreachable]')];
      expect(text()).to.contain(
        `Unreachable by keyboard (1)<p#x> "Order 12, which is due t…" ng-click="go('<b>')" ng-dblclick="go()"`,
      );
      expect(outlines().map((outline) => Number(outline.getAttribute('y')))).to.eql([
        byId('x').getBoundingClientRect().top,
      ]);
      byId('x').tabIndex = 0;
      clock.tick(250);
      expect([text().includes('Unreachable'), outlines()]).to.eql([false, []]);
    } finally {
      close();
      clock.restore();
    }
  });
});
