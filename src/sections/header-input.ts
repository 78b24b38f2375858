// What a click or a key on a header does.
import angular from 'angular';
import { plainName } from '../shared/key-map';

export interface HeaderActions {
  isDisabled(): boolean;
  /** Whether the app has turned the library's keys off for now. */
  isPaused(): boolean;
  activate(): void;
  readonly close: (() => void) | undefined;
  /** Whether the author has given the header somewhere to go. */
  readonly isLink: boolean;
}

function hasModifier(event: Pick<MouseEvent, 'ctrlKey' | 'altKey' | 'metaKey' | 'shiftKey'>): boolean {
  return event.ctrlKey || event.altKey || event.metaKey || event.shiftKey;
}

/** What a key does on a header. The browser gives a button its keys, and a link its Enter. `focus-node` gives both. */
function actionFor(key: string, header: HTMLElement, { close, isLink }: HeaderActions): (() => void) | undefined {
  if (key === 'delete') return close;
  if (header.matches('button, [focus-node], [data-focus-node]')) return undefined;
  const isPress = key === 'space' || (key === 'enter' && !(isLink && header.hasAttribute('href')));
  return isPress ? () => header.click() : undefined;
}

function onKeyDown(event: KeyboardEvent, header: HTMLElement, actions: HeaderActions): void {
  // A field in the heading keeps its keys.
  if (event.target !== header || hasModifier(event) || event.defaultPrevented || actions.isPaused()) return;
  const action = actionFor(plainName(event), header, actions);
  if (!action) return;
  event.preventDefault();
  // A held Delete would go on to close each tab that focus passes to.
  if (!event.repeat) action();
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
  if (close || header.localName !== 'button') {
    header.addEventListener('keydown', (event) => onKeyDown(event, header, actions));
  }
  if (!close) return;
  header.setAttribute('aria-keyshortcuts', 'Delete');
  // Focus stays where it is: this header is about to go.
  closeControl?.addEventListener('mousedown', (event) => event.preventDefault());
}
