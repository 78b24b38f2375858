import { kinError } from '../../../shared/errors';
import type { Key } from '../order/key-order';

/** What `orderBy` returned, as a key. `null` and `NaN` are what an absent attribute often becomes. */
export function toKey(value: unknown, node?: Node): Key {
  if (value === undefined || value === null || Number.isNaN(value)) return undefined;
  if (typeof value === 'number' || typeof value === 'string') return value;
  throw kinError('badvalue', `orderBy must return a number, a string or undefined, not ${typeof value}.`, node);
}
