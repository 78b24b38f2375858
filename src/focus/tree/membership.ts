import type { Coordinator } from './coordinator';

/** An element's place in a coordinator. */
export class Membership {
  /** The coordinator whose Tab stop this is. */
  stopOf?: Coordinator;
  /** Whether it is in a layer or a native `focusgroup`, whose Tab stops stay as the author wrote them. */
  isInLayer = false;
  /** Whether `focus-include` has made it a `focus-node`. */
  isIncluded = false;

  constructor(readonly owner: Coordinator) {}

  /** Whether it shares a Tab stop with its siblings. */
  get isRoving(): boolean {
    return this.owner.isRoving && !this.isInLayer;
  }
}
