// Keys that scroll, where they have no member to go to or must not go there yet.
import { isChangedByArrows } from '../browser/fields';
import { liesAhead, reveal, type Alignment } from '../browser/reveal';
import { trackToScroll, type Track } from '../browser/scrollers';
import { findUnread } from '../browser/unread';
import type { FocusTree } from '../tree/tree';
import { ARROWS, ENDS, headingOf, PAGES, type KeyPress } from './key-press';

/** How far Chromium scrolls for an arrow, in pixels, and for a page key, as a part of the view. */
const LINE = 40;
const PAGE = 0.875;

/** How far an arrow scrolls through text on its way to a member, as a part of the view. */
const READING_STEP = 0.25;

function scrollBy(track: Track, distance: number): void {
  track.scrollTo(track.position + distance);
}

/** Scrolls as the browser would, for a key that the browser does not know as that key. */
export function scrollInsteadOfBrowser({ target, name, browserKey }: KeyPress): boolean {
  return browserKey !== name && scrollLikeBrowser(target, name);
}

function scrollLikeBrowser(target: HTMLElement, name: string): boolean {
  const heading = headingOf(name);
  const track = heading && trackToScroll(target, heading);
  if (!heading || !track) return false;
  const pageOrLine = PAGES.has(name) ? track.visibleSize * PAGE : LINE;
  scrollBy(track, heading.step * (ENDS.has(name) ? track.excess : pageOrLine));
  return true;
}

/** Scrolls a step if a move to `to` would skip text unseen. Returns whether it has, and so focus is to stay. */
export function scrollTowards(tree: FocusTree, { name, target }: KeyPress, to: HTMLElement): boolean {
  const heading = ARROWS.get(name) ?? PAGES.get(name);
  if (heading?.axis !== 'y') return false;
  const alignmentOf = (element: HTMLElement): Alignment => tree.alignmentsIn(tree.chainOf(element)).y;
  const track = findUnread({ from: target, to, step: heading.step }, alignmentOf);
  if (!track) return false;
  scrollBy(track, heading.step * Math.max(LINE, track.visibleSize * (PAGES.has(name) ? PAGE : READING_STEP)));
  return true;
}

/** A key with no member left to go to scrolls what remains. Returns whether it is kept from the browser. */
export function scrollWhatRemains(tree: FocusTree, press: KeyPress): boolean {
  const { target, name, browserKey = '', chain } = press;
  const isMember = !!tree.membershipOf(target)?.owner.takesArrows;
  // It must not check a radio or change a select.
  const isWithheld = isMember && ARROWS.has(browserKey) && isChangedByArrows(target);
  const heading = headingOf(name);
  const track = heading && trackToScroll(target, heading);
  if (!heading || !track?.hasRoom(heading.step)) return isWithheld;

  const alignments = tree.alignmentsIn(chain);
  if (alignments[heading.axis] === 'none') return !!press.event;
  // A step of the browser's would cut short a smooth scroll that is still on its way to the member.
  if (isMember && track.isSmooth && liesAhead(target, track, heading.step)) {
    reveal(target, alignments);
    return !!press.event;
  }
  if (isWithheld || browserKey !== name) scrollLikeBrowser(target, name);
  return isWithheld;
}
