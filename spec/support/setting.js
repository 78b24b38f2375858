// Applies the run's setting (see karma.conf.js) to every spec.
import angular from 'angular';
import { expect } from 'chai';

export const { setting } = window.__karma__.config;

before(() => {
  expect(angular.version.full).to.match(new RegExp(`^${setting.angular ?? '1.8'}\\.`));
  expect(angular.element === window.jQuery).to.equal(!!setting.jquery);
});

beforeEach(() => {
  angular.mock.module(...(setting.modules ?? []));
  if (!setting.production) return;
  angular.mock.module(['$compileProvider', ($compileProvider) => void $compileProvider.debugInfoEnabled(false)]);
  angular.mock.inject.strictDi(true);
});
