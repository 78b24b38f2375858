// What a sample may use besides AngularJS and the library. Each is loaded only for a sample that names it.

const GLOBALS = new Map([
  ['angular', 'angular'],
  ['angular-mocks', 'angular'],
  ['angular-kin', 'kin'],
  ['angular-kin/core', 'kin'],
  ['angular-kin/sections', 'kin'],
  ['angular-kin/focus', 'kin'],
  ['angular-kin/aria', 'kinAria'],
  ['angular-kin/patterns', 'kinPatterns'],
  ['angular-kin/inspector', 'kinInspector'],
  ['angular-kin/testing', 'kinTesting'],
  ['@uirouter/angularjs', '@uirouter/angularjs'],
  ['chai', 'chai'],
]);

const NEEDS_ARIA = /kin[./]aria|\bkin-(view|skip|focus-invalid)\b/;

const LIBRARIES = [
  { sign: /\buib-|ui\.bootstrap/, script: 'ui-bootstrap-tpls.js', modules: ['ui.bootstrap'] },
  { sign: /\bui-(view|sref)|ui\.router|@uirouter/, script: 'angular-ui-router.min.js', modules: ['ui.router'] },
  { sign: NEEDS_ARIA, script: 'angular-kin-aria.min.js', modules: ['kin.aria'] },
  { sign: /angular-kin\/inspector|kinInspector/, script: 'angular-kin-inspector.js', modules: [] },
];

const NEEDS_BOOTSTRAP = /\buib-|\bnav-(tabs|pills)\b|\bpanel-(group|default)\b/;

function load(element: HTMLElement, url: string): Promise<void> {
  return new Promise((resolve, reject) => {
    element.onload = () => resolve();
    element.onerror = () => reject(new Error(`${url} did not load.`));
    document.head.appendChild(element);
  });
}

export function loadScript(src: string): Promise<void> {
  return load(Object.assign(document.createElement('script'), { src }), src);
}

function loadSheet(href: string): Promise<void> {
  return load(Object.assign(document.createElement('link'), { rel: 'stylesheet', href }), href);
}

/** Loads what the text of a sample needs, and returns the names of the modules that came with it. */
export async function loadLibraries(text: string): Promise<string[]> {
  if (NEEDS_BOOTSTRAP.test(text)) {
    document.documentElement.classList.add('light');
    await loadSheet('assets/bootstrap.min.css');
  }
  if (NEEDS_ARIA.test(text)) await loadSheet('assets/angular-kin-aria.css');
  const needed = LIBRARIES.filter(({ sign }) => sign.test(text));
  await Promise.all(needed.map(({ script }) => loadScript(`assets/${script}`)));
  return needed.flatMap(({ modules }) => modules);
}

export function requireLibrary(name: string): unknown {
  const global = GLOBALS.get(name);
  if (global) return Reflect.get(window, global);
  throw new Error(`A sample cannot import "${name}". It can import ${Array.from(GLOBALS.keys()).join(', ')}.`);
}
