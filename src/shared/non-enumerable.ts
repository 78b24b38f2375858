// angular.copy(), equals(), merge(), toJson() and the filters visit only enumerable properties.
// Hidden ones keep them out of scopes, elements and cycles.

/** Sets a property that can be read and assigned like any other, but is not enumerable. */
export function setHidden(holder: object, name: string, value: unknown): void {
  Object.defineProperty(holder, name, { value, writable: true, configurable: true, enumerable: false });
}

/** Hides all that an object has now. */
export function hideAll(holder: object): void {
  for (const name of Object.keys(holder)) hide(holder, name);
}

/** Hides a property, if `holder` has one of that name. */
export function hide(holder: object, name: string): void {
  if (Object.prototype.propertyIsEnumerable.call(holder, name)) {
    Object.defineProperty(holder, name, { enumerable: false });
  }
}
