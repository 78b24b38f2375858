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

export const mean = (times) => total(times).map((sum) => sum / times.length);

/** The `[script, with layout]` time of each of `turns` calls of `work`, from a painted page and a clean heap. */
export async function timeEach(work, turns) {
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  window.gc();
  const times = [];
  for (const turn of range(turns)) times.push(await measure(() => work(turn)));
  return times;
}

/** The mean of those times. */
export const time = async (work, turns = 1) => mean(await timeEach(work, turns));

/**
 * A script cannot press a real Tab. This sends its events, and moves focus to `next` as the browser would, unless a
 * listener has taken the key.
 */
export async function pressTab(next) {
  const send = (type) =>
    document.activeElement.dispatchEvent(
      new KeyboardEvent(type, { key: 'Tab', keyCode: 9, bubbles: true, cancelable: true }),
    );
  const isLeftToBrowser = send('keydown');
  await microtasks();
  if (isLeftToBrowser) next.focus();
  await microtasks();
  send('keyup');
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
