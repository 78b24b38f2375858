import type * as angular from 'angular';
import type { App } from '../../shared/host/app';

/** The life of whoever is told. */
interface Life {
  readonly scope: angular.IScope;
  readonly app: App;
  readonly ended: boolean;
}

/** A family or a list. */
export interface Announcer {
  /** Called in each pass of the digest. It looks for changes, and says whether there is anything to announce. */
  isDue(): boolean;
  announce(): void;
}

/** Decides when changes are announced. One watcher holds a batch until the digest has been round once. */
export class Batches {
  /** Whether something has changed since the last `takeNews`. */
  hasNews = false;

  private isQueued = false;
  private hasYielded = false;
  private unwatch?: () => void;
  private cancelDigest?: () => void;

  constructor(
    private readonly life: Life,
    private readonly announcer: Announcer,
  ) {}

  watch(): void {
    if (this.unwatch || this.life.ended) return;
    this.unwatch = this.life.scope.$watch(() => {
      if (!this.announcer.isDue() || this.isQueued) return;
      this.isQueued = true;
      this.life.app.later(() => this.announceOrYield());
    });
  }

  stop(): void {
    this.unwatch?.();
    this.cancelDigest?.();
  }

  noteChange(): void {
    const { app, ended } = this.life;
    if (this.hasNews || ended) return;
    this.hasNews = true;
    if (app.isDigesting()) this.announceAtLatest();
    else this.awaitDigest();
  }

  /** Whether there is a change to announce. Any change from now on belongs to the next batch. */
  takeNews(): boolean {
    const { hasNews } = this;
    this.hasNews = false;
    return hasNews && !this.life.ended;
  }

  /** Makes sure of another pass over the watcher, and announces at the end of the digest if that did not reach it. */
  private announceAtLatest(): void {
    const { app } = this.life;
    app.afterDigest(() => {
      if (!this.hasNews || this.life.ended) return;
      // The digest did not reach the watcher, so it has not reached what shows the children either.
      app.root.$evalAsync();
      this.announcer.announce();
    });
  }

  private awaitDigest(): void {
    const { app } = this.life;
    const cancel = (this.cancelDigest = app.requestDigest());
    app.afterNextDigest(() => {
      cancel();
      // That was a local digest, of some other scope.
      if (this.hasNews && !this.life.ended) app.root.$apply(() => this.announceAtLatest());
    });
  }

  /** Cached templates link before the next pass, and their children belong to this batch. */
  private announceOrYield(): void {
    this.isQueued = false;
    this.hasYielded = !this.hasYielded && this.life.app.isLoadingTemplates();
    if (!this.hasYielded && !this.life.ended) this.announcer.announce();
  }
}
