import { activeElement } from '../browser/dom';
import { isFocusable, isShown } from '../browser/focusable';
import { isScroller } from '../browser/scrollers';
import { isLayer } from '../browser/top-layer';
import type { FocusTree } from '../tree/tree';
import type { Focuser } from './focuser';
import { placeAlone, returnTo, type Place } from './places';
import type { Tracker } from './tracker';

/** Hands focus on when what held it is removed, hidden, disabled or moved. */
export class Recovery {
  /** Where focus was, for as long as nothing can take it over. */
  private owed: Place[] = [];
  /** The dialog or popover that has focus. The browser gives focus back when one closes, but not when it is removed. */
  private visit?: { readonly layer: HTMLElement; readonly wayBack: readonly Place[] };

  constructor(
    private readonly tree: FocusTree,
    private readonly tracker: Tracker,
    private readonly focuser: Focuser,
  ) {
    tracker.arriving.on(({ path }) => this.noteLayer(path.find(isLayer)));
  }

  /** The user has acted, so focus that was lost earlier is no longer owed. */
  letGo(): void {
    this.owed = [];
  }

  recover(boundary: () => HTMLElement | undefined): void {
    const { element, places } = this.tracker.position;
    const active = activeElement(this.tree.document);
    const wayBack = this.visit && !isShown(this.visit.layer) ? this.visit.wayBack : [];
    if (element && this.hasLost(element, active)) this.owed = [placeAlone(element), ...wayBack, ...places];
    else if (active) this.letGo();
    if (!this.owed.length) return;
    const within = boundary();
    if (returnTo(this.owed, (other) => this.focuser.enter(other, within)) || !this.tree.coordinators.size) this.letGo();
  }

  private noteLayer(layer: HTMLElement | undefined): void {
    if (layer !== this.visit?.layer) this.visit = layer && { layer, wayBack: this.tracker.position.places };
  }

  private hasLost(element: HTMLElement, active: HTMLElement | null): boolean {
    // Not `isUsable`: the browser also focuses what has no tabindex, such as a scroller.
    const isGone = !isShown(element) || !this.tree.isEnabled(element);
    // A hidden element stays the active one until the next frame.
    if (active) return active === element && isGone;
    return isGone || this.tracker.wasTakenOut || (!isFocusable(element) && !isScroller(element));
  }
}
