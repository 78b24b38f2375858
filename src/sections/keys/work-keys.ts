import { holdsFocus } from '../../core/controller-tools/pass-focus';
import type { Widget } from '../../shared/focus-contract';
import type { Host } from '../../shared/host/host';
import { plainName } from '../../shared/key-map';
import { focusIn } from './focus';

/** These have their own use for arrows, Home and End. */
const FIELDS = 'input:not([type=checkbox]):not([type=button]), select, textarea, [contenteditable]';

/** Only the browser knows for sure which parts take focus, so each is tried in turn. */
function moveFocus(widget: Widget, key: string, from: HTMLElement): HTMLElement | undefined {
  const refused = new Set<HTMLElement>();
  for (;;) {
    const to = widget.destination(key, from, (part) => !refused.has(part));
    to?.focus();
    if (!to || holdsFocus(to)) return to;
    refused.add(to);
  }
}

/** Makes the keys of `widget` work in `element`. Where the app has loaded focus, that does it. */
export function workKeys(host: Host, element: HTMLElement, widget: Widget): void {
  const focus = focusIn(host);
  focus?.admit(widget, element, host.scope);
  if (focus) return;
  const onKeyDown = (event: KeyboardEvent): void => {
    const from = event.target as HTMLElement;
    if (event.defaultPrevented || event.ctrlKey || event.altKey || event.metaKey || from.matches(FIELDS)) return;
    const to = moveFocus(widget, plainName(event), from);
    if (!to) return;
    event.preventDefault();
    widget.reached?.(to);
  };
  // In the app's zone, as a click is: the key may run the app's handlers.
  element.addEventListener('keydown', onKeyDown);
  host.onEnd(() => element.removeEventListener('keydown', onKeyDown));
}
