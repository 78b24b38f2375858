// Whether the app has hidden a child whose element is its panel. We hide that element too, while it is
// not selected, so it is not enough to ask the browser whether it shows.
import { directiveName } from '../host/directive-name';

/** Classes that AngularJS adds for its debug info. */
const DEBUG_CLASSES = /\bng-(scope|isolate-scope|binding)\b/g;

const TRANSCLUSION = '[ng-transclude], [data-ng-transclude], ng-transclude';

const isUndisplayed = (element: Element): boolean => getComputedStyle(element).display === 'none';

/** The `ng-show` or `ng-hide` of an element. */
export function showingAttributeOf(element: Element): { shows: boolean; expression: string } | undefined {
  const attribute = Array.from(element.attributes).find(({ name }) => /ng[:_-](show|hide)$/.test(name));
  return attribute && { shows: directiveName(attribute.name) === 'ngShow', expression: attribute.value };
}

/** The author's elements between a widget and its child. Those of the widget's own template do not count. */
function wrappersFrom(parent: Element | null, widget: Node): Element[] {
  const around: Element[] = [];
  for (let element = parent; element && element !== widget; element = element.parentElement) around.unshift(element);
  return around.slice(around.findIndex((element) => element.matches(TRANSCLUSION)) + 1);
}

/** Tries the element's classes on an empty copy, since showing the element itself would style all its content. */
function areClassesHiding(element: HTMLElement, classes: string): boolean {
  const copy = element.cloneNode(false) as HTMLElement;
  copy.className = classes;
  copy.removeAttribute('hidden');
  copy.style.display = '';
  element.parentNode?.insertBefore(copy, element);
  const isHidden = isUndisplayed(copy);
  copy.remove();
  return isHidden;
}

/** One look at the page's styles. Siblings with the same classes share an answer. */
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
    const parent = element.parentElement;
    const answers = this.answers.get(parent) ?? new Map<string, boolean>();
    this.answers.set(parent, answers);
    const answer = answers.get(classes) ?? this.ask(element, classes);
    answers.set(classes, answer);
    return answer;
  }

  private ask(element: HTMLElement, classes: string): boolean {
    if (wrappersFrom(element.parentElement, this.widget).some(isUndisplayed)) return true;
    return !!classes && areClassesHiding(element, classes);
  }
}
