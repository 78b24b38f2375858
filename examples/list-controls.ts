/** The add, remove and shuffle buttons of the demos, over a list of names. */
export class ListControls {
  private readonly spare: string[];
  private added = 0;
  names: string[];

  constructor(names: string[], shown: number) {
    this.names = names.slice(0, shown);
    this.spare = names.slice(shown);
  }

  add(): void {
    this.names.push(this.spare.shift() ?? `Extra ${++this.added}`);
  }

  remove(name = this.names[this.names.length - 1]): void {
    this.names = this.names.filter((other) => other !== name);
  }

  /** Each name goes before a random earlier one, so the order always changes. */
  shuffle(): void {
    const shuffled: string[] = [];
    for (const name of this.names) shuffled.splice(Math.floor(Math.random() * shuffled.length), 0, name);
    this.names = shuffled;
  }
}
