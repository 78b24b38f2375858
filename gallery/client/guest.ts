// Makes a page behave itself inside a frame of the site.
import { tellPage } from './messages';

/**
 * `focus()` in a frame takes focus from the page around it, and `scrollIntoView()` scrolls that page. A root or a trap
 * would do both as it loads. So neither works until the reader comes in, and then focus goes where it was first wanted.
 */
function waitForReader(): void {
  let wanted: HTMLElement | undefined;
  const want = (element: HTMLElement): void => {
    if (!wanted?.isConnected) wanted = element;
  };
  for (const { prototype } of [HTMLElement, SVGElement]) {
    // eslint-disable-next-line @typescript-eslint/unbound-method -- Each is called below with its own `this`.
    const { focus, scrollIntoView } = prototype;
    prototype.focus = function (this: HTMLElement, options) {
      if (document.hasFocus()) focus.call(this, options);
      else want(this);
    };
    prototype.scrollIntoView = function (this: HTMLElement, options) {
      if (document.hasFocus()) scrollIntoView.call(this, options);
    };
  }
  // After a click on nothing, which the browser answers by focusing nothing.
  document.addEventListener('click', () => {
    if (document.activeElement === document.body) wanted?.focus();
    wanted = undefined;
  });
}

/**
 * Escape and then Tab leaves, even from a trap. An Escape that the app used, as to close a dialog, does not count.
 * In case an app uses every one, a second in the same place always does. This listens before the library does.
 */
function offerWayOut(): void {
  let escapes: Event[] = [];
  let lastToBubble: Event | undefined;
  const isUnused = (event: Event): boolean => event === lastToBubble && !event.defaultPrevented;
  const onKey = (event: KeyboardEvent): void => {
    if (event.key === 'Shift') return;
    const here = escapes.filter(({ target }) => target === event.target);
    if (event.key === 'Tab' && (here.length > 1 || here.some(isUnused))) {
      event.preventDefault();
      event.stopImmediatePropagation();
      tellPage({ type: 'leave', isBackwards: event.shiftKey });
    }
    escapes = event.key === 'Escape' ? [...here, event] : [];
  };
  window.addEventListener('keydown', onKey, true);
  window.addEventListener('keydown', (event) => event.key === 'Escape' && (lastToBubble = event));
}

function reportHeight(): void {
  const { body } = document;
  new ResizeObserver(() =>
    tellPage({ type: 'height', height: Math.ceil(body.getBoundingClientRect().height) }),
  ).observe(body);
}

export function behaveAsGuest(): void {
  waitForReader();
  offerWayOut();
  reportHeight();
  // The page hears nothing when focus goes from one of its frames to another.
  for (const type of ['focus', 'blur']) window.addEventListener(type, () => tellPage({ type: 'focus' }));
  window.addEventListener('keyup', ({ key }) => key === 'Tab' && tellPage({ type: 'tab' }), true);
}
