/* global angular, kinInspector, kinTesting */
describe('the core', () => {
  const mountList = () => kinTesting.mount('<my-list><my-item></my-item></my-list>');
  function expectEqual(actual, expected) {
    if (actual !== expected) throw new Error(`${actual} is not ${expected}`);
  }
  beforeEach(angular.mock.module('list'));

  it('has no unprefixed directive', () => {
    angular.mock.inject(($injector) => expectEqual($injector.has('focusNodeDirective'), false));
  });

  it('works with the test kit', () => {
    expectEqual(mountList().element.text(), 'joined');
    kinTesting.assertNoLeaks(mountList);
  });

  it('works with the inspector', () => {
    expectEqual(kinInspector.inspect(mountList().element)[0].children[0].label, '<my-item>');
  });
});
