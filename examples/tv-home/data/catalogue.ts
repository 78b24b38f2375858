import type angular from 'angular';
import { cycle } from './random';
import { SHOWS, type Show } from './shows';
import type { Viewer } from './viewer';

export interface Row {
  readonly id: string;
  readonly heading: string;
  readonly shows: readonly Show[];
}

/** The rows of a section, which come one by one. */
export interface Feed {
  readonly rows: Row[];
  isLoading: boolean;
}

const ROW_LENGTH = 12;
const MOST_RESULTS = 30;
const LATENCY_MS = 250;
const KINDS: Record<string, Show['kind'] | undefined> = { films: 'Film', series: 'Series' };

/** Steps of a large prime reach each title once. */
function shuffled(shows: readonly Show[]): Show[] {
  return shows.map((_, index) => cycle(shows, (index + 1) * 7919));
}

/** Stands in for a slow server, and for the cache in front of it. */
export class Catalogue {
  static $inject = ['$timeout', 'tvViewer'];
  private readonly feeds = new Map<string, Feed>();
  private hasExpired = false;

  constructor(
    private readonly $timeout: angular.ITimeoutService,
    private readonly viewer: Viewer,
  ) {}

  feed(section: string): Feed {
    const feed = this.feeds.get(section) ?? this.load(section);
    this.feeds.set(section, feed);
    return feed;
  }

  /** What has been watched changes what a server recommends, so the rows are to be loaded again. */
  expire(): void {
    this.feeds.clear();
    this.hasExpired = true;
  }

  /** Finds the titles that have every word of the query in their name or genre. */
  search(query: string): angular.IPromise<Show[]> {
    const wanted = query.toLowerCase().split(' ');
    const matches = ({ title, genre }: Show): boolean =>
      wanted.every((word) => ` ${title} ${genre}`.toLowerCase().includes(` ${word}`));
    return this.$timeout(() => SHOWS.filter(matches).slice(0, MOST_RESULTS), LATENCY_MS);
  }

  similarTo(show: Show): angular.IPromise<Show[]> {
    const similar = SHOWS.filter((other) => other !== show && other.genre === show.genre && other.kind === show.kind);
    return this.$timeout(() => similar.slice(0, ROW_LENGTH), LATENCY_MS);
  }

  private load(section: string): Feed {
    const feed: Feed = { rows: [], isLoading: true };
    const rows = this.rowsOf(section);
    // Rows that are loaded again come together, or focus would rest on the first while it waited for its own.
    const batches = this.hasExpired ? [rows] : rows.map((row) => [row]);
    batches.forEach((batch, index) => {
      const arrive = (): void => {
        feed.rows.push(...batch);
        feed.isLoading = feed.rows.length < rows.length;
      };
      void this.$timeout(arrive, LATENCY_MS * (index + 1));
    });
    return feed;
  }

  private rowsOf(section: string): Row[] {
    const kind = KINDS[section];
    const newest = kind ? SHOWS.filter((show) => show.kind === kind) : SHOWS;
    const all = shuffled(newest);
    const ofGenre = (genre: string): Show[] => all.filter((show) => show.genre === genre).slice(-ROW_LENGTH);
    const own = (row: Row): Row[] => (kind ? [] : [row]);
    return [
      ...own({ id: 'watching', heading: 'Continue watching', shows: this.viewer.watching }),
      { id: 'trending', heading: 'Trending now', shows: newest.slice(127, 127 + ROW_LENGTH) },
      { id: 'new', heading: 'New this week', shows: newest.slice(0, ROW_LENGTH) },
      ...own({ id: 'list', heading: 'My list', shows: this.viewer.list }),
      { id: 'all', heading: 'The whole collection', shows: all },
      { id: 'mystery', heading: 'Mysteries to get lost in', shows: ofGenre('Mystery') },
      { id: 'comedy', heading: 'Something lighter', shows: ofGenre('Comedy') },
    ];
  }
}
