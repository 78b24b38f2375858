// Shipped as written, so it is ES5. compile.js makes the lowered code import it.

/**
 * AngularJS 1.6 and later note on a constructor whether it needs `new`, and subclasses inherit the note. Once an ES5
 * class had been a controller, a native class that extends it would be called without `new`, and throw.
 * This gives each subclass of `Base` a note of its own.
 */
export function keepClassMarksApart(Base) {
  var marks = new WeakMap();
  Object.defineProperty(Base, '$$ngIsClass', {
    configurable: true,
    get: function () {
      return marks.get(this);
    },
    set: function (isClass) {
      marks.set(this, isClass);
    },
  });
}

/**
 * Whatever is looped over, spread or destructured goes through this, so that the lowered code need only index an array.
 * A Set or a Map is copied, so the loop does not see it change. Before Chromium 51, a NodeList has no iterator.
 */
export function asArray(list) {
  return Array.isArray(list) ? list : Array.from(list);
}
