const assert = require('node:assert');
const angular = require('angular');
require('angular-mocks');
const { default: kinModule } = require('angular-kin');
const { tabsModule } = require('angular-kin/patterns');
const { mount, press } = require('angular-kin/testing');

it('works through require, keys included', () => {
  angular.mock.module(kinModule, tabsModule);
  const view = mount(
    '<kin-tabs active="active"><kin-tab heading="A"></kin-tab><kin-tab heading="B"></kin-tab></kin-tabs>',
  );
  press('ArrowRight', { on: view.find('[role=tab]') });
  assert.strictEqual(view.scope.active, 1);
});

it('is one library, whether imported or required', async () => {
  for (const name of ['', '/core', '/sections', '/focus', '/aria', '/patterns', '/testing', '/inspector'].map(
    (path) => `angular-kin${path}`,
  )) {
    const imported = await import(name);
    for (const [key, value] of Object.entries(require(name))) assert.strictEqual(imported[key], value);
  }
});

it('has one core for both entry points', async () => {
  const { default: coreModule, ...core } = await import('angular-kin/core');
  assert.strictEqual(coreModule, 'kin.core');
  assert.strictEqual(core.ParentController, require('angular-kin').ParentController);
});
