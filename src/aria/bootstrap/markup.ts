// How the parts of Bootstrap 3's markup find each other.
import { safe } from '../../shared/forms';
import { all, childrenOf, closest, directive, first, is, isUndrawn } from '../dom';
import type { AriaContext } from '../rules/types';

type Follow = AriaContext['follow'];

const TAB_TOGGLE = '[data-toggle=tab],[data-toggle=pill]';
const FOLDS = '.collapse,.collapsing,.navbar-collapse,.panel-collapse';

export const parentElementOf = (element: Element): HTMLElement => safe(element).parentElement as HTMLElement;

/** Whether a link leads somewhere. Old apps write `href=""` or `href="#"` on one that only runs a script. */
export function navigates(link: Element): boolean {
  if (is(link, '[data-toggle]:not([data-toggle=tooltip]),[data-dismiss]')) return false;
  return is(link, directive('ui-sref')) || !/^(#?$|javascript:)/.test(safe(link).getAttribute('href') ?? '');
}

/** What a toggle names by `data-target` or `href`, as Bootstrap's plug-ins read them. */
function namedBy(toggle: Element): HTMLElement | null {
  const selector = safe(toggle).getAttribute('data-target') ?? /#.+/.exec(safe(toggle).getAttribute('href') ?? '')?.[0];
  try {
    return selector ? first(window.document, selector) : null;
  } catch {
    // A route, such as `#/orders`.
    return null;
  }
}

/** The link of each item of a `.nav`. An item with no link, or with a menu too, counts as `undefined`. */
function linksOf(nav: Element): (HTMLElement | undefined)[] {
  return childrenOf(nav).map((item) =>
    first(item, '.dropdown-menu') ? undefined : childrenOf(item).find((child) => is(child, 'a')),
  );
}

/** The `.tab-content` that follows a `.nav`, or follows the box that it is in. */
function contentAfter(nav: Element): Element | undefined {
  const next = nav.nextElementSibling ?? safe(parentElementOf(nav)).nextElementSibling;
  return next ? [next].concat(childrenOf(next)).find((element) => is(element, '.tab-content')) : undefined;
}

/** Bootstrap draws tabs and rows of links alike. They are tabs only if each switches content in place. */
export function isTabList(nav: Element): boolean {
  const links = linksOf(nav);
  const switches = (link?: Element): boolean => !!link && (!navigates(link) || !!namedBy(link)?.matches('.tab-pane'));
  const looksLikeTabs = is(nav, '.nav-tabs') || !!first(nav, TAB_TOGGLE) || !!contentAfter(nav);
  return links.length > 0 && looksLikeTabs && links.every(switches);
}

export function isInTabList(item: Element, follow: Follow): boolean {
  return is(follow(parentElementOf(item)), '[role=tablist]');
}

/** A tab names its pane, or else they are paired by their order, as in ui-bootstrap. */
export function paneOf(tab: Element, follow: Follow): HTMLElement | undefined {
  const nav = parentElementOf(parentElementOf(tab));
  // The panes may come later than the tabs.
  follow(parentElementOf(nav));
  const panes = childrenOf(follow(contentAfter(nav))).filter((pane) => is(pane, '.tab-pane'));
  const place = childrenOf(nav).indexOf(parentElementOf(tab));
  return namedBy(tab) ?? (panes.length === nav.children.length ? panes[place] : undefined);
}

/** Looks in ever wider boxes around a pane for the tab that shows it. */
export function tabOf(pane: Element, follow: Follow): HTMLElement | undefined {
  let box: Element | null = parentElementOf(pane);
  for (let level = 0; box && level < 3; level++) {
    const inner: Element = box;
    box = level ? safe(box).parentElement : follow(parentElementOf(box));
    const navs = childrenOf(box).reduce<HTMLElement[]>(
      (list, part) => (part === inner ? list : list.concat(is(part, '.nav') ? part : all(part, '.nav'))),
      [],
    );
    for (const nav of navs.filter((nav) => is(follow(nav), '[role=tablist]'))) {
      const tab = linksOf(nav).find((link) => link && paneOf(link, follow) === pane);
      if (tab) return tab;
    }
  }
  return undefined;
}

/** The box that gets the class `open`: the one that holds the menu, which a toggle may be wrapped in. */
export function dropdownOf(toggle: Element): HTMLElement {
  const boxes = [parentElementOf(toggle), safe(parentElementOf(toggle)).parentElement];
  return boxes.find((box) => childrenOf(box).some((part) => is(part, '.dropdown-menu'))) ?? parentElementOf(toggle);
}

/** What a toggle folds away: what it names, or else the part of its navbar or panel that folds. */
export function collapseOf(toggle: Element, follow: Follow): HTMLElement | undefined {
  if (navigates(toggle)) return undefined;
  const box = follow(closest(toggle, '.navbar,.panel'));
  const inBox = box && is(box, '.navbar') ? first(box, FOLDS) : childrenOf(box).find((part) => is(part, FOLDS));
  const found = is(toggle, '[data-toggle]') ? namedBy(toggle) : inBox;
  return found && is(follow(found), FOLDS) ? found : undefined;
}

/** What a selector finds in a field's own `.form-group`, but for what is hidden there. */
export function inGroupOf(field: Element, selector: string, follow: Follow): HTMLElement[] {
  const group = follow(closest(field, '.form-group') as HTMLElement);
  const isHidden = (part: Element): boolean => part !== group && (isUndrawn(part) || isHidden(parentElementOf(part)));
  return all(group, selector).filter((part) => closest(part, '.form-group') === group && !isHidden(part));
}
