/* global expect */
const angular = require('angular');
require('angular-mocks');
const { tabsModule } = require('angular-kin/patterns');
const { assertNoLeaks, mount, press } = require('angular-kin/testing');
require('./out/readme.js');
const { markup, text } = require('./readme.json');

beforeEach(() => angular.mock.module('app', tabsModule));

it("shows the README's example", () => {
  mount(markup);
  expect(document.body.textContent).toContain(text);
});

it('presses keys', () => {
  const view = mount(
    '<kin-tabs active="active"><kin-tab heading="A"></kin-tab><kin-tab heading="B"></kin-tab></kin-tabs>',
  );
  press('ArrowRight', { on: view.find('[role=tab]') });
  expect(view.scope.active).toBe(1);
});

it('has cleaned up, and finds no leak', () => {
  expect(document.body.innerHTML).toBe('');
  assertNoLeaks(() => mount(markup));
});
