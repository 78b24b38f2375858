// What focus writes on the page, and the inspector reads.

export const FOCUSED_CLASS = 'kin-focused';

/** Marks a coordinator, however its attribute was spelt. */
export const MARK = 'data-kin-focus-group';

/** Marks the elements that stand at the ends of a trap while Tab is on its way. */
export const GUARD = 'data-kin-focus-guard';

/** The property of a document that holds its focus state. */
export const PAGE = '$kinFocus';

/** What the inspector draws. */
export interface FocusMap {
  readonly coordinators: readonly HTMLElement[];
  readonly members: readonly HTMLElement[];
  readonly focused: HTMLElement | undefined;
  readonly arrows: readonly ArrowPreview[];
}

/** What an arrow would do from the focused member. */
export interface ArrowPreview {
  readonly key: string;
  readonly to: HTMLElement | undefined;
  /** Whether a key handler is asked first, and so may do something else. */
  readonly hasHandler: boolean;
}

export interface Mappable {
  map(): FocusMap;
}
