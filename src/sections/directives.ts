// The directives by which a widget's template says where a section's header and its body go.
import angular from 'angular';
import { kinError } from '../shared/errors';
import { passFocus } from '../core/controller-tools/pass-focus';
import { memberOf } from '../core/family/member';
import { hostOf, type Host } from '../shared/host/host';
import { Lifetime } from '../shared/messages/owner';
import { FieldsetWatch } from './fieldset';
import type { HeaderParts } from './header';
import { linkInstead } from './link-instead';
import { partsOf, type SectionParts } from './parts';

function partsNamed(name: string, owner: unknown): SectionParts {
  const parts = partsOf(owner);
  if (!parts) throw kinError('badowner', `The expression of ${name} must give a controller that has a Section.`);
  return parts;
}

/** The widget whose template holds `node`: the section's own, or its parent's. */
function widgetAround(node: Node, owner: unknown, own: Host): Host {
  return own.node.contains(node) ? own : (hostOf(memberOf(owner)?.family?.controller) ?? own);
}

function turnIntoLink(clone: JQLite): void {
  const link = (clone[0] as HTMLElement).ownerDocument.createElement('a');
  link.setAttribute('role', 'button');
  linkInstead(clone, link);
  link.removeAttribute('type');
}

/**
 * Draws the template's element after `anchor`. A `<button>` cannot be pressed in a disabled fieldset, and
 * cannot lead anywhere. So in those two cases it is drawn as an `<a>`, and drawn again if that changes.
 */
function drawHeader(
  { header, owner }: SectionParts,
  parts: HeaderParts,
  fieldset: FieldsetWatch,
  $scope: angular.IScope,
  anchor: JQLite,
  $transclude: angular.ITranscludeFunction,
): void {
  let isButtonInTemplate = false as boolean;
  const draw = (scope: angular.IScope): { element: HTMLElement; life: Lifetime } => {
    const nodes = $transclude(scope, (clone) => {
      if (!clone) return;
      isButtonInTemplate = clone[0]?.localName === 'button';
      if (isButtonInTemplate && (header.isLink || fieldset.isDisabled)) turnIntoLink(clone);
      anchor.after(clone);
    });
    const view = { element: nodes[0] as HTMLElement, life: new Lifetime() };
    header.addView(view.element, view.life, parts);
    return view;
  };

  // Few headers are ever drawn again, and a scope for each would slow a long strip. So the first has none of its own.
  let drawn = draw($scope);
  const redraw = (): void => {
    const { element, life } = drawn;
    passFocus(owner, element, () => [drawn.element]);
    const scope = $scope.$new();
    life.end();
    drawn = draw(scope);
    drawn.life.onEnd(() => scope.$destroy());
    angular.element(element).remove();
  };
  const stopRedrawing = isButtonInTemplate && !header.isLink ? fieldset.onChange(redraw) : undefined;
  $scope.$on('$destroy', () => {
    stopRedrawing?.();
    drawn.life.end();
  });
}

/**
 * A directive to register under `name`, which makes any element of a template a section's header. Its
 * expression gives the controller that has the `Section`. The element gets the heading, an id, the ARIA
 * states, each `header-NAME` attribute, and the clicks and keys of a button.
 */
export function headerDirective(name: string, parts: HeaderParts = {}): angular.IDirectiveFactory {
  return () => ({
    restrict: 'A',
    transclude: 'element',
    terminal: true,
    // Just after ng-repeat and ng-if.
    priority: 550,
    link($scope, anchor, $attrs, _controller, $transclude) {
      const owner: unknown = $scope.$eval($attrs[name] as string);
      const section = partsNamed(name, owner);
      const fieldset = FieldsetWatch.of(widgetAround(anchor[0] as Node, owner, section.host));
      drawHeader(section, parts, fieldset, $scope, anchor, $transclude as angular.ITranscludeFunction);
    },
  });
}

/**
 * A directive to register under `name`, which makes any element of a template the panel of a
 * `disclosure`. Its expression gives the controller that has the `Section`. What is inside the element
 * links on first display.
 */
export function bodyDirective(name: string): angular.IDirectiveFactory {
  return () => ({
    restrict: 'A',
    transclude: true,
    link($scope, $element, $attrs, _controller, $transclude) {
      const parts = partsNamed(name, $scope.$eval($attrs[name] as string));
      parts.setPanel($element, $attrs, $transclude as angular.ITranscludeFunction);
    },
  });
}
