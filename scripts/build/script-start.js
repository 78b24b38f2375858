// Shipped as written, so it is ES5. scripts.mjs calls the function.

/** Runs a script's CommonJS code in a page, under script tags or RequireJS. */
// eslint-disable-next-line no-unused-vars
function startScript(script, entry, chunks) {
  'use strict';

  function run(module) {
    var exports = Object.defineProperty({}, '__esModule', { value: true });
    module(exports, function (id) {
      return script.imports[id] ? globalOf(id) : chunkNamed(id);
    });
    return exports;
  }

  function globalOf(id) {
    if (!isLoaded(id)) throw notLoaded(id);
    return window[script.imports[id].global];
  }

  function notLoaded(id) {
    return new Error('[kin:nomodule] Load ' + id + ' before ' + script.file + '.js.');
  }

  function isLoaded(id) {
    var wanted = script.imports[id];
    var value = window[wanted.global];
    // An element is a global too, under its id.
    return !!value && !value.nodeType && (!wanted.member || wanted.member in value);
  }

  // What the scripts of one version share: each chunk that has run, and the object in the global `kin`.
  function shared() {
    var angular = globalOf('angular');
    if (!angular[script.key]) Object.defineProperty(angular, script.key, { value: {} });
    return angular[script.key];
  }

  // Two copies of a chunk cannot share an app, so the script that comes second uses the first one's.
  function chunkNamed(id) {
    if (!shared()[id] && !chunks[id]) throw notLoaded('the same version of angular-kin/core');
    return shared()[id] || (shared()[id] = run(chunks[id]));
  }

  function start() {
    imports.forEach(globalOf);
    var exports = run(entry);
    var earlier = window[script.global];
    if (script.isPart && earlier && earlier === shared()[script.global]) {
      for (var name in exports) if (!(name in earlier)) earlier[name] = exports[name];
    } else shared()[script.global] = window[script.global] = exports;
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
    var ids = imports.map(function (id) {
      return script.imports[id].amd;
    });
    window.define(moduleId(), ids, start);
    return;
  }
  var exports = start();
  if (hasLoader) {
    window.define(moduleId(), [], function () {
      return exports;
    });
  }
}
