import { reportClash } from './clash';

interface Descriptor {
  readonly get?: unknown;
  readonly value?: unknown;
}

/** The getter or the value that an object has or inherits under a name. A getter is not called. */
function definitionIn(holder: object | null, name: string): unknown {
  if (!holder) return undefined;
  const own: Descriptor | undefined = Object.getOwnPropertyDescriptor(holder, name);
  return own ? (own.get ?? own.value) : definitionIn(Object.getPrototypeOf(holder) as object | null, name);
}

/**
 * Makes a function that gives an object some members of a class.
 *
 * They go in a prototype between the object and its own. So they are not enumerable, and a copy of
 * the object has them too, for its getters to read.
 *
 * The object keeps what it has under the name of one of the `methods`, since the library never calls
 * those. What it has under the name of one of the `getters` is a clash.
 */
export function mixin(
  source: { prototype: object },
  getters: readonly string[],
  methods: readonly string[] = [],
): (target: object) => void {
  const names = getters.concat(methods);
  const hasOther = (holder: object, name: string): boolean => {
    const definition = definitionIn(holder, name) ?? undefined;
    return definition !== undefined && definition !== definitionIn(source.prototype, name);
  };
  const replaceableIn = (holder: object): string[] =>
    names.filter((name) => getters.includes(name) || !hasOther(holder, name));

  const layers = new WeakMap<object, object>();
  const layerOver = (prototype: object): object => {
    const layer = Object.create(prototype) as object;
    for (const name of replaceableIn(prototype)) {
      const member = Object.getOwnPropertyDescriptor(source.prototype, name);
      Object.defineProperty(layer, name, { ...member, enumerable: false });
    }
    layers.set(prototype, layer);
    return layer;
  };
  return (target) => {
    const clashes = getters.filter((name) => hasOther(target, name));
    const prototype = (Object.getPrototypeOf(target) as object | null) ?? Object.prototype;
    Object.setPrototypeOf(target, layers.get(prototype) ?? layerOver(prototype));
    for (const name of replaceableIn(target)) Reflect.deleteProperty(target, name);
    for (const name of clashes) reportClash(target, name);
  };
}
