// A key is a mouse. Enter on an included control must do what one real click does on the same page without us.
// Each page crosses the kinds of control with a wrapper and with what else is on the element. KIN_SEED and KIN_RUNS
// (pages for each set of libraries) make a long run.
import { resolve } from 'node:path';
import { expect } from 'chai';
import fc from 'fast-check';
import { launchChromium } from '../../scripts/browser.mjs';
import { root } from '../../scripts/bundle.mjs';
import { serve } from '../../scripts/serve.mjs';

const SEED = Number(process.env.KIN_SEED ?? 1);
const RUNS = Number(process.env.KIN_RUNS ?? 1);

const JQUERY = ['jquery/dist/jquery.js', 'bootstrap/js/dropdown.js'];
const withAria = (version = '') => [`angular${version}/angular.js`, `angular-aria${version}/angular-aria.js`];
const LIBRARIES = {
  'AngularJS alone': ['angular/angular.js'],
  'jQuery and ngAria 1.8': [...JQUERY, ...withAria()],
  'ngAria 1.6': withAria('-1.6'),
  'jQuery and ngAria 1.5': [...JQUERY, ...withAria('-1.5')],
};

/** `@` stands for the control's attributes, and `#` for its number. The mouse aims at the word "here". */
const HERE = '<b class="here">here</b>';
const CONTROLS = [
  `<div @>${HERE}</div>`,
  `<a @>${HERE}</a>`,
  `<a class="btn disabled" @>${HERE}</a>`,
  `<div style="pointer-events: none" @><i style="pointer-events: auto">${HERE}</i></div>`,
  `<table><tr @><td>${HERE}<td><input type="checkbox"></table>`,
  `<label @>${HERE}<input type="checkbox" ng-model="m.on#"></label>`,
  `<label @ prevents>${HERE}<input type="checkbox" ng-checked="m.count#"></label>`,
  `<label @ for="box#">${HERE}</label><input id="box#" type="radio" ng-model="m.on#" value="yes">`,
  `<div class="dropdown"><span data-toggle="dropdown" @>${HERE}</span><ul class="dropdown-menu"></ul></div>`,
  '<svg height="20"><text y="15" class="here" @>here</text></svg>',
];
const WRAPPERS = [
  '@',
  '<div ng-click="log(\'wrapper\')">@</div>',
  '<div ng-click="$event.stopPropagation()">@</div>',
  '<div style="pointer-events: none">@</div>',
  '<fieldset disabled>@</fieldset>',
  '<div style="position: relative">@<div style="position: absolute; inset: 0"></div></div>',
  '<div style="position: relative">@<div style="position: absolute; inset: 0; pointer-events: none"></div></div>',
  '<form ng-submit="log(\'submit\')">@</form>',
];
/** `on-enter` repeats the click's job, so it goes where the element takes no focus, and the key is ours. */
const EXTRAS = ['', 'tabindex="0"', 'on-click', 'on-enter="keydown"', 'on-enter="keyup"', 'ng-keyup="m.touched"'];

const cases = fc.tuple(...CONTROLS.map(() => fc.tuple(fc.constantFrom(...WRAPPERS), fc.constantFrom(...EXTRAS))));

function markupOf([wrapper, extra], index) {
  const attributes = `id="c#" ng-click="log('handler'); m.count# = m.count# + 1" ${extra}`;
  return wrapper.replace('@', () => CONTROLS[index].replace('@', attributes)).replaceAll('#', index);
}

/** Runs in the page. `window.read()` gives what has happened since it was last called, and the state now. */
function startApp([markup, isOurs]) {
  const { angular, document } = globalThis;
  const events = [];
  const log = (text) => events.push(text);
  document.body.innerHTML = `<style>.btn.disabled { pointer-events: none }</style>
    <main ${isOurs ? 'focus-coordinator direction="none" focus-tab="all" focus-include' : ''}>${markup}</main>`;
  angular
    .module('app', [...(isOurs ? ['kin'] : []), ...(document.querySelector('[src*=aria]') ? ['ngAria'] : [])])
    .value('$exceptionHandler', (error) => log(String(error)))
    .directive('prevents', () => (_, element) => element.on('click', (event) => event.preventDefault()))
    .directive('onClick', () => (_, element) => element.on('click', () => log('directive')))
    .directive('onEnter', () => (scope, element, attrs) => {
      element.on(attrs.onEnter, (event) => void (event.keyCode === 13 && scope.$apply(attrs.ngClick)));
    })
    .run(['$rootScope', (scope) => Object.assign(scope, { m: {}, log })]);
  const scope = angular.bootstrap(document.body, ['app']).get('$rootScope');
  globalThis.read = (index) => {
    const section = document.querySelectorAll('section')[index];
    // A click on what takes none falls through to the wrapper, but then it is not a click on this control.
    const seen = events.splice(0);
    return {
      events: isOurs || seen.includes('handler') ? seen : [],
      model: scope.m[`on${index}`],
      isChecked: section.querySelector('input')?.checked,
      isOpen: Boolean(section.querySelector('.open')),
    };
  };
}

describe('Enter on an included control, beside a click on the page without us', function () {
  this.timeout(0);
  let server, browser, bare, ours;

  before(async () => {
    [server, browser] = await Promise.all([serve(resolve(root)), launchChromium()]);
    const options = { bypassCSP: true, viewport: { width: 640, height: 900 } };
    [bare, ours] = await Promise.all([browser.newPage(options), browser.newPage(options)]);
  });
  after(() => Promise.all([browser?.close(), server?.close()]));

  async function load(tab, scripts, markup) {
    await tab.goto(`${server.url}spec/oracle/clicks.html`);
    for (const script of scripts) await tab.addScriptTag({ url: `/node_modules/${script}` });
    if (tab === ours) await tab.addScriptTag({ url: '/dist/angular-kin.min.js' });
    await tab.evaluate(startApp, [markup, tab === ours]);
  }

  async function byMouse(index) {
    const { x, y } = await bare.evaluate(
      (at) => globalThis.document.querySelectorAll('.here')[at].getBoundingClientRect().toJSON(),
      index,
    );
    await bare.mouse.click(x + 8, y + 8);
    return bare.evaluate((at) => globalThis.read(at), index);
  }

  async function byKey(index) {
    await ours.evaluate((at) => globalThis.document.getElementById(`c${at}`).focus(), index);
    await ours.keyboard.press('Enter');
    return ours.evaluate((at) => globalThis.read(at), index);
  }

  Object.entries(LIBRARIES).forEach(([title, scripts], turn) => {
    it(`does the same with ${title}`, async () => {
      let clicksHeard = 0;
      for (const page of fc.sample(fc.noBias(cases), { seed: SEED + turn, numRuns: RUNS })) {
        const parts = page.map(markupOf);
        const markup = parts.map((part) => `<section>${part}</section>`).join('');
        await Promise.all([load(bare, scripts, markup), load(ours, scripts, markup)]);
        for (const [index, part] of parts.entries()) {
          const [clicked, pressed] = await Promise.all([byMouse(index), byKey(index)]);
          expect(pressed, `KIN_SEED=${SEED} ${part}`).to.eql(clicked);
          clicksHeard += clicked.events.length;
        }
      }
      expect(clicksHeard).to.be.above(0);
    });
  });
});
