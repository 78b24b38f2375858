import angular from 'angular';

/** Starts an app of its own with production settings, for as long as `use` runs. */
export async function withApp(modules, markup, values, use) {
  const element = document.body.appendChild(document.createElement('div'));
  element.innerHTML = markup;
  const errors = [];
  const settings = ($compileProvider, $provide) => {
    $compileProvider.debugInfoEnabled(false);
    $provide.value('$exceptionHandler', (error) => errors.push(error));
    return ['$rootScope', ($rootScope) => Object.assign($rootScope, values)];
  };
  const scope = angular.bootstrap(element, [...modules, ['$compileProvider', '$provide', settings]]).get('$rootScope');
  const result = await use(scope, element);
  scope.$destroy();
  angular.element(element).remove();
  if (errors.length) throw errors[0];
  return result;
}

/** Waits for observers and promises that are already due, but not for the next frame. */
export async function microtasks() {
  for (let turn = 0; turn < 4; turn++) await undefined;
}

/** The milliseconds that `work` takes, with its microtasks, from a painted page and a clean heap. */
export async function time(work) {
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  window.gc();
  const start = performance.now();
  await work();
  await microtasks();
  return performance.now() - start;
}

export const layOut = () => document.body.offsetHeight;

export const range = (count) => Array.from({ length: count }, (_, index) => index);

/** Stops the run if a contender did not do the work that it was timed on. */
export function check(actual, expected, what) {
  if (actual !== expected) throw new Error(`${what}: ${actual}, expected ${expected}`);
}
