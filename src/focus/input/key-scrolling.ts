import { trackToScroll } from '../browser/scrollers';
import { ENDS, headingOf, PAGES } from './key-names';
import type { KeyPress } from './key-press';

/** How far Chromium scrolls for an arrow, in pixels, and for a page key, as a part of the view. */
const LINE = 40;
const PAGE = 0.875;

/** Scrolls as the browser would, for a key that the browser does not know as that key. */
export function scrollInsteadOfBrowser({ target, name, browserKey }: KeyPress): boolean {
  const heading = browserKey === name ? undefined : headingOf(name);
  const track = heading && trackToScroll(target, heading);
  if (!heading || !track) return false;
  const pageOrLine = PAGES.has(name) ? track.visibleSize * PAGE : LINE;
  track.scrollTo(track.position + heading.step * (ENDS.has(name) ? track.excess : pageOrLine));
  return true;
}
