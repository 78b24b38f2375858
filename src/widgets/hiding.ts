/** `until-found` hides from the user, but not from the browser's find-in-page. */
export type Visibility = 'shown' | 'hidden' | 'until-found';

/**
 * The `hidden` attribute alone loses to any class that sets `display`. And `until-found` hides only
 * what is inside the element, which would leave its own padding and border on screen.
 */
const STYLES: Record<Visibility, Record<string, string>> = {
  shown: {},
  hidden: { display: 'none' },
  'until-found': {
    display: 'block',
    height: '0px',
    'min-height': '0px',
    'margin-top': '0px',
    'margin-bottom': '0px',
    'padding-top': '0px',
    'padding-bottom': '0px',
    'border-top-width': '0px',
    'border-bottom-width': '0px',
  },
};

/** Hides and shows an element, whatever its classes say, and gives back the inline styles that it had. */
export class Hiding {
  private visibility: Visibility;
  private authored: Record<string, string> = {};

  /** An element may come with both `hidden` and `display: none`. Showing it then removes both. */
  constructor(private readonly element: HTMLElement) {
    this.visibility = element.hidden === true && element.style.display === 'none' ? 'hidden' : 'shown';
  }

  set(wanted: Visibility): void {
    const { element } = this;
    const visibility = wanted === 'until-found' && !('onbeforematch' in window) ? 'hidden' : wanted;
    const value = visibility === 'hidden' ? '' : visibility;
    if (visibility === 'shown') element.removeAttribute('hidden');
    else if (element.getAttribute('hidden') !== value) element.setAttribute('hidden', value);
    if (visibility === this.visibility) return;
    this.restoreStyles();
    this.visibility = visibility;
    this.imposeStyles();
  }

  private imposeStyles(): void {
    const { style } = this.element;
    const imposed = STYLES[this.visibility];
    this.authored = {};
    for (const name of Object.keys(imposed)) {
      this.authored[name] = style.getPropertyValue(name);
      style.setProperty(name, imposed[name] ?? '');
    }
  }

  private restoreStyles(): void {
    const { style } = this.element;
    const imposed = STYLES[this.visibility];
    for (const name of Object.keys(imposed)) {
      // A value that ng-style has set meanwhile stays.
      if (style.getPropertyValue(name) === imposed[name]) style.setProperty(name, this.authored[name] ?? '');
    }
  }
}
