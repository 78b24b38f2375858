// How the text of an attribute is read as a switch or as a choice, for focus and widgets alike.

/**
 * Whether a switch is on. It is when it is bare, or repeats its own name as HTML's switches may: `auto-close` or
 * `auto-close="auto-close"`. Any other text is an expression, and `evaluate` gives its value.
 *
 * `name` is in camel case. A name of one word, as in `eager="eager"`, is an expression too, so the scope decides if it
 * has a value by that name.
 */
export function readSwitch(
  attrs: { $normalize(name: string): string },
  name: string,
  written: string,
  evaluate: () => unknown,
): boolean {
  const text = written.trim();
  if (!text || (text !== name && attrs.$normalize(text) === name)) return true;
  const value = evaluate();
  const isOwnSpelling = text === name && name === name.toLowerCase();
  return isOwnSpelling ? value == null || !!value : !!value;
}

/** The choice that a text names, in any case. `reject` is given advice if there is text and it names none. */
export function readNamedChoice<Choice extends string>(
  text: string | undefined,
  choices: readonly Choice[],
  reject: (advice: string) => void,
): Choice | undefined {
  const written = text?.trim().toLowerCase();
  const named = choices.find((choice) => choice.toLowerCase() === written);
  if (written && !named) reject(`Use one of: ${choices.join(', ')}.`);
  return named;
}
