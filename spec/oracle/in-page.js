// The browser's side of the comparison: starts the app, and says what a user would find on the page.
(() => {
  const { angular } = window;
  const CONTROLS = 'a, button, input, select, textarea, summary, [ng-click], .scroller, .dialog';
  /** A drag that comes nearer than 20 px to the edge of a scroller scrolls it for as long as the drag takes. */
  const DRAG_MARGIN = 24;

  const all = (selector) => [...document.querySelectorAll(selector)];
  const byId = (id) => document.getElementById(id);
  const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const isShown = (element) => element.checkVisibility({ visibilityProperty: true });
  const isTextField = (element) => element.matches('textarea, input:not([type]), [type=email]');
  const rows = () => [1, 2, 3, 4].map((id) => ({ id }));

  const clicks = [];
  const errors = [];
  let scope;
  /** The control where the user left focus, and whether it has been disabled since. */
  let holder = null;
  /** How often focus has arrived anywhere since the user last pressed a key or a button. */
  let arrivals = 0;

  angular
    .module('app', [])
    .value('$exceptionHandler', (error) => errors.push(String(error)))
    .run([
      '$rootScope',
      ($rootScope) => {
        const hit = (name) => clicks.push(`the handler of ${name}`);
        scope = Object.assign($rootScope, { m: { busy: {}, rows: rows() }, rows, hit });
      },
    ])
    // What an app would write by hand in place of `focus-node`, or of `focus-include`, which stands back in two cases.
    .directive('clickByKey', () => (_, { 0: element }, { clickByKey }) => {
      let wasClicked = false;
      addEventListener('mousedown', (event) => (wasClicked = element.contains(event.target)), true);
      addEventListener('keydown', (event) => (wasClicked &&= event.key !== 'Tab'), true);
      element.addEventListener('keydown', (event) => {
        if (event.target !== element || !['Enter', ' '].includes(event.key)) return;
        const isIncluded = clickByKey === 'included';
        if (isIncluded && wasClicked && event.key === ' ') return;
        event.preventDefault();
        const isMasked = all('.backdrop').some((backdrop) => isShown(backdrop) && !backdrop.contains(element));
        if (!(isIncluded && isMasked)) element.click();
      });
    })
    // A list that draws only the rows in view.
    .directive('windowed', () => ({
      scope: true,
      link(list, { 0: element }) {
        const draw = () => (list.shown = [0, 1, 2, 3, 4, 5].map((row) => row + Math.floor(element.scrollTop / 30)));
        element.addEventListener('scroll', () => list.$apply(draw));
        draw();
      },
    }));

  /** The focused control. Focus on `body` or on a mere container is the same to a user: it is nowhere. */
  function focused() {
    const element = document.activeElement;
    return element.matches(CONTROLS) && !element.disabled && !element.matches('div[tabindex="-1"]') ? element : null;
  }

  function noteHolder() {
    holder = focused() && { element: focused(), wasDisabled: false };
  }

  /** Why focus is nowhere, if a change to the page took it from the control where the user left it. */
  function describeLoss() {
    if (!holder || focused()) return null;
    const { element } = holder;
    holder.wasDisabled ||= element.disabled;
    const isBusy = isTextField(element) || element.matches('[ng-disabled*=busy]');
    if (!element.isConnected || !isShown(element) || !holder.wasDisabled || !isBusy) return { how: 'gone' };
    return { how: element.disabled ? 'busy' : 'ready again', id: element.id };
  }

  function read() {
    const element = focused();
    const dialog = byId('dialog');
    const pairs = (elements, valueOf) => Object.fromEntries(elements.map((one) => [one.id || 'page', valueOf(one)]));
    return {
      focus: element?.id ?? null,
      values: pairs(all('input, select, textarea, details'), (one) =>
        one.matches('[type=checkbox], [type=radio]') ? one.checked : (one.value ?? one.open),
      ),
      clicks,
      selection: {
        text: String(getSelection()),
        from: element?.selectionStart ?? null,
        to: element?.selectionEnd ?? null,
      },
      scroll: pairs([document.documentElement, ...all('.scroller, .dialog')], (one) => Math.round(one.scrollTop)),
      errors,
      // The rest is not compared. It tells which steps can be played, and which differences are meant.
      fieldType: element?.type,
      loss: describeLoss(),
      isBackFromStandIn: arrivals > 1 && Boolean(element?.matches('[id^=list], [id^=hiding], #dialog *')),
      isDialogOpen: Boolean(dialog && isShown(dialog)),
      focusIsIn: { main: Boolean(byId('main').contains(element)), dialog: Boolean(dialog?.contains(element)) },
    };
  }

  const isAt = (element, x, y) => document.elementFromPoint(x, y)?.closest('[id]') === element;

  /** Where the pointer can meet an element: near the start and the end of its first line. */
  function locate(element, isForDrag) {
    const [box] = element.getClientRects();
    if (!box) return null;
    const y = Math.round(box.top + Math.min(box.height / 2, 10));
    const [start, end] = [box.left + Math.min(box.width / 2, 6), box.right - Math.min(box.width / 2, 6)].map(
      Math.round,
    );
    if (!isAt(element, start, y) || !isAt(element, end, y)) return null;
    if (isForDrag) {
      const views = all('.scroller, .dialog').filter((view) => view.contains(element));
      const boxes = [{ top: 0, bottom: innerHeight }, ...views.map((view) => view.getBoundingClientRect())];
      if (boxes.some(({ top, bottom }) => y < top + DRAG_MARGIN || y > bottom - DRAG_MARGIN)) return null;
    }
    return { id: element.id, start, end, y };
  }

  /** A target is an id, or a number that picks one of the candidates. */
  const pick = (candidates, target) =>
    typeof target === 'string' ? candidates.find(({ id }) => id === target) : candidates[target % candidates.length];

  window.oracle = {
    start(markup, modules) {
      document.body = new DOMParser().parseFromString(markup, 'text/html').body;
      addEventListener('error', (event) => errors.push(event.message));
      addEventListener('click', (event) => clicks.push(event.target.id || event.target.localName), true);
      addEventListener('dragstart', (event) => event.preventDefault());
      addEventListener('focusin', noteHolder, true);
      addEventListener('focusin', () => arrivals++, true);
      for (const type of ['pointerdown', 'keydown']) addEventListener(type, () => (arrivals = 0), true);
      addEventListener('pointerup', (event) => event.target !== holder?.element && noteHolder(), true);
      angular.bootstrap(document.body, ['app', ...modules]);
    },

    frame,

    /** Reads the page once nothing has changed for a number of frames. */
    async settle(frames) {
      for (let last, still = 0; still < frames;) {
        await frame();
        const now = JSON.stringify(read());
        still = now === last && !document.getAnimations().length ? still + 1 : 0;
        last = now;
      }
      return read();
    },

    findPoint: (selector, target, isForDrag) =>
      pick(
        all(selector).flatMap((element) => locate(element, isForDrag) ?? []),
        target,
      ),

    findControl(within, target) {
      const controls = all(`#${within} :is(button, input, textarea):enabled`);
      return pick(controls.filter(isShown), target)?.id;
    },

    apply: (expression) => void scope.$apply(expression),

    /** Takes over the other page's focus, selection and scroll positions, after a difference that is meant. */
    follow({ focus, selection, scroll }) {
      const element = focus && byId(focus);
      if (element !== focused()) {
        if (!selection.text) getSelection().removeAllRanges();
        if (element) element.focus({ preventScroll: true });
        else document.activeElement.blur();
      }
      if (typeof selection.from === 'number') element.setSelectionRange(selection.from, selection.to);
      else if (selection.text && element?.type === 'email') element.select();
      for (const [id, top] of Object.entries(scroll)) {
        const scroller = id === 'page' ? document.documentElement : byId(id);
        if (Math.round(scroller.scrollTop) !== top) scroller.scrollTop = top;
      }
    },
  };
})();
