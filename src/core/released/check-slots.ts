import type * as angular from 'angular';
import { peekAtContent } from '../content/slots';

/**
 * Compiles a widget's content without linking it, so that a `slotDirective` in it reports now, and not
 * on first display. Call it when a slot that was expected is not filled. A `Section` does this itself.
 */
export function checkSlots($transclude: angular.ITranscludeFunction): void {
  peekAtContent($transclude);
}
