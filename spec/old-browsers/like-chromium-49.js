// Takes from Chromium 64 the built-ins that came after Chromium 49. Its syntax, CSS and behaviour remain.
(function () {
  function remove(owner, names) {
    names.forEach((name) => delete owner[name]);
  }
  const iteration = ['forEach', 'keys', 'values', 'entries', Symbol.iterator];
  const insertion = ['append', 'prepend', 'before', 'after', 'replaceWith'];

  remove(Object, ['values', 'entries', 'getOwnPropertyDescriptors']);
  remove(String.prototype, ['padStart', 'padEnd']);
  remove(Promise.prototype, ['finally']);
  remove(Node.prototype, ['isConnected', 'getRootNode']);
  remove(Element.prototype, ['attachShadow', 'assignedSlot', 'getAttributeNames', 'scroll', 'scrollTo', 'scrollBy']);
  [Element, CharacterData, Document, DocumentFragment].forEach((type) => remove(type.prototype, insertion));
  [NodeList, HTMLCollection, NamedNodeMap, DOMTokenList].forEach((type) => remove(type.prototype, iteration));
  remove(DOMTokenList.prototype, ['replace', 'value']);
  [DOMRect, DOMRectReadOnly].forEach((type) => remove(type.prototype, ['x', 'y']));
  remove(Event.prototype, ['composedPath', 'composed']);
  remove(KeyboardEvent.prototype, ['key', 'isComposing']);
  remove(window, ['IntersectionObserver', 'ResizeObserver', 'PointerEvent', 'customElements', 'visualViewport']);
  remove(window, ['DOMRect', 'DOMRectReadOnly', 'HTMLSlotElement']);
})();
