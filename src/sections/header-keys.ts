import type { KeyListeners } from '../shared/focus-contract';
import { isUnderRoot } from './focus';
import { partsOf } from './parts';

/** A header that is hidden refuses focus, so each is tried in turn. */
function focusFirst(children: readonly object[]): void {
  children.some((child) => {
    const parts = partsOf(child);
    const header = parts?.header.state.isDisabled ? undefined : parts?.headerElement;
    header?.focus();
    return !!header && header === header.ownerDocument.activeElement;
  });
}

/**
 * The `focus-keys` for the header of `child`, in a stack of `children` that each have a `Section`. Up, Down,
 * Home and End go among the enabled headers. Under a `focus-root`, Up and Down are left to the root: a remote
 * has no Tab key, so its arrows must also reach the open content, and whatever lies beyond the stack.
 */
export function headerKeys(child: object, children: readonly object[]): KeyListeners {
  const place = children.indexOf(child);
  const onward = children.slice(place + 1).concat(children.slice(0, place));
  const ends = { home: () => focusFirst(children), end: () => focusFirst(children.slice().reverse()) };
  const parts = partsOf(child);
  const header = parts?.headerElement;
  if (header && isUnderRoot(parts.host, header)) return ends;
  return { ...ends, down: () => focusFirst(onward), up: () => focusFirst(onward.slice().reverse()) };
}
