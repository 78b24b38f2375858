if (typeof require === 'function') require('./accordion');

describe('kin-accordion', function () {
  var kit = window.kinTesting || require('angular-kin/testing');
  var view;

  // Needs no assertion library, so it runs under Mocha and Jasmine alike.
  function expectText(selector, expected) {
    var texts = view.findAll(selector).map(function (element) {
      return element.textContent.trim();
    });
    if (texts.join() !== expected) throw new Error('Expected "' + expected + '" but saw "' + texts.join() + '"');
  }

  function start(attributes) {
    var markup =
      '<kin-accordion ' +
      attributes +
      '>' +
      '<kin-panel ng-repeat="id in ids" heading="{{id}}" is-open="open[id]" is-disabled="id === \'b\'">Body {{id}}</kin-panel>' +
      '</kin-accordion>';
    view = kit.mount(markup, { scope: { ids: ['a', 'b', 'c'], open: { a: true } } });
    return view;
  }

  beforeEach(angular.mock.module('kin.accordion'));

  it('opens the panel that is-open asks for, and links no other', function () {
    start('');
    expectText('[role=region]', 'Body a,,');
  });

  it('opens one panel at a time', function () {
    start('').findAll('[aria-controls]')[2].click();
    expectText('[aria-expanded=true]', 'c');
  });

  it('opens several with multiple', function () {
    start('multiple').findAll('[aria-controls]')[2].click();
    expectText('[aria-expanded=true]', 'a,c');
  });

  it('moves among enabled headers with the arrows', function () {
    kit.press('ArrowDown', { on: start('').find('[aria-controls]') });
    expectText(':focus', 'c');
  });

  it('leaves nothing behind', function () {
    kit.assertNoLeaks(function () {
      return start('');
    });
  });
});
