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
 * Spreads or destructures `list` with Babel's helper `convert`. Before Chromium 51, a NodeList has a length but no
 * iterator. Babel's own way round that prefers the length, and so cuts a string's emoji in two.
 */
export default function maybeArrayLike(convert, list, count) {
  return convert(list[Symbol.iterator] ? list : Array.from(list), count);
}
