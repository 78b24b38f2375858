import { documentOf } from './browser/dom';
import { FocusPage } from './page';

/**
 * Whether a `focus-root` moves focus by arrows where an element is. The user may then have a remote and no Tab key, so
 * a widget must not keep Up and Down to itself.
 */
export function isUnderRoot(element: HTMLElement): boolean {
  const { tree } = FocusPage.of(documentOf(element));
  return tree.chainOf(element).some((other) => tree.declarations.get(other)?.isRoot);
}
