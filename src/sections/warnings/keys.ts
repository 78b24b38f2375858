// Why a parent's `active` does not select the child that it seems to mean.

export interface Keyed {
  readonly key: unknown;
  readonly element: Element;
  readonly isDisabled: boolean;
  readonly isHidden: boolean;
}

function isNumberOrText(value: unknown): value is number | string {
  return typeof value === 'number' || typeof value === 'string';
}

function describe(value: unknown): string {
  return isNumberOrText(value) ? `the ${typeof value} ${JSON.stringify(value)}` : `a value of type ${typeof value}`;
}

function reasonForMiss(active: unknown, { key, element, isHidden }: Keyed, position: number): string {
  const name = key ?? position;
  if (name === active)
    return isHidden ? 'That tab is hidden, as by ng-show. To hide only its header, write item-class.' : '';
  if (!isNumberOrText(active)) return '';
  if (key == null && (element.getAttribute('key') ?? element.getAttribute('data-key')) === active) {
    return `key="${active}" is an expression. For text, write key="'${active}'".`;
  }
  const differsInType = isNumberOrText(name) && String(name) === String(active);
  return differsInType ? `A tab's ${key == null ? 'position' : 'key'} is ${describe(name)}.` : '';
}

/** An `active` that names no child waits for one. This says so when that looks like a slip. */
export function explainMissedKey(active: unknown, children: readonly Keyed[]): string | undefined {
  const reason = children.map((child, position) => reasonForMiss(active, child, position)).find(Boolean);
  return reason && `shows no tab, as active is ${describe(active)}. ${reason}`;
}

/** For an `active` that has been set back. */
export function explainRefusedKey(asked: unknown, children: readonly Keyed[]): string | undefined {
  if (!children.some(({ key, isDisabled }, position) => isDisabled && (key ?? position) === asked)) return undefined;
  const advice = 'For a step that only the app may open, write is-disabled="step !== 2", where step is active.';
  return `has set active back, as ${describe(asked)} names a disabled tab. ${advice}`;
}

/** Hidden children do not count, so two may take turns under one key. */
export function explainSharedKey(children: readonly Keyed[]): string | undefined {
  const names = new Set<unknown>();
  for (let position = 0; position < children.length; position++) {
    const { key, isHidden } = children[position] as Keyed;
    const name = key ?? position;
    if (isHidden) continue;
    if (names.has(name)) {
      return `has two tabs with the same key, ${describe(name)}. Give each its own: with none, a tab's key is its position.`;
    }
    names.add(name);
  }
  return undefined;
}
