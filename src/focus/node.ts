import { emitter } from '../messages/emitter';
import { own } from '../messages/owner';
import { enter } from './current';
import { itemFor, type Item } from './item';
import { schedule } from './keeper';
import { catchUp } from './observers';
import type { FocusNode } from './types';

/** An item as other directives see it. The same object each time. */
export function nodeOf(item: Item): FocusNode {
  return (item._node ??= {
    element: item._element,
    // Made on demand: a list of thousands seldom listens to any.
    get focusReceived() {
      return (item._received ??= emitter());
    },
    get focusLost() {
      return (item._lost ??= emitter());
    },
    get beforeMove() {
      return (item._beforeMove ??= emitter());
    },
    getChildren() {
      catchUp();
      return (item._members ?? []).map(nodeOf);
    },
    takeFocus() {
      catchUp();
      return enter(item);
    },
    remember(member) {
      item._memory = itemFor(member);
      schedule();
    },
    setKeyListeners(listeners, owner) {
      item._listeners = listeners;
      return own(owner, () => {
        if (item._listeners === listeners) item._listeners = undefined;
      });
    },
  });
}
