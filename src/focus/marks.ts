// What focus writes on the page, and the inspector reads.
import type { Box } from './geometry';

export const FOCUSED_CLASS = 'kin-focused';

/** Marks a coordinator, however its attribute was spelt. */
export const MARK = 'data-kin-focus-group';

/** Marks the elements that stand at the ends of a trap while Tab is on its way. */
export const GUARD = 'data-kin-focus-guard';

/** The property of a document that holds its focus state. */
export const PAGE = '$kinFocus';

/** What the inspector draws. It holds only what is in sight. */
export interface FocusMap {
  readonly marks: readonly MapMark[];
  readonly arrows: readonly MapArrow[];
}

export interface MapMark {
  readonly element: HTMLElement;
  readonly kind: 'coordinator' | 'member' | 'focused';
  readonly box: Box;
  /** How many levels of coordinators it holds. */
  readonly height: number;
  readonly label: string;
}

/** What an arrow would do from the focused member. */
export interface MapArrow {
  readonly key: string;
  readonly from: Box;
  readonly to: Box | undefined;
  /** Whether a key handler is asked first, and so may do something else. */
  readonly hasHandler: boolean;
}

export interface Mappable {
  map(): FocusMap;
  /** Whether an element is a member that arrows or Tab reach. */
  isMember(element: HTMLElement): boolean;
}
