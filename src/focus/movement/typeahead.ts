import { stepInLine, type Members } from './line';

const PAUSE_MS = 700;

/** The text that is being typed. A pause starts a new one. */
export class Typeahead {
  private typed = '';
  private typedAt = 0;

  /** Returns the text so far. A space goes on with a text, but never starts one: it has to press buttons. */
  add(letter: string, now: number): string {
    this.typed = now - this.typedAt < PAUSE_MS ? this.typed + letter : letter;
    this.typedAt = now;
    if (this.typed === ' ') this.stop();
    return this.typed;
  }

  stop(): void {
    this.typed = '';
  }
}

/** Typing one letter again cycles through its matches; a longer text may still match `from`. */
export function stepByText(members: Members, from: number, typed: string, textOf: (index: number) => string): number {
  const letter = typed.charAt(0);
  const isCycling = !typed.split(letter).join('');
  const prefix = isCycling ? letter : typed;
  const canEnter = (index: number): boolean => textOf(index).startsWith(prefix) && members.canEnter(index);
  return stepInLine({ count: members.count, canEnter }, isCycling ? from : Math.max(from, 0) - 1, 1, true);
}
