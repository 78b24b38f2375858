import { soon } from '../browser/zone';

/** Runs work once for any number of requests: after the running script, by when a digest has applied its classes. */
export class Batch {
  private isRequested = false;

  constructor(private readonly work: () => void) {}

  get isDue(): boolean {
    return this.isRequested;
  }

  request(): void {
    if (this.isRequested) return;
    this.isRequested = true;
    soon(() => this.flush());
  }

  /** Does the work now, if any is waiting. */
  flush(): void {
    if (!this.isRequested) return;
    this.isRequested = false;
    this.work();
  }
}
