import { hideAll } from '../shared/non-enumerable';
import { own } from '../shared/messages/owner';
import type { FocusPage } from './page';
import { Hooks, type Handle } from './tree/hooks';
import type { FocusNode } from './types';

function createHandle(element: HTMLElement, pageOf: () => FocusPage): Handle {
  const hooks = (): Hooks => (handle.hooks ??= new Hooks());
  const node: FocusNode = {
    element,
    get focusReceived() {
      return hooks().received;
    },
    get focusLost() {
      return hooks().lost;
    },
    get beforeMove() {
      return hooks().beforeMove;
    },
    getChildren() {
      const page = pageOf();
      return (page.tree.coordinators.get(element)?.members ?? []).map((member) => nodeOf(member, () => page));
    },
    takeFocus() {
      const page = pageOf();
      page.read();
      return page.focuser.enter(element, { cause: 'app' });
    },
    remember(member) {
      const page = pageOf();
      const coordinator = page.tree.coordinators.get(element);
      if (coordinator) coordinator.memory = member;
      page.invalidate(coordinator);
    },
    setKeyListeners(listeners, owner) {
      hooks().keyListeners = listeners;
      return own(owner, () => {
        if (hooks().keyListeners === listeners) hooks().keyListeners = undefined;
      });
    },
  };
  const handle: Handle = { node };
  hideAll(node);
  return handle;
}

/** An element as other directives see it. The same object each time. */
export function nodeOf(element: HTMLElement, pageOf: () => FocusPage): FocusNode {
  const { handles } = pageOf().tree;
  const handle = handles.get(element) ?? createHandle(element, pageOf);
  handles.set(element, handle);
  return handle.node;
}
