// AngularJS ignores what it does not know, so a misspelt directive would give a test nothing to fail on.
import { directiveName } from '../shared/host/directive-name';
import { definitionsOf, hintFor, isDirective, unknownDirective } from './definitions';

function namesOn(element: Element): string[] {
  return [element.localName, ...Array.from(element.attributes, ({ name }) => name)];
}

function isSlot(element: Element): boolean {
  const owners = element.parentElement ? namesOn(element.parentElement).filter(isDirective) : [];
  return owners.some((owner) =>
    definitionsOf(owner).some(({ transclude }) => {
      const slots = typeof transclude === 'object' ? Object.keys(transclude).map((slot) => transclude[slot]) : [];
      return slots.some((slot) => slot?.replace('?', '') === directiveName(element.localName));
    }),
  );
}

function check(element: Element, isTop: boolean): void {
  const tag = element.localName;
  const names = namesOn(element);
  const known = names.filter((name) => isDirective(name) && /[-:]/.test(name) && !/^ng[A-Z]/.test(directiveName(name)));
  const isCustomElement = (window as Partial<Window>).customElements?.get(tag);
  if (!known.length && !isCustomElement && !isSlot(element)) {
    const unknown = names.filter((name) => /[-:]/.test(name) && !/^aria-/.test(name) && !isDirective(name));
    // Further in, a directive whose module is left out may be meant to stay inert.
    const culprit = unknown.find((name) =>
      isTop ? name === tag || hintFor(name) : hintFor(name).includes('Did you mean'),
    );
    if (culprit && !(culprit !== tag && isDirective(tag) && !/^(a|form|input|select|textarea)$/.test(tag)))
      throw unknownDirective(culprit);
  }
  for (const child of Array.from(element.children)) check(child, false);
}

export function checkMarkup(container: Element): void {
  for (const element of Array.from(container.children)) check(element, true);
}
