import type * as angular from 'angular';
import { kinError } from '../errors';
import type { KinController } from '../messages/owner';
import { hostOfOwner } from './owner';

/**
 * Whether an attribute that may be bare is on: `eager`, `eager="eager"`, or an expression that is
 * truthy. `bound` is the value of its optional `<` binding, and `name` is in camel case.
 */
export function isSwitchOn($attrs: angular.IAttributes, name: string, bound: unknown): boolean {
  const written = $attrs[name] as string | undefined;
  if (written === undefined) return !!bound;
  // `eager="eager"` may also name a value on the scope, which then decides.
  if (written === name) return bound == null || !!bound;
  return written === '' || $attrs.$normalize(written) === name || !!bound;
}

/**
 * The choice that the text of an attribute names, in any case. The first choice is the default. Text
 * that names none gets the default too, and a `$log.warn` about `attribute` on the owner's element.
 */
export function readChoice<Choice extends string>(
  owner: KinController,
  attribute: string,
  text: string | undefined,
  choices: readonly [Choice, ...Choice[]],
): Choice {
  const written = text?.trim() ?? '';
  const named = choices.find((choice) => choice.toLowerCase() === written.toLowerCase());
  if (written && !named) {
    const { app, node } = hostOfOwner(owner);
    const advice = `Use one of: ${choices.join(', ')}. It is taken as ${choices[0]}.`;
    app.injector
      .get('$log')
      .warn(kinError('badvalue', `cannot take ${attribute}="${written}". ${advice}`, node).message);
  }
  return named ?? choices[0];
}
