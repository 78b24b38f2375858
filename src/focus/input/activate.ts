// Enter and Space make one click, whoever makes it: the browser, ngAria or us.
import angular from 'angular';
import { directiveName } from '../../host/lookup';
import { click, isActivatedByBrowser } from '../browser/activation';
import { closest, safe } from '../browser/dom';
import { kindOf } from '../browser/fields';
import { isNative } from '../browser/focusable';
import type { FocusTree } from '../tree/tree';
import type { KeyPress } from './key-press';

interface Aria {
  config(name: string): boolean | undefined;
}

export function isActivating(key: string | undefined): key is 'enter' | 'space' {
  return key === 'enter' || key === 'space';
}

/** The conditions under which ngAria listens for `keydown`. In 1.5 it waits for `keypress`, which a used key never makes. */
function isBoundByAria(element: HTMLElement): boolean {
  // An SVG link's name is in lower case, so ngAria takes it for no link.
  if (/^(A|BUTTON|DETAILS|INPUT|SELECT|SUMMARY|TEXTAREA)$/.test(safe(element).nodeName)) return false;
  const names = Array.from(safe(element).attributes, ({ name }) => directiveName(name));
  const optOuts = ['ngKeydown', 'ngKeypress', 'ngKeyup'].concat(angular.version.minor > 6 ? 'ngAriaDisable' : []);
  return names.includes('ngClick') && !optOuts.some((name) => names.includes(name));
}

/** The nearest element whose `ng-click` ngAria is about to run for this key. */
export function ariaClickerFor({ browserKey, target, declaration: { injector } }: KeyPress): HTMLElement | undefined {
  const isListening =
    isActivating(browserKey) && injector.has('$aria') && injector.get<Aria>('$aria').config('bindKeydown');
  return isListening ? closest(target, isBoundByAria) : undefined;
}

/** Clicks the focused element, unless someone else is about to. Returns whether the key was used. */
export function activate(tree: FocusTree, press: KeyPress): boolean {
  const { name, browserKey, target, event } = press;
  if (!isActivating(name) || (event && kindOf(target))) return false;
  if (isActivating(browserKey)) {
    const wantsClick = !!tree.declarations.get(target)?.isNode || (browserKey === 'enter' && isNative(target));
    if (!wantsClick || isActivatedByBrowser(target, browserKey)) return false;
  }
  if (event?.repeat) return true;
  if (ariaClickerFor(press) === target) {
    // ngAria 1.6 would let Space scroll the page.
    event?.preventDefault();
    return false;
  }
  press.declaration.afterDigest(() => click(target));
  return true;
}
