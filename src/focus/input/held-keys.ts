// Keys that are down: their repeats, `'NAME.long'` and `'NAME.up'`.
import { plainName } from '../../shared/key-map';
import { activeElement, targetOf } from '../browser/dom';
import { kindOf, takesText } from '../browser/fields';
import { hasPopup } from '../browser/popups';
import { isRendered } from '../browser/sight';
import { after, listen, stopAll, type Stop } from '../../shared/zone';
import { isChosen, type MoveLog } from '../keeping/tracker';
import type { FocusTree } from '../tree/tree';
import type { Handlers } from './handlers';
import { headingOf, isActivating, type KeyPress } from './key-press';

/** No keyboard or remote waits longer than this before it repeats a key. */
const MAX_REPEAT_GAP_MS = 1000;

/** A press for which the app has a `'.long'` or an `'.up'` handler. These hear it wherever focus is by then. */
interface TimedPress {
  readonly press: KeyPress;
  readonly stopTimer: Stop | undefined;
  /** Whether the press waits for the release, by when it may have turned out to be long. */
  readonly isPutOff: boolean;
  wasLong: boolean;
}

interface Hold {
  /** Where the key went down. It is not known for one that went down before there was anything to listen for. */
  readonly origin: HTMLElement | undefined;
  readonly isReal: boolean;
  /** Its first `keydown`, if that was heard, and its latest. */
  readonly first: KeyboardEvent | undefined;
  latest: KeyboardEvent;
  latestAt: number;
  /** Whether it has repeated anywhere but at its origin. */
  hasMoved: boolean;
  isUsed: boolean;
  timed?: TimedPress;
}

/** What tells one held key from another. */
function idOf(event: KeyboardEvent): number | string {
  return event.keyCode || event.key;
}

/** Keys that travel go on. Others stop once they have done away with where they started, as Delete does. */
function actsOnce(name: string, { origin }: Hold): boolean {
  if (isActivating(name) || name === 'back') return true;
  return !headingOf(name) && name !== 'tab' && !!origin && !isRendered(origin);
}

/** Some fields open their popup when any key is released in them, even the arrow that has only just brought focus. */
function opensOnRelease(target: HTMLElement | undefined, { origin }: Hold): boolean {
  return !!target && target !== origin && takesText(target) && hasPopup(target);
}

export class HeldKeys {
  private readonly holds = new Map<number | string, Hold>();
  /** Only the key that went down last repeats. */
  private newest?: Hold;
  private readonly listeners: Stop[] = [];
  private isWanted = false;

  /** `actOn` does what a short press does. */
  constructor(
    private readonly tree: FocusTree,
    private readonly moves: MoveLog,
    private readonly handlers: Handlers,
    private readonly actOn: (press: KeyPress) => void,
  ) {}

  /** The listeners outlast the stop while a key is down: it may be the one that closed the last trap. */
  listen(view: Window): Stop {
    this.isWanted = true;
    if (!this.listeners.length) {
      this.listeners.push(
        listen(view, 'keydown', (event) => this.onKeyDown(event)),
        listen(view, 'keypress', (event) => this.onKeyPress(event)),
        listen(view, 'keyup', (event) => this.onKeyUp(event)),
        listen(view, 'blur', () => this.releaseAll(), 'bubble'),
      );
    }
    return () => {
      this.isWanted = false;
      this.holds.forEach((hold) => this.takeTimed(hold));
      this.stopIfIdle();
    };
  }

  isRepeat(event: KeyboardEvent): boolean {
    const hold = this.holds.get(idOf(event));
    return event.repeat || (hold?.latest === event && hold.first !== event);
  }

  /** Whether an event is a repeat of a key that has moved focus since it went down. */
  isEcho(event: KeyboardEvent): boolean {
    return this.isRepeat(event) && !!this.holds.get(idOf(event))?.hasMoved;
  }

  markUsed(event: KeyboardEvent): void {
    const hold = this.holds.get(idOf(event));
    if (hold) hold.isUsed = true;
  }

  /** Starts timing a press, if a handler asks for that. Returns whether it is put off until the key is released. */
  startPress(press: KeyPress): boolean {
    const { event, name, target, declaration, isRepeat } = press;
    const hold = event && this.holds.get(idOf(event));
    if (!hold || isRepeat) return !!hold?.timed?.isPutOff;
    const hasLong = this.handlers.exist(press, '.long');
    if (!hasLong && !this.handlers.exist(press, '.up')) return false;
    const onLong = (): void => {
      if (declaration.settings.isPaused) return;
      timed.wasLong = true;
      this.handlers.run(press, '.long');
    };
    const timed: TimedPress = (hold.timed = {
      press,
      stopTimer: hasLong ? after(declaration.settings.longPressMs, onLong) : undefined,
      isPutOff: hasLong && isActivating(name) && !kindOf(target),
      wasLong: false,
    });
    return timed.isPutOff;
  }

