// The one built-in rule: what has `ng-click`, and is nothing else, is a button.
import { actsOn } from '../shared/event-attributes';
import { safe } from '../shared/forms';
import { closest, directive, first, is } from './dom';
import type { AriaRules } from './rules/types';

const CLICKS = directive('ng-click') + ',[ng\\:click]';

/** Tags with no role that a user would miss. Any tag with a hyphen is one too. */
const PLAIN = 'div,span,p,i,b,u,em,strong,small,svg,a:not([href])';

/** A screen reader reads a button as one piece of text, so it would lose any of these that stood inside. */
const PARTS =
  'a[href],button,input:not([type=hidden]),select,textarea,summary,iframe,table,audio,video,' +
  '[contenteditable],[tabindex],[role=button],[role=link],[role=checkbox],[role=dialog],[data-toggle],[data-dismiss]';

/** Controls that are one piece themselves, as a rating is with its stars. */
const WHOLE = 'button,[role=slider],[role=option],[role=tab],[role=checkbox],[role=radio],[role=switch]';

/** A guess, which only makes us stand back: it is named as a backdrop, or it is empty and fixed over the page. */
function seemsBackdrop(element: HTMLElement): boolean {
  if (/(backdrop|overlay|scrim|mask)(\s|$)/i.test(`${element.getAttribute('class') ?? ''} ${element.id}`)) return true;
  const isEmpty = is(element, 'div') && !element.firstElementChild && !element.textContent.trim();
  return isEmpty && window.getComputedStyle(element).position === 'fixed';
}

/** Whether calling an element a button would hide nothing that it is or holds. */
export function canBeButton(element: HTMLElement): boolean {
  if (!is(element, PLAIN) && !safe(element).localName.includes('-')) return false;
  if (is(element, '[contenteditable]') || first(element, PARTS)) return false;
  if (Array.from(element.querySelectorAll(CLICKS)).some((inner) => actsOn(inner, 'click'))) return false;
  return !closest(element, WHOLE) && !seemsBackdrop(element);
}

export const BUTTON_RULES: AriaRules = {
  // These would fail the test anyway. A table has thousands of them, and this way they are never asked.
  [CLICKS.replace(/]/g, ']:not(tr):not(td):not(button)')]: {
    role: (element) => (canBeButton(element) && actsOn(element, 'click') ? 'button' : undefined),
  },
};
