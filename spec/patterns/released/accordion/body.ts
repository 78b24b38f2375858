// The directive old-panel-body, which makes any element of the template the part that opens and closes.
import angular from 'angular';
import { PanelContent, passFocus } from 'angular-kin';
import type { PanelState } from 'angular-kin';
import type { Panel } from './panel';

function linkBody(
  $scope: angular.IScope,
  $element: JQLite,
  $attrs: angular.IAttributes,
  _controller: unknown,
  $transclude?: angular.ITranscludeFunction,
): void {
  const panel = $scope.$eval($attrs['oldPanelBody'] as string) as Panel;
  const content = new PanelContent(panel, $element, $transclude as angular.ITranscludeFunction, () => panel.reveal());
  $scope.$watchCollection(
    () => panel.bodyState(),
    (state: PanelState) => {
      if (!state.isShown) passFocus(panel, $element[0] as HTMLElement, () => [panel.header()]);
      content.update(state);
    },
  );
}

export function bodyDirective(): angular.IDirective {
  return { restrict: 'A', transclude: true, link: linkBody };
}
