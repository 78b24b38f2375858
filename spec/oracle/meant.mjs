// All that our attributes are meant to change. Whatever else differs from the page without them is a fault.
//
// One more change is written into the bare page itself, so that it is checked exactly: `focus-node` and
// `focus-include` make an element focusable, and Enter and Space click it.
import { has, isCoordinator, partsOf } from './pages.mjs';

const somePartHas = (page, attribute) => partsOf(page).some((part) => has(part, attribute));
const everyCoordinatorHas = (page, attribute) =>
  partsOf(page).every((part) => !isCoordinator(part) || has(part, attribute));

/** Whether the attributes give a key a job of their own. Such a key is not played. */
export function takesKey(page, key, { fieldType }) {
  // A coordinator is one Tab stop, and passes over a member with `focus-disabled`.
  if (key.endsWith('Tab')) return !everyCoordinatorHas(page, 'focus-tab="all"') || somePartHas(page, 'focus-disabled');
  // Arrows, Home, End and the page keys move focus.
  if (/^(Arrow|Page|Home|End)/.test(key)) return !everyCoordinatorHas(page, 'direction="none"');
  // A remote has no Space, so under a root Enter checks a radio button or a checkbox.
  return key === 'Enter' && somePartHas(page, 'focus-root') && ['radio', 'checkbox'].includes(fieldType);
}

const takesFocus = (part) => has(part, 'focus-trap') || has(part, 'focus-root');

function findTrap(page, { isDialogOpen }) {
  if (isDialogOpen && has(page.dialog, 'focus-trap')) return 'dialog';
  return has(page, 'focus-trap') ? 'main' : undefined;
}

/** Focus that moves takes the caret with it. It may scroll only if a key moved it. */
const moveBy = (cause) => ['focus', 'selection', ...(cause === 'key' ? ['scroll'] : [])];

/**
 * Each change says what may differ after a step, if it applies. It is given the `page`, the step's `cause` and `key`,
 * the state `before` the step, and the states of the `bare` page and of `ours` after it.
 */
const CHANGES = {
  'A trap or a root takes focus when it appears': ({ page, cause, before, bare, ours }) =>
    (cause === 'load'
      ? takesFocus(page)
      : takesFocus(page.dialog) && !before.isDialogOpen && bare.isDialogOpen && ours.focusIsIn.dialog) && [
      'focus',
      'selection',
      'scroll',
    ],

  'It gives focus back when it goes': ({ page, cause, before, bare }) =>
    takesFocus(page.dialog) && before?.isDialogOpen && !bare.isDialogOpen && moveBy(cause),

  'A trap keeps focus from a click that would take it away, and Tab goes round': ({ page, cause, key, bare, ours }) => {
    const trap = findTrap(page, bare);
    if (!trap || bare.focusIsIn[trap] || !ours.focusIsIn[trap]) return false;
    if (key?.endsWith('Tab')) return moveBy(cause);
    // A field that keeps focus keeps its caret too.
    return cause === 'pointer' && !bare.loss && (bare.selection.text ? ['focus'] : moveBy(cause));
  },

  'When the focused member is removed, hidden, moved or disabled, another takes focus': ({ cause, bare }) =>
    bare.loss?.how === 'gone' && moveBy(cause),

  'If that is for another record, focus waits beside it, and Tab goes on from there': ({ key, before }) =>
    key?.endsWith('Tab') && before.loss?.how === 'gone' && moveBy('key'),

  'When a list or a view that had focus comes back, focus goes to it if the user has not moved': ({ cause, ours }) =>
    cause === 'model' && ours.isBackFromStandIn && moveBy(cause),

  'But a text field, or a control that disabled itself, has focus again when it is enabled': ({ bare, ours }) =>
    bare.loss?.how === 'ready again' && ours.focus === bare.loss.id && ['focus', 'selection'],

  '`focus-scroll` says where a key or the app scrolls a member to': ({ page, cause, before, bare }) =>
    somePartHas(page, 'focus-scroll') &&
    (cause === 'app' || (cause === 'key' && before.focus !== bare.focus)) && ['scroll'],
};

export const whatMayDiffer = (facts) => Object.values(CHANGES).flatMap((change) => change(facts) || []);
