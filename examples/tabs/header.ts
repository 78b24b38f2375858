// The directive kin-tab-header, which makes any element of the template the header of a tab.
// It has no watcher, as a page may have very many: the tab tells it when to draw.
import angular from 'angular';
import type { Tab } from './tab';

/** Puts the heading in place. Returns the node for its text, which is not used beside a <kin-tab-heading>. */
function placeHeading(header: HTMLElement, tab: Tab, $scope: angular.IScope): Text {
  const label = header.querySelector('.kin-tab-label') || header;
  const text = header.ownerDocument.createTextNode('');
  if (tab.$transclude.isSlotFilled('heading')) {
    const attach = (nodes?: JQLite, scope?: angular.IScope): void => {
      if (nodes) angular.element(label).prepend(nodes);
      if (scope) $scope.$on('$destroy', () => scope.$destroy());
    };
    tab.$transclude(attach, undefined, 'heading');
  } else {
    label.insertBefore(text, label.firstChild);
  }
  return text;
}

function drawState(header: HTMLElement, tab: Tab): void {
  const isDisabled = !!tab.isDisabled;
  header.setAttribute('aria-controls', tab.panelId);
  header.setAttribute('aria-selected', String(tab.isSelected));
  if (!isDisabled && !header.hasAttribute('aria-disabled')) return;
  header.setAttribute('aria-disabled', String(isDisabled));
  if ('disabled' in header) (header as HTMLButtonElement).disabled = isDisabled;
}

function makeClosable(header: HTMLElement, control: Element | null, close: () => void): void {
  header.setAttribute('aria-keyshortcuts', 'Delete');
  header.addEventListener('keydown', (event) => {
    // Old browsers have only key codes.
    const isDelete = event.key === 'Delete' || (event as { keyCode: number }).keyCode === 46;
    const hasModifier = event.ctrlKey || event.altKey || event.metaKey || event.shiftKey;
    if (!isDelete || hasModifier || event.target !== header) return;
    event.preventDefault();
    // A held key would go on to close each tab that focus passes to.
    if (!event.repeat) close();
  });
  // Focus stays where it is: this header is about to go.
  if (control) control.addEventListener('mousedown', (event) => event.preventDefault());
}

function linkHeader($scope: angular.IScope, $element: JQLite, $attrs: angular.IAttributes): void {
  const element = $element[0] as HTMLElement;
  const tab = $scope.$eval($attrs['kinTabHeader'] as string) as Tab;
  const control = element.querySelector('.kin-tab-close');
  const close = (): void => void $scope.$apply(() => tab.close());
  if (tab.onClose) makeClosable(element, control, close);
  else if (control) control.remove();

  element.id = tab.headerId;
  element.onclick = (event) => {
    if (element.localName === 'a') event.preventDefault();
    if (control && control.contains(event.target as Node)) close();
    else $scope.$apply(() => tab.request());
  };

  const text = placeHeading(element, tab, $scope);
  let classes = '';
  const draw = (): void => {
    const wanted = tab.headerClass || '';
    if (wanted !== classes) $attrs.$updateClass(wanted, classes);
    classes = wanted;
    text.data = tab.heading || '';
    drawState(element, tab);
  };
  tab.setHeader({ element, draw });
}

export function headerDirective(): angular.IDirective {
  return { restrict: 'A', link: linkHeader };
}
