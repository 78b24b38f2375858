// Whether the app has hidden a child whose element is its panel. We hide that element too, while it is
// not selected, so it is not enough to ask the browser whether it shows.
import { directiveName } from '../shared/host/directive-name';

/** Classes that AngularJS adds for its debug info. */
const DEBUG_CLASSES = /\bng-(scope|isolate-scope|binding)\b/g;

/** Attributes that are the widget's or AngularJS's, and so not what an app's stylesheet would hide a child by. */
const ORDINARY = /^(style|hidden|role|tabindex|aria-.*|(data-|x-)?(heading|key|eager|is-disabled|(header|on|ng)-.*))$/;

const TRANSCLUSION = '[ng-transclude], [data-ng-transclude], ng-transclude';

/** Reading `attributes` makes a node for each, which is slow. Only browsers before Chromium 61 have no other way. */
function attributeNamesOf(element: Element): string[] {
  return (element as Partial<Element>).getAttributeNames?.() ?? Array.from(element.attributes, ({ name }) => name);
}

/** The `ng-show` or `ng-hide` of an element. */
export function showingAttributeOf(element: Element): { shows: boolean; expression: string } | undefined {
  const name = attributeNamesOf(element).find((each) => /^((x|data)[:_-])?ng[:_-](show|hide)$/.test(each));
  if (!name) return undefined;
  return { shows: directiveName(name) === 'ngShow', expression: element.getAttribute(name) ?? '' };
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

/** Tries the stylesheets on an empty copy, since showing the element itself would style all its content. */
function isCopyUnseen(element: HTMLElement, classes: string): boolean {
  const copy = element.cloneNode(false) as HTMLElement;
  copy.className = classes;
  copy.removeAttribute('hidden');
  copy.style.display = copy.style.visibility = '';
  element.parentNode?.insertBefore(copy, element);
  const isHidden = isUnseen(copy);
  copy.remove();
  return isHidden;
}

/** One look at the page's styles. Siblings with the same classes and attributes share an answer. */
export class StyleCheck {
  private readonly answers = new Map<Element | null, Map<string, boolean>>();

  constructor(private readonly widget: Node) {}

  /**
   * Whether a stylesheet hides `element`, or anything hides a wrapper around it. With `ignoresNgHide`, that
   * class does not count: it comes and goes only after the digest in which its expression has changed.
   */
  hides(element: HTMLElement, ignoresNgHide: boolean): boolean {
    const written = element.className.replace(DEBUG_CLASSES, '');
    const classes = (ignoresNgHide ? written.replace(/(^|\s)ng-hide\S*/g, '') : written).trim();
    const marks = [classes, ...marksOf(element)].join('\n');
    const parent = element.parentElement;
    const answers = this.answers.get(parent) ?? new Map<string, boolean>();
    this.answers.set(parent, answers);
    const answer =
      answers.get(marks) ??
      (wrappersFrom(parent, this.widget).some(isUnseen) || (!!marks && isCopyUnseen(element, classes)));
    answers.set(marks, answer);
    return answer;
  }
}
