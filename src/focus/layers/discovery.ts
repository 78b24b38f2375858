// Finds the layers that have no role, by their layout. That is too slow to do for every element, so it is done only
// where focus is.
import { findBackdrop, isBehind } from '../browser/backdrop';
import { childrenOf, contains, parentOf } from '../browser/dom';
import { isShown } from '../browser/focusable';
import { coversViewport, floats, isDialog, looksLikePopup } from '../browser/popups';
import type { FocusTree } from '../tree/tree';

/** The box that holds a dialog in front of a backdrop. A page's own background has nothing behind it, and is none. */
function inFrontOfBackdrop(tree: FocusTree, floating: readonly HTMLElement[]): HTMLElement | undefined {
  const backdrop = floating.length ? findBackdrop(tree.document) : undefined;
  const box = backdrop && floating.filter((other) => other === backdrop || !contains(other, backdrop)).pop();
  if (!box || isBehind(box, backdrop)) return undefined;
  const members = tree.coordinatorAt(parentOf(box))?.members ?? [];
  const ends = [members.find(isShown), members.slice().reverse().find(isShown)];
  return ends.some((member) => member && isBehind(member, backdrop)) ? box : undefined;
}

/** Adds to the tree the layers that lie on a path. */
export function discoverLayers(tree: FocusTree, path: readonly HTMLElement[]): void {
  // A button that floats is no layer.
  const floating = path.filter((element) => floats(element) && !isControl(tree, element));
  const wrapsDialog = (element: HTMLElement): boolean => coversViewport(element) && childrenOf(element).some(isDialog);
  const found = floating.filter((element) => looksLikePopup(element) || wrapsDialog(element));
  for (const layer of found.concat(inFrontOfBackdrop(tree, floating) ?? [])) tree.addLayer(layer);
}

function isControl(tree: FocusTree, element: HTMLElement): boolean {
  return !!tree.membershipOf(element) && !tree.coordinators.has(element);
}
