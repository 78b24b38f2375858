import type * as angular from 'angular';
import { setHidden } from '../../hidden';

/** What a `childList` shows the inspector and the test kit. */
export interface LiveList {
  readonly scope: angular.IScope;
  read(): readonly unknown[];
  nodeOf(item: unknown): Node | undefined;
}

/**
 * The lists that have not ended, each with the object that its owner was given.
 *
 * A list has no element to be found on. They are kept on the document, because the inspector and
 * the test kit are bundles of their own.
 */
export function liveLists(): Map<LiveList, object> {
  const holder: Document & { $kinLists?: Map<LiveList, object> } = window.document;
  const lists = holder.$kinLists ?? new Map<LiveList, object>();
  if (!holder.$kinLists) setHidden(holder, '$kinLists', lists);
  return lists;
}
