// A form knows nothing of the fields in a panel that has not been linked, and may be `$valid` without them.
import type * as angular from 'angular';
import { afterClasses } from '../../core/controller-tools/timing';
import { definitionsNamed } from '../../core/lookup/lookup';
import { directiveName } from '../../shared/host/directive-name';
import type { Host } from '../../shared/host/host';
import { warnOnce } from './warn';

/** An attribute that validates, or that brings in a template which cannot be read from here. */
const MAY_VALIDATE = /[\s<:_-](required|(min|max)(length)?=|pattern=|ng[:_-]include|ui[:_-]view)[^<>]*>/;
const TAG_NAMES = /<[a-z]+[:_-][\w:-]+/g;
const FORMS = 'form, ng-form, [ng-form], [data-ng-form]';

interface Attributes extends angular.IAttributes {
  $$kinMayValidate?: () => boolean;
}

/** Reads markup, and the templates of the elements in it. Compiling it would fetch templates before their time. */
function mayValidate(markup: string, injector: angular.auto.IInjectorService, seen = new Set<string>()): boolean {
  const elementMayValidate = (tag: string): boolean => {
    if (seen.has(tag)) return false;
    seen.add(tag);
    return definitionsNamed(directiveName(tag.slice(1)), injector).some(({ template, templateUrl }) => {
      const text = typeof templateUrl === 'string' ? injector.get('$templateCache').get(templateUrl) : template;
      return typeof text === 'string' && mayValidate(text, injector, seen);
    });
  };
  return MAY_VALIDATE.test(markup) || !!markup.match(TAG_NAMES)?.some(elementMayValidate);
}

/**
 * A directive to register under the name of a section's element, beside its own. It sees the content before that is
 * transcluded, so that the section can warn if it keeps a field with rules out of a form.
 */
export const lazyFieldsDirective: angular.Injectable<angular.IDirectiveFactory> = [
  '$injector',
  (injector: angular.auto.IInjectorService): angular.IDirective => ({
    restrict: 'E',
    priority: 1,
    compile($element, $attrs: Attributes) {
      const markup = $element.html();
      let answer: boolean | undefined;
      $attrs.$$kinMayValidate = () => (answer ??= mayValidate(markup, injector));
    },
  }),
];

/** `isLeftOut` says whether the content is unlinked, and nobody has asked for that. */
export function warnOfLazyFields(host: Host, $attrs: Attributes, isLeftOut: () => boolean): void {
  if (!$attrs.$$kinMayValidate?.()) return;
  const check = (): void => {
    if (host.ended || !isLeftOut() || !(host.node as Element).closest(FORMS)) return;
    const advice = 'Write eager on it or on the element around it, or eager="false" if that is meant.';
    warnOnce(
      host,
      'lazyfields',
      `has not been opened, so its form cannot validate any required field in it. ${advice}`,
    );
  };
  // By then its parent has chosen which sections to show.
  host.app.afterDigest(() => afterClasses(host.app, check));
}
