// Enter and Space make one click, whoever makes it: the browser, ngAria or us.
import { handlerOf } from '../../shared/event-attributes';
import { click, isActivatedByBrowser, isToggle } from '../browser/activation';
import { kindOf } from '../browser/fields';
import { isNative } from '../browser/focusable';
import type { Roots } from '../keeping/roots';
import type { Tracker } from '../keeping/tracker';
import type { FocusTree } from '../tree/tree';
import { isActivating } from './key-names';
import type { KeyPress } from './key-press';
import { ariaClickerFor } from './ng-aria';

/** Whether the page had made an included element work by keyboard already: it took focus, and it looks at its keys. */
function hasOwnKeys(tree: FocusTree, element: HTMLElement): boolean {
  if (tree.declarations.get(element)?.isNode || tree.tabindexes.ownOf(element) === null) return false;
  return ['keydown', 'keypress', 'keyup'].some((type) => handlerOf(element, type)?.includes('$event'));
}

/** A remote has no Space, so under a root Enter checks a box. Whoever came by Tab or the mouse still submits its form. */
function isCheckedByEnter(roots: Roots, tracker: Tracker, { target, chain }: KeyPress): boolean {
  if (!isToggle(target) || !roots.governs(chain)) return false;
  const move = tracker.moves.to(target);
  return !target.form || (move?.cause !== 'pointer' && move?.key !== 'tab');
}

/** Whether a real Enter or Space needs our help to click its target. */
function needsClick(tree: FocusTree, roots: Roots, tracker: Tracker, press: KeyPress, key: 'enter' | 'space'): boolean {
  const { target } = press;
  if (key === 'enter' && isCheckedByEnter(roots, tracker, press)) return true;
  const wantsClick = (tree.isNode(target) && !hasOwnKeys(tree, target)) || (key === 'enter' && isNative(target));
  return wantsClick && !isActivatedByBrowser(target, key);
}

/** Clicks the focused element, unless someone else is about to. Returns whether the key was used. */
export function activate(tree: FocusTree, roots: Roots, tracker: Tracker, press: KeyPress): boolean {
  const { browserKey, target, event } = press;
  if (event && kindOf(target)) return false;
  // The key is used up, so that ngAria does not click a busy control either.
  if (!tree.isEnabled(target)) return tree.isNode(target) && !isNative(target);
  if (isActivating(browserKey) && !needsClick(tree, roots, tracker, press, browserKey)) return false;
  if (press.isRepeat) return true;
  if (ariaClickerFor(press) === target) {
    // ngAria 1.6 would let Space scroll the page.
    event?.preventDefault();
    return false;
  }
  press.declaration.afterDigest(() => click(target));
  return true;
}