  private onKeyDown(event: KeyboardEvent): void {
    const known = this.holds.get(idOf(event));
    if (event.repeat || (known && this.isUnflaggedRepeat(event, known)))
      this.onRepeat(event, known ?? this.begin(event));
    else if (this.isWanted) this.begin(event, event);
    else this.releaseAll();
  }

  /** Some remotes repeat a key without saying so. A script may never send `keyup`, so its keys count only if timed. */
  private isUnflaggedRepeat(event: KeyboardEvent, hold: Hold): boolean {
    // macOS sends no `keyup` for a key that is pressed with Command.
    const isStillDown = (event.isTrusted ? hold.isReal : !!hold.timed) && !hold.latest.metaKey;
    return isStillDown && hold === this.newest && Date.now() - hold.latestAt < MAX_REPEAT_GAP_MS;
  }

  private begin(latest: KeyboardEvent, first?: KeyboardEvent): Hold {
    const earlier = this.holds.get(idOf(latest));
    if (earlier) this.takeTimed(earlier);
    const origin = first && targetOf(first);
    const hold = {
      origin,
      isReal: latest.isTrusted,
      first,
      latest,
      latestAt: Date.now(),
      hasMoved: false,
      isUsed: false,
    };
    this.holds.set(idOf(latest), hold);
    return (this.newest = hold);
  }

  /** A held key repeats at whatever has focus by then. What it has brought up must not be activated by it. */
  private onRepeat(event: KeyboardEvent, hold: Hold): void {
    const target = targetOf(event);
    hold.latest = event;
    hold.latestAt = Date.now();
    hold.hasMoved ||= hold.origin !== target;
    if (!hold.hasMoved) return;

    const settings = this.tree.declarationIn(this.tree.chainOf(target ?? null))?.settings;
    const isInOurCare = settings ? !settings.isPaused : this.moves.to(target)?.isOurs;
    const name = settings?.keyMap.nameOf(event) ?? plainName(event);
    if (!isInOurCare || !(isActivating(plainName(event)) || actsOnce(name, hold))) return;
    hold.isUsed = true;
    event.preventDefault();
    event.stopPropagation();
  }

  /** If Enter closes an editor and we give focus back to its button, the rest of that Enter must not press the button. */
  private onKeyPress(event: KeyboardEvent): void {
    const target = targetOf(event);
    const move = this.moves.to(target);
    const hold = isActivating(plainName(event)) ? this.holds.get(idOf(event)) : undefined;
    if (!hold || hold.origin === target || !move || isChosen(move)) return;
    hold.isUsed = true;
    event.preventDefault();
    event.stopPropagation();
  }

  private onKeyUp(event: KeyboardEvent): void {
    const hold = this.holds.get(idOf(event));
    // Space clicks a button on release, in some browsers whatever became of the press.
    if (hold?.isUsed && plainName(event) === 'space') event.preventDefault();
    if (hold?.isUsed && opensOnRelease(targetOf(event), hold)) event.stopPropagation();
    this.holds.delete(idOf(event));
    if (hold) this.release(hold, event);
    this.stopIfIdle();
  }

  /** The window has lost focus, so no release will be heard. */
  private releaseAll(): void {
    const holds = Array.from(this.holds.values());
    this.holds.clear();
    for (const hold of holds) this.release(hold, undefined);
    this.stopIfIdle();
  }

  private release(hold: Hold, event: KeyboardEvent | undefined): void {
    const timed = this.takeTimed(hold);
    if (!timed || timed.press.declaration.settings.isPaused) return;
    const { press, isPutOff, wasLong } = timed;
    const isStillThere = !!event && activeElement(this.tree.document) === press.target;
    if (isPutOff && !wasLong && isStillThere) this.actOn(press);
    this.handlers.run({ ...press, event }, '.up');
  }

  private takeTimed(hold: Hold): TimedPress | undefined {
    const { timed } = hold;
    timed?.stopTimer?.();
    hold.timed = undefined;
    return timed;
  }

  private stopIfIdle(): void {
    if (this.isWanted || Array.from(this.holds.values()).some(({ isReal }) => isReal)) return;
    this.holds.clear();
    this.newest = undefined;
    stopAll(this.listeners);
  }
}
