import { kinError } from '../../shared/errors';
import { directiveName } from '../../shared/host/directive-name';

/** A class or constructor function whose instances are `Instance`. */
export type Class<Instance> = abstract new (...args: never[]) => Instance;

/** A test of a controller. A type guard also gives the type of what is found. */
export type Predicate<Controller> =
  ((controller: object) => controller is Controller & object) | ((controller: object) => unknown);

/** A directive's name, `{ instanceOf: Class }` or `{ where: predicate }`. A class or a predicate may stand bare. */
export type Match<Controller> =
  | string
  | { readonly instanceOf: Class<Controller> }
  | { readonly where: Predicate<Controller> }
  | Class<Controller>
  | Predicate<Controller>;

/** Whether a controller, of the directive with that name, is one that is wanted. */
export type Test = (controller: object, name: string) => unknown;

type BareFunction = (controller: object) => unknown;

const isFunction = (value: unknown): value is BareFunction => typeof value === 'function';
const isInstance = (controller: object, type: BareFunction): boolean => controller instanceof type;

/** `instanceof` refuses an arrow function or a method, bound or not. */
function canHaveInstances(candidate: BareFunction): boolean {
  try {
    isInstance({}, candidate);
    return true;
  } catch {
    return false;
  }
}

function hasMarksOfClass(candidate: BareFunction): boolean {
  const isSubclass = 'prototype' in Object.getPrototypeOf(candidate);
  return isSubclass || '$inject' in candidate || /^(bound )*[A-Z]\w\w/.test(candidate.name);
}

/** In ES5 a class and a predicate are both plain functions, and a constructor must not be called. */
function looksLikePredicate(candidate: BareFunction): boolean {
  if (hasMarksOfClass(candidate)) return false;
  const prototype = candidate.prototype as object | undefined;
  // A bound function shows neither its prototype nor its source.
  if (!prototype) return candidate.length === 1;
  if (Object.getOwnPropertyNames(prototype).some((name) => name !== 'constructor')) return false;
  const source = Function.prototype.toString.call(candidate);
  return /\breturn\b/.test(source) && !/^class\b|\bthis\b/.test(source);
}

function guessTests(candidate: BareFunction): Test[] {
  if (!canHaveInstances(candidate)) return [(controller) => candidate(controller)];
  const asClass: Test = (controller) => isInstance(controller, candidate);
  const asPredicate: Test = (controller) => {
    try {
      return candidate(controller);
    } catch {
      // It may be a class after all.
      return false;
    }
  };
  return looksLikePredicate(candidate) ? [asClass, asPredicate] : [asClass];
}

/** What `match` may mean, likeliest first. Only a bare function has more than one meaning. */
export function testsFor(match: unknown, node?: Node): Test[] {
  if (typeof match === 'string') {
    const normalised = directiveName(match);
    return [(_, name) => name === match || name === normalised];
  }
  if (isFunction(match)) return guessTests(match);

  const { instanceOf, where }: { instanceOf?: unknown; where?: unknown } = match ?? {};
  if (isFunction(where) && !instanceOf) return [(controller) => where(controller)];
  if (isFunction(instanceOf) && canHaveInstances(instanceOf) && !where) {
    return [(controller) => isInstance(controller, instanceOf)];
  }
  throw kinError(
    'badmatch',
    "can find an ancestor by a directive's name, {instanceOf: Class} or {where: predicate}.",
    node,
  );
}
