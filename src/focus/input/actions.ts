// What a key does, in the order in which the claims on it are heard.
import { isChangedByArrows, kindOf } from '../browser/fields';
import { liesAhead, reveal } from '../browser/reveal';
import { trackToScroll } from '../browser/scrollers';
import type { Keeper } from '../keeping/keeper';
import type { FocusTree } from '../tree/tree';
import { activate } from './activate';
import { Handlers } from './handlers';
import { ARROWS, headingOf } from './key-names';
import type { KeyPress } from './key-press';
import { scrollInsteadOfBrowser } from './key-scrolling';
import { LongPresses } from './long-presses';
import { Mover } from './mover';
import { OwnKeys } from './own-keys';
import { Destinations } from './destinations';
import { TabKey } from './tab-key';

export class Actions {
  readonly handlers: Handlers;
  readonly destinations: Destinations;
  readonly ownKeys: OwnKeys;
  readonly longPresses: LongPresses;
  readonly tabKey: TabKey;
  private readonly mover: Mover;

  constructor(
    private readonly tree: FocusTree,
    private readonly keeper: Keeper,
  ) {
    this.handlers = new Handlers(tree);
    this.destinations = new Destinations(tree);
    this.ownKeys = new OwnKeys(tree);
    this.longPresses = new LongPresses(tree, this.handlers, (press) => this.use(press));
    this.tabKey = new TabKey(tree, keeper);
    this.mover = new Mover(tree, keeper, this.handlers, this.destinations);
    keeper.tracker.arriving.on(({ element }) => element !== keeper.tracker.position.element && this.ownKeys.reset());
  }

  /** A key at the focused element. Returns whether it was used. */
  atFocus(press: KeyPress): boolean {
    if (this.ownKeys.keeps(press)) return this.leaveToElement(press);
    return this.longPresses.onDown(press) || this.use(press) || this.leaveToBrowser(press);
  }

  /** A key while nothing has focus, for the trap or root that stands in. An arrow enters it. */
  atStandIn(press: KeyPress): boolean {
    if (ARROWS.has(press.name)) return this.keeper.focuser.enter(press.target, this.keeper.traps.boundary);
    return this.longPresses.onDown(press) || this.handlers.run(press);
  }

  /** A key that the focused element does not need. */
  use(press: KeyPress): boolean {
    return this.mover.climb(press) || activate(this.tree, press) || (press.name === 'tab' && this.tabKey.press(press));
  }

  /** Only the element's own handlers hear a key that it needs. */
  private leaveToElement(press: KeyPress): boolean {
    const own = { ...press, audience: press.audience.filter((element) => element === press.target) };
    this.keeper.memory.acceptPosition();
    this.longPresses.onDown(own);
    return this.handlers.run(own) || (!kindOf(press.target) && scrollInsteadOfBrowser(press));
  }

  /** A key with no member left to go to scrolls what remains. Returns whether it is kept from the browser. */
  private leaveToBrowser(press: KeyPress): boolean {
    const { target, name, browserKey = '', chain } = press;
    const isMember = !!this.tree.membershipOf(target);
    // It must not check a radio or change a select.
    const isWithheld = isMember && ARROWS.has(browserKey) && isChangedByArrows(target);
    const heading = headingOf(name);
    const track = heading && trackToScroll(target, heading);
    if (!heading || !track?.hasRoom(heading.step)) return isWithheld;

    const alignments = this.keeper.focuser.alignmentsIn(chain);
    if (alignments[heading.axis] === 'none') return !!press.event;
    // A step of the browser's would cut short a smooth scroll that is still on its way to the member.
    if (isMember && liesAhead(target, track, heading.step)) {
      reveal(target, alignments);
      return !!press.event;
    }
    scrollInsteadOfBrowser(isWithheld ? { ...press, browserKey: undefined } : press);
    return isWithheld;
  }
}
