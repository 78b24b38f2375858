import { kinError } from '../errors';

interface Collection<Item> {
  forEach(visit: (item: Item) => void): void;
}

/** Visits every item, and only then throws: one error as it is, several as `[kin:several]`. */
export function visitAll<Item>(items: Collection<Item>, visit: (item: Item) => void): void {
  const errors: unknown[] = [];
  items.forEach((item) => {
    try {
      visit(item);
    } catch (error) {
      errors.push(error);
    }
  });
  if (errors.length > 1) {
    const several: Error & { errors?: unknown[] } = kinError('several', errors.join('; '));
    several.errors = errors;
    throw several;
  }
  if (errors.length) throw errors[0];
}

export function run(task: () => void): void {
  task();
}
