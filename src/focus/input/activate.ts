// Enter and Space do what one click does, whoever acts on them: the browser, the app or we.
import { handlerOf } from '../../shared/event-attributes';
import { listen, type Stop } from '../../shared/zone';
import { click, isActivatedByBrowser, isMasked, isToggle, takesClicks } from '../browser/activation';
import { pathOf, styleOf, targetOf } from '../browser/dom';
import { kindOf } from '../browser/fields';
import { isNative } from '../browser/focusable';
import type { Roots } from '../keeping/roots';
import type { Tracker } from '../keeping/tracker';
import type { FocusTree } from '../tree/tree';
import { isActivating, type KeyPress } from './key-press';
import { keyOwnerOf } from './key-owner';
import { NgAria } from './ng-aria';

export class Activation {
  private readonly ngAria = new NgAria();
  /** The way to where the pointer was last pressed, until a key moves focus. */
  private pointedAt: HTMLElement[] = [];
  /** A key for which a listener on its own target has run a digest. */
  private answered?: Event;
  /** A key that is down, and that the page is not to hear of. */
  private withheld?: KeyboardEvent;

  constructor(
    private readonly tree: FocusTree,
    private readonly roots: Roots,
    private readonly tracker: Tracker,
  ) {
    tracker.moved.on(({ cause }) => cause === 'key' && (this.pointedAt = []));
  }

  listen(view: Window): Stop[] {
    const reset = (): void => {
      this.ngAria.isMuted = false;
      this.answered = this.withheld = undefined;
    };
    return [
      listen(view, 'mousedown', (event) => (this.pointedAt = pathOf(targetOf(event) ?? null))),
      listen(view, 'keydown', reset),
      listen(view, 'keyup', (event) => event.keyCode === this.withheld?.keyCode && event.stopPropagation()),
      () => (this.pointedAt = []),
      reset,
    ];
  }

  /**
   * Call it for Enter or Space, before the page hears the key. Where a listener would act on the key as well as we, we go
   * first: `act` is called now, and if it uses the key, the page hears neither the press nor the release.
   */
  prepare({ target, chain, declaration }: KeyPress, event: KeyboardEvent, act: () => boolean): void {
    const { tree, ngAria } = this;
    const isTakenIn = (element: HTMLElement): boolean =>
      tree.isNode(element) || !!tree.coordinators.get(element)?.include;
    const isOursAlone = this.ownerOfKeys(target) === 'us';
    ngAria.isMuted = tree.isNode(target) || (isNative(target) && chain.some(isTakenIn));
    // Where ngAria goes on acting, the app's `focus-keys` are still asked before it.
    const isForAria = !ngAria.isMuted && pathOf(target).some((element) => ngAria.listensOn(element));
    if ((isOursAlone || isForAria) && act()) {
      this.withheld = event;
      event.stopPropagation();
    } else if (this.isIncluded(target) && handlerOf(target, 'keydown') === undefined) {
      // A listener from `addEventListener` is in no record, and shows only by the digest that it runs.
      declaration.afterNextDigest(() => event.currentTarget === target && (this.answered = event));
    }
  }

  /** Who alone gets Enter and Space at an element. Finds ngAria's listeners around it on the way. */
  ownerOfKeys(element: HTMLElement): 'app' | 'us' | undefined {
    const { tree, ngAria } = this;
    const hasAria = tree.declarationIn(tree.chainOf(element))?.injector.has('$aria');
    if (hasAria) for (const other of pathOf(element)) ngAria.addSwitch(other);
    if (!this.isIncluded(element)) return undefined;
    return keyOwnerOf(element, tree.tabindexes.ownOf(element) !== null, ngAria);
  }

  /** Clicks the focused element, unless someone else acts on the key. Returns whether the key was used. */
  press(press: KeyPress): boolean {
    const { tree } = this;
    const { browserKey, target, event } = press;
    if (event && kindOf(target)) return false;
    if (isActivating(browserKey) && !this.needsClick(press, browserKey)) return false;
    if (!tree.isEnabled(target) || this.isShutToMouse(press)) return tree.isNode(target) && !isNative(target);
    if (!press.isRepeat) press.declaration.afterDigest(() => click(target, event?.shiftKey));
    return true;
  }

  private isIncluded(element: HTMLElement): boolean {
    return this.tree.isNode(element) && !this.tree.declarations.get(element)?.isNode;
  }

  /** Whether a real Enter or Space needs our help to click its target. */
  private needsClick(press: KeyPress, key: 'enter' | 'space'): boolean {
    const { target, event } = press;
    if (key === 'enter' && this.isCheckedByEnter(press)) return true;
    if (isActivatedByBrowser(target, key)) return false;
    if (!this.isIncluded(target)) return this.tree.isNode(target) || (key === 'enter' && isNative(target));
    // Whoever has clicked a row, or a wrapper of the whole page, still scrolls with Space.
    if (key === 'space' && this.pointedAt.includes(target)) return false;
    return this.answered !== event && this.ownerOfKeys(target) !== 'app';
  }

  /** A remote has no Space, so under a root Enter checks a box. Whoever came by Tab or the mouse still submits its form. */
  private isCheckedByEnter({ target, chain }: KeyPress): boolean {
    if (!isToggle(target) || !this.roots.governs(chain)) return false;
    const move = this.tracker.moves.to(target);
    return !target.form || (move?.cause !== 'pointer' && move?.key !== 'tab');
  }

  private isShutToMouse({ target, chain }: KeyPress): boolean {
    // A checkbox often leaves its clicks to the label that draws it.
    if (isToggle(target)) return false;
    if (this.isIncluded(target)) return !takesClicks(target) || isMasked(target);
    // A TV app may switch the pointer off for a whole screen, which says nothing about the controls that it declares.
    const hasNoPointer = (element: HTMLElement): boolean =>
      !!this.tree.declarations.get(element)?.isRoot && styleOf(element).pointerEvents === 'none';
    return !takesClicks(target) && !chain.some(hasNoPointer);
  }
}
