import type * as angular from 'angular';
import { readNamedChoice, readSwitch } from '../../shared/attributes';
import { kinError } from '../../shared/errors';
import type { KinController } from '../../shared/messages/owner';
import { hostOfOwner } from './owner';

/**
 * Whether an attribute that may be bare is on: `eager`, `eager="eager"`, or an expression that is
 * truthy. `bound` is the value of its optional `<` binding, and `name` is in camel case.
 */
export function isSwitchOn($attrs: angular.IAttributes, name: string, bound: unknown): boolean {
  const written = $attrs[name] as string | undefined;
  return written === undefined ? !!bound : readSwitch($attrs, name, written, () => bound);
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
  const warn = (advice: string): void => {
    const { app, node } = hostOfOwner(owner);
    const message = `cannot take ${attribute}="${text?.trim() ?? ''}". ${advice} It is taken as ${choices[0]}.`;
    app.injector.get('$log').warn(kinError('badvalue', message, node).message);
  };
  return readNamedChoice(text, choices, warn) ?? choices[0];
}
