// Finds the layers that have no role, by their layout. That is too slow to do for every element, so it is done only
// where focus is.
import { floats } from '../browser/boxes';
import { childrenOf, contains, parentOf } from '../browser/dom';
import { coversViewport, isDialog } from '../browser/popups';
import { isBehind, isRendered } from '../browser/sight';
import type { FocusTree } from '../tree/tree';
import { findBackdrop, looksLikePopup } from './popups';

/** The box that holds a dialog in front of a backdrop. A page's own background has nothing behind it, and is none. */
function inFrontOfBackdrop(tree: FocusTree, floating: readonly HTMLElement[]): HTMLElement | undefined {
  const backdrop = floating.length ? findBackdrop(tree.document) : undefined;
  const box = backdrop && floating.filter((other) => other === backdrop || !contains(other, backdrop)).pop();
  if (!box || isBehind(box, backdrop)) return undefined;
  const members = tree.coordinatorAt(parentOf(box))?.members ?? [];
  const ends = [members.find(isRendered), members.slice().reverse().find(isRendered)];
  return ends.some((member) => member && isBehind(member, backdrop)) ? box : undefined;
}

/** Adds to the tree the layers that lie on a path. */
export function discoverLayers(tree: FocusTree, path: readonly HTMLElement[]): void {
  // A button that floats is no layer.
  const floating = path.filter((element) => floats(element) && !tree.isControl(element));
  const wrapsDialog = (element: HTMLElement): boolean => coversViewport(element) && childrenOf(element).some(isDialog);
  const found = floating.filter((element) => looksLikePopup(element) || wrapsDialog(element));
  for (const layer of found.concat(inFrontOfBackdrop(tree, floating) ?? [])) tree.addLayer(layer);
}
