// ngAria runs an element's `ng-click` for Enter and Space, there or on anything inside it. That must not double a click.
import angular from 'angular';
import { plainName } from '../../shared/key-map';
import { safe } from '../../shared/forms';
import { directiveName } from '../../shared/host/directive-name';
import { isClickedByBrowser } from '../browser/activation';
import { closest, pathOf, targetOf } from '../browser/dom';
import type { FocusTree } from '../tree/tree';
import { isActivating } from './key-names';
import type { KeyPress } from './key-press';

interface Aria {
  config(name: string): boolean | undefined;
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

/**
 * Space on a checkbox in a clickable row makes a click, which reaches the row. ngAria would run the row's `ng-click` for
 * the key as well. To stop the event would take it from every other listener too, so the key is hidden at the row alone.
 */
export function keepFromAria(tree: FocusTree, event: KeyboardEvent): void {
  const [target, key] = [targetOf(event), plainName(event)];
  if (!event.isTrusted || !target || !isActivating(key) || !isClickedByBrowser(target, key)) return;
  const declaration = tree.declarationIn(tree.chainOf(target));
  if (!declaration?.injector.has('$aria') || declaration.settings.isPaused) return;
  const clickers: unknown[] = pathOf(target).filter((element) => tree.isNode(element) && isBoundByAria(element));
  for (const name of clickers.length ? (['which', 'keyCode', 'charCode'] as const) : []) {
    const code = event[name];
    Object.defineProperty(event, name, { get: () => (clickers.includes(event.currentTarget) ? 0 : code) });
  }
}
