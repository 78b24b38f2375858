// What each key does.
//
// A key that the focused element needs, such as Left in a text field, stays with it (`OwnKeys`). Any other key climbs
// from that element through the coordinators around it. At each level the app's handlers are asked first, and then the
// table's `atEachLevel`. If the key is still unused at the top, the table's `atLast` steps are tried in turn.
import { kindOf } from '../browser/fields';
import type { Memory } from '../keeping/memory';
import type { Roots } from '../keeping/roots';
import type { Tracker } from '../keeping/tracker';
import type { Layers } from '../layers/layers';
import type { FocusTree } from '../tree/tree';
import { Activation } from './activate';
import { Handlers } from './handlers';
import { HeldKeys } from './held-keys';
import { ARROWS, CORNERS, ENDS, keyPressAt, ON_RELEASE, PAGES, type KeyPress } from './key-press';
import { scrollInsteadOfBrowser, scrollWhatRemains } from './key-scrolling';
import type { Mover } from './mover';
import { OwnKeys } from './own-keys';
import type { TabKey } from './tab-key';

/** Each function returns whether it has used the key. */
interface KeyRule {
  readonly keys: (press: KeyPress) => boolean;
  readonly atEachLevel?: (press: KeyPress, level: HTMLElement) => boolean;
  readonly atLast?: readonly ((press: KeyPress) => boolean)[];
}

function createRules(tree: FocusTree, { activation, mover, tabKey }: KeyTable): KeyRule[] {
  const move = (press: KeyPress, level: HTMLElement): boolean => mover.moveAt(press, level);
  const moveAcross = (press: KeyPress): boolean => mover.moveAcross(press);
  const leaveField = (press: KeyPress): boolean => !!kindOf(press.target) && moveAcross(press);
  const typeahead = (press: KeyPress, level: HTMLElement): boolean => mover.typeAt(press, level);
  const scroll = (press: KeyPress): boolean => scrollWhatRemains(tree, press);
  const click = (press: KeyPress): boolean => activation.press(press);
  const goRoundTrap = (press: KeyPress): boolean => tabKey.press(press);

  return [
    { keys: ({ name }) => ARROWS.has(name), atEachLevel: move, atLast: [leaveField, scroll] },
    { keys: ({ name }) => PAGES.has(name), atEachLevel: move, atLast: [moveAcross, scroll] },
    { keys: ({ name }) => CORNERS.has(name), atEachLevel: move },
    { keys: ({ name }) => ENDS.has(name), atEachLevel: move, atLast: [scroll] },
    { keys: ({ name }) => name === 'tab', atLast: [goRoundTrap] },
    { keys: ({ name }) => name === 'enter', atLast: [click] },
    { keys: ({ name }) => name === 'space', atEachLevel: typeahead, atLast: [click] },
    { keys: ({ raw }) => raw.length === 1, atEachLevel: typeahead },
    // Back, and any other key, does only what a handler does.
  ];
}

export class KeyTable {
  readonly activation: Activation;
  readonly handlers: Handlers;
  readonly heldKeys: HeldKeys;
  readonly ownKeys: OwnKeys;
  private readonly rules: KeyRule[];

  constructor(
    tree: FocusTree,
    tracker: Tracker,
    layers: Layers,
    roots: Roots,
    private readonly memory: Memory,
    readonly mover: Mover,
    readonly tabKey: TabKey,
  ) {
    this.activation = new Activation(tree, roots, tracker);
    this.handlers = new Handlers(tree);
    this.heldKeys = new HeldKeys(tree, tracker.moves, this.handlers, ({ target, event, name }) => {
      const press = keyPressAt(tree, layers, target, event ?? name, ON_RELEASE);
      if (press) this.use(press);
    });
    this.ownKeys = new OwnKeys(tree, tracker);
    this.rules = createRules(tree, this);
  }

  /** A key at the focused element. Returns whether it was used. */
  atFocus(press: KeyPress): boolean {
    if (this.ownKeys.keeps(press)) return this.leaveToElement(press);
    return this.heldKeys.startPress(press) || this.use(press);
  }

  /** A key while nothing has focus, for the trap or the root that takes keys then. An arrow enters it. */
  withoutFocus(press: KeyPress): boolean {
    if (ARROWS.has(press.name) && this.mover.takesArrows(press)) return this.mover.enter(press);
    return this.heldKeys.startPress(press) || this.handlers.run(press);
  }

  /** A key that the focused element does not need. */
  use(press: KeyPress): boolean {
    const rule = this.rules.find(({ keys }) => keys(press));
    const isUsedAt = (level: HTMLElement): boolean =>
      this.handlers.runOn(level, press) || !!rule?.atEachLevel?.(press, level);
    this.mover.noteKey(press);
    return press.chain.some(isUsedAt) || !!rule?.atLast?.some((step) => step(press));
  }

  /** Only the element's own handlers hear a key that it needs. */
  private leaveToElement(press: KeyPress): boolean {
    const own = { ...press, audience: press.audience.filter((element) => element === press.target) };
    this.memory.acceptPosition();
    this.heldKeys.startPress(own);
    return this.handlers.run(own) || (!kindOf(press.target) && scrollInsteadOfBrowser(press));
  }
}
