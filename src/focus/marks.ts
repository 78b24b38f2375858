// What focus writes on elements, and the inspector reads.

export const FOCUSED_CLASS = 'kin-focused';

/** Marks coordinators, so that one query finds them however their attribute was spelt. */
export const MARK = 'data-kin-focus-group';
