// The running test: its injector, and what to undo when it ends.
import angular from 'angular';
import { kinError } from '../shared/errors';
import { run, visitAll } from '../shared/messages/faults';
import { didYouMean } from '../shared/near-matches';
import { moduleNames } from './catalogue';

type Injector = angular.auto.IInjectorService;

interface WithMocks {
  mock?: { inject?: (block: [string, (injector: Injector) => void]) => void };
}

/** The `this` of a test, on which angular-mocks keeps the injector until the test ends. */
interface Spec {
  $injector?: Injector | null;
}

let lastSpec: Spec | undefined;

const cleanups: (() => void)[] = [];

/** Mocha, Jasmine and Jest all have this global by the time that angular-mocks can work. */
(window as { afterEach?: (hook: () => void) => void }).afterEach?.(() => {
  visitAll(cleanups.splice(0).reverse(), run);
});

export function afterTest(cleanup: () => void): void {
  cleanups.push(cleanup);
}

/** The injector of the running test. The first call creates it, so modules must be named before. */
export function injector(): Injector {
  // Each call of `inject` lengthens the test's list of modules, so that thousands of calls would take many seconds.
  if (lastSpec?.$injector) return lastSpec.$injector;
  let found: Injector | undefined;
  function keep(this: Spec, $injector: Injector): void {
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- angular-mocks gives the test in no other way
    lastSpec = this;
    found = $injector;
  }
  try {
    (angular as WithMocks).mock?.inject?.(['$injector', keep]);
  } catch (error) {
    const missing = /\[\$injector:nomod\] (?:Module '([^']*)'|\S*nomod\?p0=([^&\s]*))/.exec((error as Error).message);
    if (!missing) throw error;
    const name = missing[1] ?? decodeURIComponent(missing[2] ?? '');
    throw kinError(
      'nomodule',
      `There is no module "${name}".${didYouMean(name, moduleNames()) || ' Load the file that defines it.'}`,
    );
  }
  if (found) return found;
  throw kinError(
    'nomocks',
    'The test kit works inside a test, with angular-mocks loaded after the runner. Under Jest, set the global "mocha" to true.',
  );
}

export function digest(): void {
  injector().get('$rootScope').$digest();
}

/** A scope that is destroyed after the test. */
export function newScope<Values extends object>(values?: Values): angular.IScope & Values {
  const scope = Object.assign(injector().get('$rootScope').$new(), values);
  afterTest(() => {
    scope.$destroy();
  });
  return scope;
}

/** A detached element that is cleaned up after the test. */
export function newElement(markup = '<div></div>'): JQLite {
  const element = angular.element(markup);
  afterTest(() => element.remove());
  return element;
}
