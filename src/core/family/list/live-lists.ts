import { setHidden } from '../../../shared/non-enumerable';
import type { App } from '../../../shared/host/app';

/** What a `childList` shows the inspector and the test kit. */
export interface LiveList {
  readonly app: App;
  read(): readonly unknown[];
  nodeOf(item: unknown): Node | undefined;
}

interface Handle {
  readonly add: unknown;
}

/**
 * The lists that have not ended, each with the object that its owner was given.
 *
 * A list has no element to be found on. They are kept on the document, because the inspector and
 * the test kit are bundles of their own.
 */
export function liveLists(): Map<LiveList, Handle> {
  const holder: Document & { $kinLists?: Map<LiveList, Handle> } = window.document;
  const lists = holder.$kinLists ?? new Map<LiveList, Handle>();
  if (!holder.$kinLists) setHidden(holder, '$kinLists', lists);
  return lists;
}
