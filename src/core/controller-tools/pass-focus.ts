import type { KinController } from '../../shared/messages/owner';
import { hostOfOwner } from './owner';
import { afterClasses } from './timing';

/** Unlike `document.activeElement`, this is right inside a shadow root too. */
export function holdsFocus(element: Element): boolean {
  let root: Node = element;
  while (root.parentNode) root = root.parentNode;
  return element.contains((root as Partial<DocumentOrShadowRoot>).activeElement ?? null);
}

/**
 * Call this just before `from` is hidden, disabled or removed. If focus is on or inside it, then at
 * the end of the digest focus goes to the first of `candidates` that takes it. Focus that has gone
 * somewhere else meanwhile is left there.
 */
export function passFocus(
  owner: KinController,
  from: Element,
  candidates: () => readonly (HTMLElement | null | undefined)[],
): void {
  if (!holdsFocus(from)) return;
  const host = hostOfOwner(owner);
  const pass = (): void => {
    const { activeElement, body } = from.ownerDocument;
    const isLost = !activeElement || activeElement === body;
    if (host.ended || (!isLost && !holdsFocus(from))) return;
    for (const candidate of candidates()) {
      candidate?.focus();
      if (candidate && holdsFocus(candidate)) return;
    }
  };
  host.app.later(() => afterClasses(host.app, pass));
}
