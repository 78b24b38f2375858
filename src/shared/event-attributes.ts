// AngularJS's event attributes, read from the markup in any of their spellings.

/** Matches `ng-click`, `data-ng-click`, `x-ng-click`, `ng:click`, `ng_click` and so on. */
const EVENT_ATTRIBUTE = /^(?:(?:x|data)[:_-])?ng[:_-]+(\w+)$/;

/** A call such as `$event.stopPropagation()`, with whatever joins it to the next. */
const STOPPING_CALL = /\$event\s*\.\s*(stop(Immediate)?Propagation|preventDefault)\s*\(\s*\)|[\s;]|&&|\|\|/g;

/** The expression of an element's `ng-click`, `ng-keydown` or the like. `type` is the event's, such as `click`. */
export function handlerOf(element: Element, type: string): string | undefined {
  // Read through the prototype, since a form's field named "attributes" would hide the form's own.
  const attributes = Reflect.get(window.Element.prototype, 'attributes', element);
  for (let index = 0; index < attributes.length; index++) {
    const { name, value } = attributes[index] as Attr;
    if (name.endsWith(type) && EVENT_ATTRIBUTE.exec(name)?.[1] === type) return value;
  }
  return undefined;
}

/** Whether an element has such a handler, and it does more than stop the event. */
export function actsOn(element: Element, type: 'click' | 'dblclick'): boolean {
  return !!handlerOf(element, type)?.replace(STOPPING_CALL, '');
}
