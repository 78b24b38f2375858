// Run by Jasmine, on the script-tag bundles, with neither chai nor sinon on the page.
/* global angular, kinTesting */
describe('the test kit under Jasmine', () => {
  const TABS = '<kin-tabs active="active"><kin-tab heading="A"></kin-tab><kin-tab heading="B"></kin-tab></kin-tabs>';
  beforeEach(angular.mock.module('kin.tabs'));

  for (const round of [1, 2]) {
    it(`starts on a clean page, mounts and presses keys (${round})`, () => {
      expect(document.querySelector('kin-tabs')).toBeNull();
      const view = kinTesting.mount(TABS);
      kinTesting.press('ArrowRight', { on: view.find('[role=tab]') });
      expect(view.scope.active).toBe(1);
    });
  }

  it('spies on a real parent', () => {
    const view = kinTesting.mount(TABS, { beforeChildren: { kinTabs: (tabs) => spyOn(tabs, 'childAdded') } });
    expect(view.controller().childAdded).toHaveBeenCalledTimes(2);
  });

  it('checks a teardown', () => {
    expect(() => kinTesting.assertNoLeaks(() => kinTesting.mount(TABS))).not.toThrow();
  });

  it('suggests a name', () => {
    expect(() => kinTesting.definitionOf('kinTbas')).toThrowError(/Did you mean "kinTabs"/);
  });
});
