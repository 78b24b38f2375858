// What sections ask of focus. An app need not have loaded it.
import { FOCUS_FOR_WIDGETS, type FocusForWidgets } from '../../shared/focus-contract';
import type { Host } from '../../shared/host/host';

export function focusIn({ app: { injector } }: Host): FocusForWidgets | undefined {
  return injector.has(FOCUS_FOR_WIDGETS) ? injector.get<FocusForWidgets>(FOCUS_FOR_WIDGETS) : undefined;
}

export function isUnderRoot(host: Host, element: HTMLElement): boolean {
  return !!focusIn(host)?.isUnderRoot(element);
}
