// Whether the app has hidden a child whose element is its panel. We hide that element too, while it is
// not selected, so it is not enough to ask the browser whether it shows.
import { attributeNamesOf } from '../../shared/host/nodes';
import { templateClassesOf } from '../section-classes';

/** Classes of AngularJS's debug info, and of `ng-hide` with its animation. */
const ANGULAR_CLASSES = /^ng-(scope|isolate-scope|binding|hide.*)$/;

/** Attributes that are the widget's or AngularJS's, and so not what an app's stylesheet would hide a child by. */
const ORDINARY =
  /^(style|hidden|role|tabindex|aria-.*|(data-|x-)?(heading|key|eager|is-disabled|item-class|(header|on|ng)-.*))$/;

const TRANSCLUSION = '[ng-transclude], [data-ng-transclude], ng-transclude';

/** Whether an element has a directive that may hide it by a class. AngularJS sets those only after the digest. */
export function hasLateClasses(element: Element): boolean {
  return attributeNamesOf(element).some((name) => /^((x|data)[:_-])?ng[:_-](show|hide|class)/.test(name));
}

/** With ngAnimate, `ng-hide` comes and goes only in a later frame, and another class tells of that at once. */
export function isNgHidden({ classList }: Element): boolean {
  return classList.contains('ng-hide-add') || (classList.contains('ng-hide') && !classList.contains('ng-hide-remove'));
}

/** Those of an element's classes that an app's stylesheet might hide it by. */
export function selectableClasses(element: Element, classes = element.className): string {
  if (!classes) return '';
  const ours = templateClassesOf(element);
  return classes
    .split(/\s+/)
    .filter((name) => name && !ANGULAR_CLASSES.test(name) && !ours.includes(name))
    .join(' ');
}

/** Whether a stylesheet might hide a child by an attribute of this name, as `.guest [admin-only]` does. */
export function isSelectable(attributeName: string): boolean {
  return !ORDINARY.test(attributeName);
}

/** `visibility` is inherited, and a widget that is invisible as a whole has not hidden any one child. */
function isUnseen(element: Element): boolean {
  const { display, visibility } = getComputedStyle(element);
  if (display === 'none') return true;
  const parent = element.parentElement;
  return visibility === 'hidden' && !!parent && getComputedStyle(parent).visibility !== 'hidden';
}

/** The author's elements between a widget and its child. Those of the widget's own template do not count. */
function wrappersFrom(parent: Element | null, widget: Node): Element[] {
  const around: Element[] = [];
  for (let element = parent; element && element !== widget; element = element.parentElement) around.unshift(element);
  return around.slice(around.findIndex((element) => element.matches(TRANSCLUSION)) + 1);
}

/** The attributes, other than `class`, by which a stylesheet could tell this child from its siblings. */
function marksOf(element: Element): string[] {
  const hasOurId = /^kin-\w+-\d+$/.test(element.id);
  return attributeNamesOf(element)
    .filter((name) => name !== 'class' && isSelectable(name) && !(name === 'id' && hasOurId))
    .map((name) => `${name}=${element.getAttribute(name) ?? ''}`);
}

/** An empty copy to try the stylesheets on, since showing the element itself would style all its content. */
function insertCopy(element: HTMLElement): HTMLElement {
  const copy = element.cloneNode(false) as HTMLElement;
  copy.className = selectableClasses(element);
  copy.removeAttribute('hidden');
  copy.style.display = copy.style.visibility = '';
  element.parentNode?.insertBefore(copy, element);
  return copy;
}

/** Siblings with the same classes and attributes, which share an answer. */
interface Lookalikes {
  readonly elements: HTMLElement[];
  /** What to ask the browser about. */
  readonly probes: Element[];
}

/** Those of a widget's children that a stylesheet hides, or that stand in a hidden wrapper. */
export function hiddenByStyles(elements: readonly HTMLElement[], widget: Node): Set<HTMLElement> {
  const groups: Lookalikes[] = [];
  const byParent = new Map<Element | null, Map<string, Lookalikes>>();
  const copies: Element[] = [];
  for (const element of elements) {
    const parent = element.parentElement;
    const marks = [selectableClasses(element), ...marksOf(element)].join('\n');
    const byMarks = byParent.get(parent) ?? new Map<string, Lookalikes>();
    let group = byMarks.get(marks);
    if (!group) {
      const copy = marks ? [insertCopy(element)] : [];
      group = { elements: [], probes: [...wrappersFrom(parent, widget), ...copy] };
      copies.push(...copy);
      groups.push(group);
      byParent.set(parent, byMarks.set(marks, group));
    }
    group.elements.push(element);
  }
  // All the copies stand before any is measured, so that the browser works the styles out once.
  const hidden = new Set<HTMLElement>();
  for (const group of groups) if (group.probes.some(isUnseen)) group.elements.forEach((element) => hidden.add(element));
  for (const copy of copies) copy.remove();
  return hidden;
}
