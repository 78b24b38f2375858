import type { Show } from './shows';

/** The viewer's list, and how far they have watched. The arrays change in place, so rows can show them as they are. */
export class Viewer {
  readonly list: Show[] = [];
  readonly watching: Show[] = [];
  private readonly positions = new Map<Show, number>();

  hasListed(show: Show): boolean {
    return this.list.includes(show);
  }

  toggleListed(show: Show): void {
    if (this.hasListed(show)) remove(this.list, show);
    else this.list.unshift(show);
  }

  /** In seconds. */
  positionIn(show: Show): number {
    return this.positions.get(show) ?? 0;
  }

  /** A title that is at its start or its end is not being watched. */
  setPosition(show: Show, seconds: number): void {
    remove(this.watching, show);
    this.positions.delete(show);
    if (seconds <= 0 || seconds >= show.seconds) return;
    this.watching.unshift(show);
    this.positions.set(show, seconds);
  }
}

function remove(shows: Show[], show: Show): void {
  if (shows.includes(show)) shows.splice(shows.indexOf(show), 1);
}
