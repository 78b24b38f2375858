import { DOWN, LEFT, RIGHT, UP, type Heading } from '../geometry';

export const ARROWS = new Map<string, Heading>([
  ['left', LEFT],
  ['right', RIGHT],
  ['up', UP],
  ['down', DOWN],
]);

export const PAGES = new Map<string, Heading>([
  ['pageup', UP],
  ['pagedown', DOWN],
]);

export const ENDS = new Map<string, Heading>([
  ['home', UP],
  ['end', DOWN],
  ['ctrl+home', UP],
  ['ctrl+end', DOWN],
]);

/** The ends that only a `role="grid"` goes to. */
export const CORNERS = new Set(['ctrl+home', 'ctrl+end']);

export function isActivating(key: string | undefined): key is 'enter' | 'space' {
  return key === 'enter' || key === 'space';
}

/** Where a key that moves focus is heading. */
export function headingOf(name: string): Heading | undefined {
  return ARROWS.get(name) ?? PAGES.get(name) ?? ENDS.get(name);
}
