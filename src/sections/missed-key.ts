// An `active` that names no child waits for one. This says so when that looks like a slip.

export interface Keyed {
  readonly key: unknown;
  readonly element: Element;
}

function describe(value: unknown): string {
  return `the ${typeof value} ${JSON.stringify(value)}`;
}

function isNumberOrText(value: unknown): value is number | string {
  return typeof value === 'number' || typeof value === 'string';
}

/** Why `active` misses a child that it seems to mean, if there is one. */
export function explainMissedKey(active: unknown, children: readonly Keyed[]): string | undefined {
  if (!isNumberOrText(active)) return undefined;
  const reasons = children.map(({ key, element }, position) => {
    if (key == null && (element.getAttribute('key') ?? element.getAttribute('data-key')) === active) {
      return `key="${active}" is an expression. For text, write key="'${active}'".`;
    }
    const name = key ?? position;
    const differsInType = isNumberOrText(name) && name !== active && String(name) === String(active);
    return differsInType ? `A tab's ${key == null ? 'position' : 'key'} is ${describe(name)}.` : '';
  });
  const reason = reasons.find(Boolean);
  return reason && `shows no tab, as active is ${describe(active)}. ${reason}`;
}
