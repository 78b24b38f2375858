import type { App } from '../../shared/host/app';
import { listen, type Stop } from '../../shared/zone';
import { activeElement, hasFocus, is, isShown } from '../dom';

/** Whether nothing that is still on the page has focus. */
export const isFocusLost = (): boolean => hasFocus(window.document.body) || !isShown(activeElement());

/** Where focus was when a change of route began, so as to tell at its end whether anyone has moved it. */
export class Departure {
  from?: Element;
  /** Whether the route is still on its way, and the user has done nothing since it began. */
  private isQuiet = false;

  constructor(private readonly app: App) {}

  listen(): Stop[] {
    const disturb = (): void => void (this.isQuiet = false);
    return [
      listen(window, 'keydown', disturb),
      listen(window, 'mousedown', disturb),
      listen(window, 'focusin', () => this.onFocus()),
    ];
  }

  begin(): void {
    this.from = activeElement();
    this.isQuiet = true;
  }

  /** Returns whether focus is free to go to the new view. */
  end(): boolean {
    this.isQuiet = false;
    // Arrows in a list of routed tabs change the path, and must be able to go on.
    return isFocusLost() || (activeElement() === this.from && !is(activeElement(), '[role=tab]'));
  }

  /**
   * A spinner may take the place of the link while the route loads, and `kin.focus` then hands focus to a neighbour.
   * That is nobody's choice. A directive of the new view that takes focus does so in a digest.
   */
  private onFocus(): void {
    if (this.isQuiet && this.from && !this.app.isDigesting() && !isShown(this.from)) this.from = activeElement();
  }
}
