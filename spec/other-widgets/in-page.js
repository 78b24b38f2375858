// The browser's side: starts an app, waits until its widgets are at rest, and says what a user would find.
(() => {
  /** Widgets finish opening and closing on timers, none of them longer than this. */
  const LONGEST_TIMER = 1000;
  /** A page that is still busy after this many frames will never come to rest. */
  const MOST_FRAMES = 600;
  const { requestAnimationFrame: startFrame, setTimeout: startTimer } = window;
  const errors = [];
  let scope;

  /** Wraps a pair of the window's functions, and returns the set of the callbacks that are due soon. */
  function trackPending(startName, stopName) {
    const { [startName]: start, [stopName]: stop } = window;
    const pending = new Set();
    window[startName] = (work, delay = 0) => {
      const id = start((...args) => {
        pending.delete(id);
        work(...args);
      }, delay);
      if (delay <= LONGEST_TIMER) pending.add(id);
      return id;
    };
    window[stopName] = (id) => {
      pending.delete(id);
      stop(id);
    };
    return pending;
  }

  const timers = trackPending('setTimeout', 'clearTimeout');
  const frames = trackPending('requestAnimationFrame', 'cancelAnimationFrame');
  addEventListener('error', (event) => errors.push(event.message));

  const frame = () => new Promise((resolve) => startFrame(() => startTimer(resolve)));
  const isEnding = (animation) => animation.effect.getComputedTiming().endTime <= LONGEST_TIMER;
  const isShown = (element) => element.checkVisibility({ visibilityProperty: true });
  const textOf = (element) => element.textContent.replace(/\s+/g, ' ').trim().slice(0, 30);

  function nameOf(element) {
    // The browser takes its time to blur an element that has been hidden.
    if (element === document.body || !isShown(element)) return null;
    return element.getAttribute('aria-label') || element.placeholder || textOf(element) || `<${element.localName}>`;
  }

  window.widgets = {
    async load(files) {
      const loadOne = (file) =>
        new Promise((onload, reject) => {
          const [tag, settings] = file.endsWith('.css')
            ? ['link', { rel: 'stylesheet', href: file }]
            : ['script', { src: file, async: false }];
          const onerror = () => reject(new Error(`Could not load ${file}`));
          document.head.append(Object.assign(document.createElement(tag), settings, { onload, onerror }));
        });
      await Promise.all(files.map(loadOne));
    },

    /** The scope has the model `m`, some `colours`, `date(…)`, and `service(name)` and `ignore` to open dialogs. */
    start(markup, modules) {
      const { angular } = window;
      document.body = new DOMParser().parseFromString(markup, 'text/html').body;
      angular
        .module('app', modules)
        .value('$exceptionHandler', (error) => errors.push(String(error)))
        .directive('codeMirror', () => (_, { 0: element }) => {
          // Its polling would never let the page come to rest.
          const editor = window.CodeMirror(element, { value: 'one\ntwo\nthree', pollInterval: 60000 });
          editor.setSize(null, 80);
          const note = () => Object.assign(scope.m, { text: editor.getValue() });
          editor.on('change', note);
          editor.on('cursorActivity', () => (scope.m.caret = editor.indexFromPos(editor.getCursor())));
          note();
        })
        .run([
          '$rootScope',
          '$injector',
          ($rootScope, $injector) => {
            scope = Object.assign($rootScope, {
              m: {},
              colours: ['Green', 'Grey', 'Gold', 'Red'],
              date: (...parts) => new Date(...parts),
              service: $injector.get,
              ignore: angular.noop,
            });
          },
        ]);
      angular.bootstrap(document.body, ['app']);
    },

    /** `shows` is a selector for what the widget shows of its state, such as its popup or its highlighted option. */
    async read(shows) {
      for (let still = 0, count = 0; still < 2; count++) {
        if (count > MOST_FRAMES) throw new Error('The page does not come to rest.');
        await frame();
        still = timers.size || frames.size || document.getAnimations().some(isEnding) ? 0 : still + 1;
      }
      const active = document.activeElement;
      return {
        focus: nameOf(active),
        field: active.matches('input') ? `${active.value} (caret at ${active.selectionStart})` : undefined,
        model: JSON.parse(window.angular.toJson(scope.m)),
        shows: [...document.querySelectorAll(shows ?? ':not(*)')].filter(isShown).map(textOf),
        errors,
      };
    },
  };
})();
