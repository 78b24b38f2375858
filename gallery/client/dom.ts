/** A part of the page that the build always writes. */
export function find(within: ParentNode, selector: string): HTMLElement {
  const element = within.querySelector<HTMLElement>(selector);
  if (!element) throw new Error(`The page has no ${selector}.`);
  return element;
}

export function findAll(selector: string): HTMLElement[] {
  return Array.from(document.querySelectorAll<HTMLElement>(selector));
}

/** The address of a file, given from the top of the site. */
export function siteUrl(path: string): string {
  return new URL(path, document.querySelector<HTMLAnchorElement>('a.brand')?.href).href;
}

/** Makes a button a switch that keeps its state in an ARIA attribute. */
export function onToggle(button: Element, attribute: string, apply: (isOn: boolean) => void): void {
  button.addEventListener('click', () => {
    const isOn = button.getAttribute(attribute) !== 'true';
    button.setAttribute(attribute, String(isOn));
    apply(isOn);
  });
}
