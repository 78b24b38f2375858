// A section's element is the author's, so a widget's template cannot give it classes. It asks for them by attributes.
import type * as angular from 'angular';
import { afterClasses } from '../core/controller-tools/timing';
import type { Host } from '../shared/host/host';
import { createObserver } from '../shared/zone';

const byElement = new WeakMap<Element, readonly string[]>();

const namesIn = (text: string | null): string[] => text?.match(/\S+/g) ?? [];

/** The classes that a template may have given an element. */
export function templateClassesOf(element: Element): readonly string[] {
  return byElement.get(element) ?? [];
}

/** Gives the element `name`, such as `panel-default`, while it has no other class of that kind, such as `panel-danger`. */
function keepDefault(host: Host, name: string): void {
  const element = host.node as Element;
  const kind = name.slice(0, name.lastIndexOf('-') + 1);
  const isRival = (other: string): boolean =>
    other.startsWith(kind) && other !== name && !templateClassesOf(element).includes(other);
  const update = (): void => void element.classList.toggle(name, !Array.from(element.classList).some(isRival));
  const observer = createObserver(update);
  observer.observe(element, { attributes: true, attributeFilter: ['class'] });
  host.onEnd(() => observer.disconnect());
  update();
  afterClasses(host.app, update);
}

/**
 * Gives a section's element the `section-class` and the `default-class` that are written on `source`. Returns a function
 * that adds or removes the `shown-class`.
 */
export function applySectionClasses(
  host: Host,
  $attrs: angular.IAttributes,
  source: Element,
): (isShown: boolean) => void {
  const { classList } = host.node as Element;
  const always = namesIn(source.getAttribute('section-class'));
  const whileShown = namesIn(source.getAttribute('shown-class'));
  const fallback = source.getAttribute('default-class');
  let isMarked = false;
  const draw = (): void => {
    classList.add(...always);
    for (const name of whileShown) classList.toggle(name, isMarked);
  };
  byElement.set(host.node as Element, always.concat(whileShown));
  draw();
  // The first value of `class="{{…}}"` replaces every class.
  if ('class' in $attrs) $attrs.$observe('class', draw);
  if (fallback && !classList.contains(fallback)) keepDefault(host, fallback);
  return (isShown) => {
    if (isShown === isMarked) return;
    isMarked = isShown;
    draw();
  };
}
