// Web components for specs. `<x-open inside="…">` and `<x-closed inside="…">` show that markup from a shadow root.
import angular from 'angular';
import { service, settled } from './app';

for (const mode of ['open', 'closed']) {
  customElements.define(
    `x-${mode}`,
    class extends HTMLElement {
      connectedCallback() {
        this.root ??= this.attachShadow({ mode, delegatesFocus: this.hasAttribute('delegates') });
        if (!this.root.firstChild) this.root.innerHTML = this.getAttribute('inside') ?? '';
      }
    },
  );
}

export const component = (inside, attributes = '', mode = 'open', light = '') =>
  `<x-${mode} ${attributes} inside="${inside.replace(/&/g, '&amp;').replace(/"/g, '&quot;')}">${light}</x-${mode}>`;

export function load(frame, markup) {
  return new Promise((resolve) => Object.assign(frame, { onload: resolve, srcdoc: `<!doctype html>${markup}` }));
}

/** Compiles markup as apps do, in AngularJS's own document, and then puts it into `container`. */
export async function compileInto(container, markup, scope, beforeAttaching) {
  const element = service('$compile')(angular.element(markup))(scope);
  scope.$digest();
  if (beforeAttaching) await beforeAttaching();
  container.appendChild(element[0]);
  await settled();
  return element[0];
}
