// An `active` that names no tab waits for one. This says so when that looks like a slip.
import type { Tab } from './tab';

function describe(value: unknown): string {
  return `the ${typeof value} ${JSON.stringify(value)}`;
}

function isNumberOrText(value: unknown): value is number | string {
  return typeof value === 'number' || typeof value === 'string';
}

/** Why `active` misses a tab that it seems to mean, if there is one. */
export function explainMiss(active: unknown, tabs: readonly Tab[]): string | undefined {
  if (!isNumberOrText(active)) return undefined;
  const reasons = tabs.map((tab, position) => {
    const hasKey = tab.key !== undefined && tab.key !== null;
    const key = hasKey ? tab.key : position;
    if (!hasKey && tab.$attrs['key'] === active) {
      return `key="${active}" is an expression. For text, write key="'${active}'".`;
    }
    const differsInType = isNumberOrText(key) && key !== active && String(key) === String(active);
    return differsInType ? `A tab's ${hasKey ? 'key' : 'position'} is ${describe(key)}.` : '';
  });
  const reason = reasons.filter(Boolean)[0];
  return reason && `[kin:nokey] <old-tabs> shows no tab, as active is ${describe(active)}. ${reason}`;
}
