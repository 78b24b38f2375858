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

/** Runs `work` and the microtasks that it leaves, and then lays the page out. Returns the ms until each end. */
async function measure(work) {
  const start = performance.now();
  await work();
  await microtasks();
  const script = performance.now() - start;
  void document.body.offsetHeight;
  return [script, performance.now() - start];
}

/** The sum of several `[script, with layout]` times. */
export const total = (times) => [0, 1].map((part) => times.reduce((sum, pair) => sum + pair[part], 0));

/** The mean `[script, with layout]` time of `turns` calls of `work`, from a painted page and a clean heap. */
export async function time(work, turns = 1) {
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  window.gc();
  const times = [];
  for (const turn of range(turns)) times.push(await measure(() => work(turn)));
  return total(times).map((sum) => sum / turns);
}

/** The two rows for such a time. Both are held to the targets. */
export const timeRows = (title, targets) => [
  { title: `${title}: script`, targets },
  { title: `${title}: with layout`, targets },
];

/** As `timeRows`, with targets for the second alone: a script that asks for a style only brings that work forward. */
export const layoutRows = (title, targets) => [{ title: `${title}: script` }, timeRows(title, targets)[1]];

export const range = (count) => Array.from({ length: count }, (_, index) => index);

/** Stops the run if a contender did not do the work that it was timed on. */
export function check(actual, expected, what) {
  if (actual !== expected) throw new Error(`${what}: ${actual}, expected ${expected}`);
}
