/**
 * Makes a function that gives an object some members of a class.
 *
 * They go in a prototype between the object and its own. So they are not enumerable, and a copy of
 * the object has them too, for its getters to read.
 */
export function mixin(source: { prototype: object }, names: readonly string[]): (target: object) => void {
  const layers = new WeakMap<object, object>();
  const layerOver = (prototype: object): object => {
    const layer = Object.create(prototype) as object;
    for (const name of names) {
      const member = Object.getOwnPropertyDescriptor(source.prototype, name);
      Object.defineProperty(layer, name, { ...member, enumerable: false });
    }
    layers.set(prototype, layer);
    return layer;
  };
  return (target) => {
    const prototype = (Object.getPrototypeOf(target) as object | null) ?? Object.prototype;
    Object.setPrototypeOf(target, layers.get(prototype) ?? layerOver(prototype));
    for (const name of names) Reflect.deleteProperty(target, name);
  };
}
