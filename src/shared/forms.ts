// A field's name hides its form's member of that name, so an element that may be a form is read through `safe`.

const UNSHADOWED: ProxyHandler<object> = {
  get(form, key): unknown {
    const value: unknown = Reflect.get(Object.getPrototypeOf(form) as object, key, form);
    return typeof value === 'function' ? value.bind(form) : value;
  },
  set: (form, key, value) => Reflect.set(Object.getPrototypeOf(form) as object, key, value, form),
};

/** By a member that only a form has: a field may hide its value, but not remove it. `instanceof` fails across frames. */
export function isForm(target: EventTarget): boolean {
  return (target as Partial<HTMLFormElement>).acceptCharset !== undefined;
}

/**
 * A node's own members: `<input name="contains">` hides its form's `contains`. For a form the result
 * is a proxy, so use it at once, and never keep, compare or pass it.
 */
export function safe<Kind extends Node>(node: Kind): Kind {
  return isForm(node) ? new Proxy<Kind>(node, UNSHADOWED) : node;
}
