import { nextFrame, soon } from '../../shared/zone';

/**
 * A round may ask for another, as when a focus handler hides the element that has just been given focus. A page that
 * does so every time would freeze the browser, so after this many rounds in a row the next waits for a frame.
 */
const MAX_ROUNDS = 20;

/** Runs work once for any number of requests: after the running script, by when a digest has applied its classes. */
export class Batch {
  private isRequested = false;
  private roundsInARow = 0;

  constructor(private readonly work: () => void) {}

  get isDue(): boolean {
    return this.isRequested;
  }

  request(): void {
    if (this.isRequested) return;
    this.isRequested = true;
    const schedule = this.roundsInARow < MAX_ROUNDS ? soon : nextFrame;
    schedule(() => this.flush());
  }

  /** Does the work now, if any is waiting. */
  flush(): void {
    if (!this.isRequested) return;
    this.isRequested = false;
    this.roundsInARow++;
    this.work();
    if (!this.isDue) this.roundsInARow = 0;
  }
}
