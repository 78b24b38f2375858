import type * as angular from 'angular';
import { kinError } from '../../shared/errors';

/**
 * A directive to register under the name of a transclusion slot. AngularJS fills a slot only from an
 * element that stands directly in the widget, and silently takes anything else for content. This
 * reports the attribute form, and the element in a wrapper. Both arguments are tag names.
 */
export function slotDirective(slot: string, widget: string): angular.IDirectiveFactory {
  return () => ({
    restrict: 'EA',
    compile($element) {
      const element = $element[0] as HTMLElement;
      // What fills a slot has been taken out of the widget before it is compiled.
      if (element.localName.replace(/[:_]/g, '-').endsWith(slot) && !element.parentElement) return;
      throw kinError('noparent', `is not used. Write it as a <${slot}> element, directly inside <${widget}>.`, element);
    },
  });
}

/** Compiles a widget's content, and hands `look` a copy of its nodes that is never linked. */
export function peekAtContent($transclude: angular.ITranscludeFunction, look?: (nodes: Node[]) => void): void {
  // AngularJS compiles at the first call of $transclude, and only an exception stops it from linking.
  const stop = new Error();
  try {
    $transclude((nodes, scope) => {
      nodes?.remove();
      scope?.$destroy();
      look?.(Array.from(nodes ?? []));
      throw stop;
    });
  } catch (error) {
    if (error !== stop) throw error;
  }
}
