import { documentOf } from './browser/dom';
import { FocusPage } from './page';

/**
 * Whether a `focus-root` moves focus by arrows where an element is. The user may then have a remote and no Tab key, so
 * a widget must not keep Up and Down to itself.
 */
export function isUnderRoot(element: HTMLElement): boolean {
  const { tree, keeper } = FocusPage.of(documentOf(element));
  return keeper.roots.governs(tree.chainOf(element));
}
