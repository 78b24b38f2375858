// For copies of the accordion whose template has `focus-keys`. A new one calls `connectStack`.
import { holdsFocus } from '../../core/controller-tools/pass-focus';
import type { KeyListeners } from '../../shared/focus-contract';
import { candidatesFor, UP_AND_DOWN, type Move } from '../keys/moves';
import { movesInStack } from '../keys/stack';
import { enabledHeaderOf, partsOf } from '../parts';

/** A header that is hidden refuses focus, so each is tried in turn. */
function focusFirst(children: readonly object[]): void {
  children.some((child) => {
    const header = enabledHeaderOf(child);
    header?.focus();
    return !!header && holdsFocus(header);
  });
}

/** The `focus-keys` for the header of `child`, which do what `connectStack` does. They need focus to be loaded. */
export function headerKeys(child: object, children: readonly object[]): KeyListeners {
  const parts = partsOf(child);
  const header = parts?.headerElement;
  const moves = header ? movesInStack(parts.host, header) : UP_AND_DOWN;
  const listeners: KeyListeners = {};
  for (const key of Object.keys(moves)) {
    listeners[key] = () => focusFirst(candidatesFor(moves[key] as Move, children, children.indexOf(child), true));
  }
  return listeners;
}
