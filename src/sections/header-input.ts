// What a click or a key on a header does.
import angular from 'angular';

export interface HeaderActions {
  isDisabled(): boolean;
  activate(): void;
  readonly close: (() => void) | undefined;
  /** Whether the author has given the header somewhere to go. */
  readonly isLink: boolean;
}

const [ENTER, SPACE, DELETE] = [13, 32, 46];
const KEY_CODES: Record<string, number | undefined> = { Enter: ENTER, ' ': SPACE, Delete: DELETE };

function hasModifier(event: Pick<MouseEvent, 'ctrlKey' | 'altKey' | 'metaKey' | 'shiftKey'>): boolean {
  return event.ctrlKey || event.altKey || event.metaKey || event.shiftKey;
}

/** Runs `action` for a key on the header itself, and not on a field in its heading. */
function onKey(header: HTMLElement, code: number, action: () => void): void {
  header.addEventListener('keydown', (event) => {
    // Old browsers have only key codes.
    const pressed = KEY_CODES[event.key] ?? (event as { keyCode: number }).keyCode;
    if (pressed !== code || hasModifier(event) || event.target !== header || event.defaultPrevented) return;
    event.preventDefault();
    // A held Delete would go on to close each tab that focus passes to.
    if (!event.repeat) action();
  });
}

/** Gives a header the keys of a button, unless it has them from the browser or from `focus-node`. */
function pressLikeButton(header: HTMLElement, isLink: boolean): void {
  if (header.matches('button, [focus-node], [data-focus-node]')) return;
  onKey(header, SPACE, () => header.click());
  if (!isLink) onKey(header, ENTER, () => header.click());
}

/** Call it before the author's own handlers are linked, so that it can keep a click from them. */
export function listenToHeader(header: HTMLElement, closeControl: Element | null, actions: HeaderActions): void {
  const { close, isLink } = actions;
  angular.element(header).on('click', (event) => {
    const isClosing = !!closeControl?.contains(event.target);
    if (isClosing || actions.isDisabled()) {
      event.preventDefault();
      event.stopImmediatePropagation();
      if (isClosing) close?.();
      return;
    }
    if (header.localName === 'a' && !isLink) event.preventDefault();
    const opensElsewhere = isLink && hasModifier(event);
    if (!opensElsewhere) actions.activate();
  });
  pressLikeButton(header, isLink);
  if (!close) return;
  header.setAttribute('aria-keyshortcuts', 'Delete');
  onKey(header, DELETE, close);
  // Focus stays where it is: this header is about to go.
  closeControl?.addEventListener('mousedown', (event) => event.preventDefault());
}
