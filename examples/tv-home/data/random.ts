/** Choices that come out the same for the same seed, so that a title always looks the same. */
export class Random {
  private state: number;

  constructor(seed: number) {
    // Without the mixing, neighbouring seeds would begin alike.
    const mixed = Math.imul(seed + 1, 0x9e3779b1);
    this.state = Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b);
  }

  between(least: number, most: number): number {
    this.state = (Math.imul(this.state, 1664525) + 1013904223) >>> 0;
    return least + (this.state / 2 ** 32) * (most - least);
  }

  whole(least: number, most: number): number {
    return Math.floor(this.between(least, most + 1));
  }

  pick<Item>(items: readonly Item[]): Item {
    return cycle(items, this.whole(0, items.length - 1));
  }
}

/** The item at an index that goes round. */
export function cycle<Item>(items: readonly Item[], index: number): Item {
  return items[index % items.length] as Item;
}
