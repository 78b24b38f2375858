/** `until-found` hides from the user, but not from the browser's find-in-page. */
export type Visibility = 'shown' | 'hidden' | 'until-found';

// The app may hide the same element, as a permission directive does, and we must not undo that. So we hide
// it by values that mean the same to the browser as the usual ones, but that no app would write.
const OUR_DISPLAY = 'var(--kin-hidden, none)';
const OUR_HIDDEN: Record<Visibility, string | null> = { shown: null, hidden: 'HIDDEN', 'until-found': 'until-found' };

/**
 * The `hidden` attribute alone loses to any class that sets `display`. And `until-found` hides only
 * what is inside the element, which would leave its own padding and border on screen.
 */
const STYLES: Record<Visibility, Record<string, string>> = {
  shown: {},
  hidden: { display: OUR_DISPLAY },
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

function hasHiddenOfApp(element: HTMLElement): boolean {
  const value = element.getAttribute('hidden');
  return value !== null && value !== OUR_HIDDEN.hidden && value !== OUR_HIDDEN['until-found'];
}

/** Whether the app has hidden an element by its `style` or by `hidden`, whatever a `Hiding` has done to it. */
export function isHiddenInline(element: HTMLElement): boolean {
  const { display, visibility } = element.style;
  return display === 'none' || visibility === 'hidden' || hasHiddenOfApp(element);
}

/** Hides and shows an element, whatever its classes say, and gives back the inline styles that it had. */
export class Hiding {
  private visibility: Visibility = 'shown';
  private readonly authored: Record<string, string> = {};

  /** An element may come with `hidden`, and `display: none` beside it, so as not to show before it is linked. */
  constructor(private readonly element: HTMLElement) {
    if (!element.hidden) return;
    element.hidden = false;
    if (element.style.display === 'none') element.style.display = '';
  }

  set(wanted: Visibility): void {
    const visibility = wanted === 'until-found' && !('onbeforematch' in window) ? 'hidden' : wanted;
    this.setAttributes(visibility);
    const isPlain = visibility !== 'until-found' && this.visibility !== 'until-found';
    const names = Object.keys(STYLES[isPlain ? 'hidden' : 'until-found']);
    for (const name of names) this.setStyle(name, STYLES[visibility][name]);
    this.visibility = visibility;
  }

  private setAttributes(visibility: Visibility): void {
    const { element } = this;
    const value = OUR_HIDDEN[visibility];
    if (!hasHiddenOfApp(element) && element.getAttribute('hidden') !== value) {
      if (value) element.setAttribute('hidden', value);
      else element.removeAttribute('hidden');
    }
    if (visibility === this.visibility) return;
    // Under `until-found` the element itself is still there for a screen reader, as an empty landmark.
    if (visibility === 'until-found') element.setAttribute('aria-hidden', 'true');
    else if (this.visibility === 'until-found') element.removeAttribute('aria-hidden');
  }

  /** With nothing to impose, it gives back the author's value. That may be one that ng-style has set meanwhile. */
  private setStyle(name: string, imposed: string | undefined): void {
    const { style } = this.element;
    const now = style.getPropertyValue(name);
    if (name === 'display' && now === 'none') return;
    if (now !== STYLES[this.visibility][name] && now !== OUR_DISPLAY) this.authored[name] = now;
    const value = imposed ?? this.authored[name] ?? '';
    if (value !== now) style.setProperty(name, value);
  }
}
