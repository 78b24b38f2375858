// A held key repeats at whatever has focus by then. What it has brought up must not be activated by it.
import { targetOf } from '../browser/dom';
import { isShown } from '../browser/focusable';
import { listen, stopAll, type Stop } from '../browser/zone';
import type { Focuser } from '../keeping/focuser';
import type { FocusTree } from '../tree/tree';
import { isActivating } from './activate';
import { headingOf, plainName } from './key-names';
import { idOf } from './key-press';

interface Hold {
  /** Where the key went down. It is not known for one that went down before there was anything to listen for. */
  readonly origin: HTMLElement | undefined;
  readonly isReal: boolean;
  hasMoved: boolean;
  isUsed: boolean;
}

/** Keys that travel go on. Others stop once they have done away with where they started, as Delete does. */
function actsOnce(name: string, { origin }: Hold): boolean {
  if (isActivating(name) || name === 'back') return true;
  return !headingOf(name) && name !== 'tab' && !!origin && !isShown(origin);
}

export class HeldKeys {
  private readonly holds = new Map<number | string, Hold>();
  private readonly listeners: Stop[] = [];
  private isWanted = false;

  constructor(
    private readonly tree: FocusTree,
    private readonly focuser: Focuser,
  ) {}

  /** The listeners outlast the stop while a key is down: it may be the one that closed the last trap. */
  listen(view: Window): Stop {
    this.isWanted = true;
    if (!this.listeners.length) {
      this.listeners.push(
        listen(view, 'keydown', (event) => this.onKeyDown(event)),
        listen(view, 'keyup', (event) => this.onKeyUp(event)),
        listen(view, 'blur', () => this.release(), 'bubble'),
      );
    }
    return () => {
      this.isWanted = false;
      this.stopIfIdle();
    };
  }

  isEcho(event: KeyboardEvent): boolean {
    return event.repeat && !!this.holds.get(idOf(event))?.hasMoved;
  }

  markUsed(event: KeyboardEvent): void {
    const hold = this.holds.get(idOf(event));
    if (hold) hold.isUsed = true;
  }

  private onKeyDown(event: KeyboardEvent): void {
    if (event.repeat) this.onRepeat(event);
    else if (this.isWanted) this.begin(event, targetOf(event));
    else this.release();
  }

  private begin(event: KeyboardEvent, origin: HTMLElement | undefined): Hold {
    const hold = { origin, isReal: event.isTrusted, hasMoved: false, isUsed: false };
    this.holds.set(idOf(event), hold);
    return hold;
  }

  private onRepeat(event: KeyboardEvent): void {
    const target = targetOf(event);
    const hold = this.holds.get(idOf(event)) ?? this.begin(event, undefined);
    hold.hasMoved ||= hold.origin !== target;
    if (!hold.hasMoved) return;

    const settings = this.tree.declarationIn(this.tree.chainOf(target ?? null))?.settings;
    const isInOurCare = settings ? !settings.isPaused : target === this.focuser.given;
    const name = settings?.keyMap.nameOf(event) ?? plainName(event);
    if (!isInOurCare || !(isActivating(plainName(event)) || actsOnce(name, hold))) return;
    hold.isUsed = true;
    event.preventDefault();
    event.stopPropagation();
  }

  private onKeyUp(event: KeyboardEvent): void {
    const hold = this.holds.get(idOf(event));
    // Space clicks a button on release, in some browsers whatever became of the press.
    if (hold?.isUsed && plainName(event) === 'space') event.preventDefault();
    this.holds.delete(idOf(event));
    this.stopIfIdle();
  }

  private release(): void {
    this.holds.clear();
    this.stopIfIdle();
  }

  private stopIfIdle(): void {
    if (this.isWanted || Array.from(this.holds.values()).some(({ isReal }) => isReal)) return;
    this.holds.clear();
    stopAll(this.listeners);
  }
}
