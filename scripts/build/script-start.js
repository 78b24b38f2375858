// Shipped as written, so it is ES5. scripts.mjs calls the function.

/** Runs a script's CommonJS code in a page, under script tags or RequireJS. */
// eslint-disable-next-line no-unused-vars
function startScript(script, entry, core) {
  'use strict';

  function run(module) {
    var exports = Object.defineProperty({}, '__esModule', { value: true });
    module(exports, function (id) {
      return script.imports[id] ? globalOf(id) : sharedCore();
    });
    return exports;
  }

  function globalOf(id) {
    if (!isLoaded(id)) throw new Error('[kin:nomodule] Load ' + id + ' before ' + script.file + '.js.');
    return window[script.imports[id]];
  }

  function isLoaded(id) {
    var value = window[script.imports[id]];
    // An element is a global too, under its id.
    return !!value && !value.nodeType;
  }

  // Two copies of the core cannot share an app, so the script that comes second uses the first one's.
  function sharedCore() {
    var angular = globalOf('angular');
    if (!angular[script.coreKey]) Object.defineProperty(angular, script.coreKey, { value: run(core) });
    return angular[script.coreKey];
  }

  function start() {
    var exports = run(entry);
    var earlier = window[script.global];
    // The core's script leaves the global alone if the whole library, on the same core, has set it.
    var isCovered = script.isCore && earlier && earlier.ParentController === exports.ParentController;
    if (!isCovered) window[script.global] = exports;
    return exports;
  }

  // RequireJS may have been given any id for this file. A script tag must not define a module with none.
  function moduleId() {
    var tag = document.currentScript;
    var isAlone = tag && new RegExp('/' + script.file + '(\\.min)?\\.js(\\?|$)').test(tag.src);
    return (isAlone && tag.getAttribute('data-requiremodule')) || script.id;
  }

  var imports = Object.keys(script.imports);
  var hasLoader = typeof window.define === 'function' && window.define.amd;
  if (hasLoader && !imports.every(isLoaded)) {
    window.define(moduleId(), imports, start);
    return;
  }
  var exports = start();
  if (hasLoader) {
    window.define(moduleId(), [], function () {
      return exports;
    });
  }
}
