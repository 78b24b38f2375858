// What Bootstrap 3's classes mean, whether jQuery's plug-ins, ui-bootstrap or the app's own `ng-class` sets them.
// The selectors keep to what the oldest browsers know, and to what is followed at a local cost.
import { canBeButton } from '../buttons';
import { childrenOf, closest, directive, first, is, textIn } from '../dom';
import type { AriaContext, AriaFunction, AriaRules, AriaValue } from '../rules/types';
import {
  collapseOf,
  dropdownOf,
  inGroupOf,
  isInTabList,
  isTabList,
  navigates,
  paneOf,
  parentElementOf,
  tabOf,
} from './markup';

type Test = (element: HTMLElement, context: AriaContext) => unknown;
type Read = (element: HTMLElement, context: AriaContext) => ReturnType<AriaFunction>;

/** Attributes that hold only where a test passes. Elsewhere, earlier rules have their way. */
function where(test: Test, attributes: Record<string, AriaValue | Read>): AriaRules[string] {
  const rule: AriaRules[string] = {};
  Object.keys(attributes).forEach((name) => {
    const value = attributes[name];
    rule[name] = (element, _injector, context) => {
      if (!test(element, context)) return undefined;
      return typeof value === 'function' ? value(element, context) : value;
    };
  });
  return rule;
}

/** A state is only for the roles that take it, and the page or a later rule may have given another role. */
const hasRole =
  (roles: RegExp): Test =>
  (element, { attribute }) =>
    roles.test(attribute('role') ?? (is(element, 'button') ? 'button' : is(element, 'a[href]') ? 'link' : ''));

const isButton = hasRole(/^button$/);
const canExpand = hasRole(/^(button|link|menuitem)$/);
const isTab = hasRole(/^tab$/);
const isUnnamed: Test = (_element, { attribute }) => !attribute('aria-label');
const isEmpty: Test = (element) => !element.firstElementChild && !element.textContent.trim();
const isActive = (element: Element): boolean => is(element, '.active');

const DROPDOWN = `[data-toggle=dropdown],.dropdown-toggle,${directive('uib-dropdown-toggle')}`;
const UIB_TOGGLE = '[uib-btn-checkbox],[uib-btn-radio],[btn-checkbox],[btn-radio]';
const TOGGLE = `${DROPDOWN},${UIB_TOGGLE},[data-dismiss],[data-toggle=collapse],[data-toggle=modal]`;
const FIELD = '.form-group input,.form-group select,.form-group textarea';

/** Whether a toggle lacks the keys of a button. Other plug-ins put `data-toggle` on whole tables, which need none. */
function isBareToggle(element: HTMLElement): boolean {
  const isControlAlready = is(element, 'button,input,select,textarea,[for]') || navigates(element);
  const isPartOfOne = is(element, '[aria-hidden=true]') || !!closest(parentElementOf(element), 'button,a[href]');
  if (isControlAlready || isPartOfOne || (is(element, 'label') && first(element, 'input'))) return false;
  return is(element, `a[href],${TOGGLE}`) || canBeButton(element);
}

