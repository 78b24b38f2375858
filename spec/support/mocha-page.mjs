// Mocha in a page that Playwright drives.

/** A script to load between mocha.js and the specs. */
export const MOCHA_SETUP = "mocha.setup({ ui: 'bdd', reporter: function () {} });";

/** Runs the page's specs. Returns the suite of each that passed, and a line for each failure, hooks included. */
export function runMochaIn(page) {
  return page.evaluate(
    () =>
      new Promise((resolve) => {
        const [passed, failures] = [[], []];
        window.mocha
          .run(() => resolve({ passed, failures }))
          .on('pass', (test) => passed.push(test.parent.title))
          .on('fail', (test, error) => failures.push(`${test.fullTitle()}: ${error.message}`));
      }),
  );
}
