// The directive old-tab-header, which makes any element of the template the header of a tab.
// It has no watcher, as a page may have very many: the tab tells it when to draw.
import angular from 'angular';
import type { Tab } from './tab';

/** Puts the heading in place. Returns the node for its text, which is not used beside a <old-tab-heading>. */
function placeHeading(header: HTMLElement, tab: Tab, $scope: angular.IScope): Text {
  const label = (header.firstElementChild && header.querySelector('.old-tab-label')) || header;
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

/** Even the same value would have the browser check the element's styles again. */
function update(element: HTMLElement, name: string, value: string): void {
  if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}

function drawState(header: HTMLElement, tab: Tab): void {
  const isDisabled = !!tab.isDisabled;
  update(header, 'aria-controls', tab.panelId);
  update(header, 'aria-selected', String(tab.isSelected));
  if (!isDisabled && !header.hasAttribute('aria-disabled')) return;
  update(header, 'aria-disabled', String(isDisabled));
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

/** `addControl` gives the header the template's close control, if that has one. */
function listen(header: HTMLElement, tab: Tab, $scope: angular.IScope, addControl: () => Element | null): void {
  const close = (): void => void $scope.$apply(() => tab.close());
  const control = tab.onClose ? addControl() : null;
  if (tab.onClose) makeClosable(header, control, close);
  header.onclick = (event) => {
    if (header.localName === 'a') event.preventDefault();
    if (control && control.contains(event.target as Node)) close();
    else $scope.$apply(() => tab.request());
  };
}

/** Puts in the header what it shows of the tab, and has the tab keep that up to date. */
function fill(element: HTMLElement, tab: Tab, $scope: angular.IScope, $attrs: angular.IAttributes): void {
  element.id = tab.headerId;
  const text = placeHeading(element, tab, $scope);
  let classes = '';
  const draw = (): void => {
    const wanted = tab.headerClass || '';
    if (wanted !== classes) $attrs.$updateClass(wanted, classes);
    classes = wanted;
    // Even the same text would have the whole strip laid out again.
    const heading = tab.heading || '';
    if (text.data !== heading) text.data = heading;
    drawState(element, tab);
  };
  tab.setHeader({ element, draw });
}

export function headerDirective($compile: angular.ICompileService): angular.IDirective {
  return {
    restrict: 'A',
    compile($template) {
      // Only closable tabs get a copy of the close control.
      const control = ($template[0] as HTMLElement).querySelector('.old-tab-close');
      if (control) control.remove();
      const linkControl = control && $compile(control);

      return ($scope, $element, $attrs) => {
        const header = $element[0] as HTMLElement;
        const tab = $scope.$eval($attrs['oldTabHeader'] as string) as Tab;
        fill(header, tab, $scope, $attrs);
        listen(header, tab, $scope, () => {
          if (linkControl) linkControl($scope, (copy) => copy && $element.append(copy));
          return linkControl && header.lastElementChild;
        });
      };
    },
  };
}
