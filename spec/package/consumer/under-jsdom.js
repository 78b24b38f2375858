// As Jest does it: the test's globals are a jsdom window, and modules are loaded with require.
const { JSDOM } = require('jsdom');

const { window } = new JSDOM('<!doctype html><body></body>');
for (const name of Object.getOwnPropertyNames(window)) {
  if (!(name in globalThis)) Object.defineProperty(globalThis, name, { configurable: true, get: () => window[name] });
}
for (const name of ['angular', 'inject']) Object.defineProperty(globalThis, name, { get: () => window[name] });
for (const name of ['beforeEach', 'afterEach']) Object.defineProperty(window, name, { get: () => globalThis[name] });
window.mocha = true;