export const BOOTSTRAP_RULES: AriaRules = {
  // Toggles.
  [`[data-toggle],[data-slide],.close,${TOGGLE}`]: where(isBareToggle, {
    role: (toggle) =>
      (is(toggle, 'a[href],label') || canBeButton(toggle)) && !is(toggle, '[data-toggle=tooltip]')
        ? 'button'
        : undefined,
    'focus-node': true,
  }),
  [`.btn.active,.btn[ng-class*=active],.btn[data-ng-class*=active],[data-toggle=button],${UIB_TOGGLE}`]: where(
    (element, context) => isButton(element, context) && !is(element, DROPDOWN),
    { 'aria-pressed': isActive },
  ),
  '.btn.disabled,a.btn[disabled],a.list-group-item.disabled,li.disabled > a': { 'aria-disabled': true },

  // Dropdowns. A list of links is no `menu`, but where the page has called it one, its items must agree.
  [DROPDOWN]: where(canExpand, {
    'aria-haspopup': true,
    'aria-expanded': (toggle, { follow }) => is(follow(dropdownOf(toggle)), '.open'),
  }),
  '.dropdown-menu[role=menu] > li': { role: (item) => (is(item, '.divider') ? 'separator' : 'presentation') },
  '.dropdown-menu[role=menu] > li > a': where((link) => !is(parentElementOf(link), '[role=menuitem]'), {
    role: 'menuitem',
  }),
  '.dropdown-menu:not([role]) > .divider': where(isEmpty, { 'aria-hidden': true }),

  // Collapses. Both plug-ins put `aria-expanded` on the box itself, which ARIA forbids where there is no role.
  '[data-toggle=collapse],.navbar-toggle,.panel-title > a,.panel-heading[ng-click]': where(canExpand, {
    'aria-controls': (toggle, { follow }) => collapseOf(toggle, follow),
    'aria-expanded': (toggle, { follow }) => collapseOf(toggle, follow)?.matches('.in,:not(.collapse):not(.ng-hide)'),
  }),
  'div.collapse[aria-expanded],div.collapsing[aria-expanded]': { role: 'group' },

  // Navs of links, and pagination.
  '.nav > .active > a,.dropdown-menu > .active > a,a.list-group-item.active,a.btn.active': where(
    (link, context) =>
      !isTab(link, context) && !context.attribute('aria-pressed') && !is(parentElementOf(link), '[role=option]'),
    { 'aria-current': (link) => (navigates(link) ? 'page' : true) },
  ),
  '.pagination > .active > a,.pagination > .active > span,.breadcrumb > .active': { 'aria-current': 'page' },
  // A list that the page has given another role can have no list items.
  '.pagination[role=group] > li,.pagination[role=navigation] > li,.nav[role=navigation] > li': { role: 'presentation' },

  // Tabs.
  '.nav': where(isTabList, { role: 'tablist' }),
  '.nav.nav-stacked': where(hasRole(/^tablist$/), { 'aria-orientation': 'vertical' }),
  '.nav:not([focus-coordinator])': where(hasRole(/^tablist$/), {
    'focus-coordinator': true,
    'focus-wrap': true,
    direction: (nav) => (is(nav, '.nav-stacked') ? 'vertical' : 'horizontal'),
  }),
  '.nav > li': where((item, { follow }) => isInTabList(item, follow), { role: 'presentation' }),
  '.nav > li > a': where(
    (link, { follow }) => isInTabList(parentElementOf(link), follow) && !is(parentElementOf(link), '[role=tab]'),
    {
      role: 'tab',
      'focus-node': true,
      'aria-selected': (tab, context) => (isTab(tab, context) ? isActive(parentElementOf(tab)) : undefined),
      'aria-controls': (tab, { follow }) => paneOf(tab, follow),
    },
  ),
  '.tab-content > .tab-pane': where((pane, { follow }) => tabOf(pane, follow), {
    role: 'tabpanel',
    'aria-labelledby': (pane, context) => (isUnnamed(pane, context) ? tabOf(pane, context.follow) : undefined),
  }),

  // Modals.
  '.modal': where((modal) => !childrenOf(modal).some((box) => is(box, '[role$=dialog]')), { role: 'dialog' }),
  '.modal,.modal-dialog': where(hasRole(/dialog$/), {
    'aria-modal': true,
    'aria-labelledby': (modal, context) =>
      isUnnamed(modal, context)
        ? (first(modal, '.modal-title') ?? first(modal, '.modal-header')?.querySelector('h1,h2,h3,h4,h5,h6'))
        : undefined,
  }),

  // Feedback. A progress bar's content is not read out, so its text becomes its name.
  'div.alert,p.alert,span.alert': { role: 'alert' },
  '.progress-bar': {
    role: 'progressbar',
    'aria-label': (bar) => textIn(bar) || undefined,
    'aria-valuenow'(bar, _injector, { attribute }) {
      const [min, max] = [Number(attribute('aria-valuemin')), Number(attribute('aria-valuemax') ?? 100)];
      const value = Math.round(min + ((max - min) * parseFloat(bar.style.width)) / 100);
      return bar.style.width.endsWith('%') && isFinite(value) ? value : undefined;
    },
  },

  // An icon is decoration, unless it is a control or has been given a meaning.
  '.glyphicon,.fa,.caret': where(
    (icon, context) =>
      is(icon, 'i:not([title]),span:not([title]),b') &&
      isEmpty(icon, context) &&
      !is(icon, `[tabindex],[focus-node],[data-toggle],${directive('ng-click')}`) &&
      !['role', 'aria-label', 'aria-labelledby', 'tabindex'].some(context.attribute),
    { 'aria-hidden': true },
  ),

  // Forms.
  [FIELD]: where((field) => !is(field, '[type=hidden],[type=submit],[type=reset],[type=button]'), {
    'aria-labelledby'(field, context) {
      const labels = inGroupOf(field, 'label,.control-label', context.follow) as Partial<HTMLLabelElement>[];
      const needsOne = isUnnamed(field, context) && !(field as HTMLInputElement).labels?.length;
      return needsOne ? (labels.find((label) => !label.control) as HTMLElement | undefined) : undefined;
    },
    'aria-describedby': (field, { follow }) => inGroupOf(field, '.help-block', follow),
  }),
  '.has-error input,.has-error select,.has-error textarea': { 'aria-invalid': true },
};
