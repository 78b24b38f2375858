// What focus writes on the page, and the inspector reads.

export const FOCUSED_CLASS = 'kin-focused';

/** Marks a coordinator, however its attribute was spelt. */
export const MARK = 'data-kin-focus-group';

/** Marks the elements that stand at the ends of a trap while Tab is on its way. */
export const GUARD = 'data-kin-focus-guard';

/** The property of a document that holds its focus state. */
export const PAGE = '$kinFocus';
