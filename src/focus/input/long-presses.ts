// `'NAME.long'` and `'NAME.up'`. Both go to those who heard the key go down, wherever focus is by then.
import { activeElement } from '../browser/dom';
import { kindOf } from '../browser/fields';
import { after, type Stop } from '../browser/zone';
import type { FocusTree } from '../tree/tree';
import { isActivating } from './activate';
import type { Handlers } from './handlers';
import { idOf, type KeyPress } from './key-press';

interface Down {
  readonly press: KeyPress;
  readonly stopTimer: Stop | undefined;
  /** Whether the press waits for the release, by when it may have turned out to be long. */
  readonly isPutOff: boolean;
  wasLong: boolean;
}

export class LongPresses {
  private readonly downs = new Map<number | string, Down>();

  /** `actOn` does what a short press does. */
  constructor(
    private readonly tree: FocusTree,
    private readonly handlers: Handlers,
    private readonly actOn: (press: KeyPress) => void,
  ) {}

  /** Returns whether the press is put off until the key is released. */
  onDown(press: KeyPress): boolean {
    const { event, name, target, declaration } = press;
    if (!event) return false;
    const known = this.downs.get(idOf(event));
    if (event.repeat) return !!known?.isPutOff;
    known?.stopTimer?.();
    this.downs.delete(idOf(event));

    const hasLong = this.handlers.exist(press, '.long');
    if (!hasLong && !this.handlers.exist(press, '.up')) return false;
    const onLong = (): void => {
      if (declaration.settings.isPaused) return;
      down.wasLong = true;
      this.handlers.run(press, '.long');
    };
    const down: Down = {
      press,
      stopTimer: hasLong ? after(declaration.settings.longPressMs, onLong) : undefined,
      isPutOff: hasLong && isActivating(name) && !kindOf(target),
      wasLong: false,
    };
    this.downs.set(idOf(event), down);
    return down.isPutOff;
  }

  onUp(event: KeyboardEvent): void {
    const down = this.downs.get(idOf(event));
    if (!down) return;
    const { press, isPutOff, wasLong } = down;
    down.stopTimer?.();
    this.downs.delete(idOf(event));
    if (press.declaration.settings.isPaused) return;
    const isStillThere = activeElement(this.tree.document) === press.target;
    if (isPutOff && !wasLong && isStillThere) this.actOn({ ...press, browserKey: undefined });
    this.handlers.run({ ...press, event }, '.up');
  }

  /** The window has lost focus, so no release will be heard. */
  cancel(): void {
    this.downs.forEach(({ stopTimer }) => stopTimer?.());
    this.downs.clear();
  }
}
