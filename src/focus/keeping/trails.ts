/** One member on the way down from a coordinator. */
export interface TrailStep {
  readonly name: string | undefined;
  readonly index: number;
}

/** Where focus last was in a coordinator with `focus-remember`. It holds no element, so it outlasts them. */
export interface Trail {
  readonly steps: readonly TrailStep[];
  /** Whether focus was still there when the coordinator went. */
  hadFocus: boolean;
}

const LIMIT = 200;

/** Trails by name. Past the limit, the one that was written longest ago is dropped. */
export class Trails {
  private readonly byName = new Map<string, Trail>();

  get(name: string): Trail | undefined {
    return this.byName.get(name);
  }

  set(name: string, trail: Trail): void {
    this.byName.delete(name);
    this.byName.set(name, trail);
    if (this.byName.size > LIMIT) this.byName.delete(this.byName.keys().next().value as string);
  }

  forget(name?: string): void {
    if (name === undefined) this.byName.clear();
    else this.byName.delete(name);
  }
}
