if (typeof require === 'function') require('./tabs');

describe('kin-tabs', function () {
  var kit = window.kinTesting || require('angular-kin/testing');
  var view;

  // Needs no assertion library, so it runs under Mocha and Jasmine alike.
  function expectText(selector, expected) {
    var texts = view.findAll(selector).map(function (element) {
      return element.textContent.trim();
    });
    if (texts.join() !== expected) throw new Error('Expected "' + expected + '" but saw "' + texts.join() + '"');
  }

  function start(active) {
    var markup =
      '<kin-tabs active="page.active">' +
      '<kin-tab ng-repeat="id in ids" key="id" heading="{{id}}" is-disabled="id === \'c\'">Panel {{id}}</kin-tab>' +
      '</kin-tabs>';
    view = kit.mount(markup, { scope: { ids: ['a', 'b', 'c', 'd'], page: { active: active } } });
    return view;
  }

  beforeEach(angular.mock.module('kin.tabs'));

  it('shows the tab that active names, and links no other', function () {
    start('b');
    expectText('[aria-selected=true]', 'b');
    expectText('[role=tabpanel]', ',Panel b,,');
  });

  it('selects on a click, but not a disabled tab', function () {
    start().findAll('[role=tab]')[1].click();
    view.findAll('[role=tab]')[2].click();
    expectText('[role=tabpanel]:not([hidden])', 'Panel b');
  });

  it('selects as the arrows move, past a disabled tab and round the end', function () {
    kit.press('ArrowRight', { on: start('b').find('[aria-selected=true]') });
    expectText('[aria-selected=true]', 'd');
    kit.press('ArrowRight');
    expectText('[aria-selected=true]', 'a');
  });

  it('follows its list, and selects the next tab when the selected one goes', function () {
    start('b').update({ ids: ['d', 'a'] });
    expectText('[role=tab]', 'd,a');
    expectText('[aria-selected=true]', 'd');
  });

  it('leaves nothing behind', function () {
    kit.assertNoLeaks(function () {
      return start('a');
    });
  });
});
