import angular from 'angular';

/**
 * Has AngularJS link `element` in place of the clone that it has just made. Call it in a clone-attach
 * function: AngularJS links whatever `clone` holds when that returns. `element` gains the clone's
 * attributes and children.
 */
export function linkInstead(clone: JQLite, element: HTMLElement): void {
  const original = clone[0] as HTMLElement;
  for (const { name, value } of Array.from(original.attributes)) {
    if (name === 'class') angular.element(element).addClass(value);
    else element.setAttribute(name, value);
  }
  while (original.firstChild) element.appendChild(original.firstChild);
  // With debug info on, it has data to release.
  angular.element(original).remove();
  clone[0] = element;
}
