import type { RawParams, StateService, Transition, TransitionService } from '@uirouter/angularjs';
import type { FocusService } from 'angular-kin/focus';
import type { Show } from './data/shows';

interface Stop {
  readonly state: string;
  readonly params: RawParams;
}

const HOME: Stop = { state: 'home', params: { section: 'home' } };

/** A search is the same stop whatever has been typed. */
function isSame(one: Stop, other: Stop): boolean {
  return one.state === other.state && one.params.id === other.params.id && one.params.section === other.params.section;
}

/**
 * The way from Home to this screen, for Back. The browser's history will not do: it holds every detour, and after a
 * link straight to a title it leads out of the app.
 */
export class Journey {
  static $inject = ['$state', '$transitions', 'kinFocus'];
  private stops = [HOME];

  constructor(
    private readonly $state: StateService,
    $transitions: TransitionService,
    private readonly kinFocus: FocusService,
  ) {
    $transitions.onSuccess({}, (transition) => this.arrive(transition));
  }

  /** A title that is opened starts at Play. Only Back finds it as it was left. */
  open({ id }: Show): void {
    this.kinFocus.forget(`details-${id}`);
    void this.$state.go('details', { id });
  }

  play({ id }: Show): void {
    void this.$state.go('player', { id });
  }

  /** Returns `false` at Home, which leaves the key to the TV. */
  back(): boolean {
    const previous = this.stops[this.stops.length - 2];
    if (previous) void this.$state.go(previous.state, previous.params, { location: 'replace' });
    return !!previous;
  }

  isAtHome(): boolean {
    return this.stops.length === 1;
  }

  private arrive(transition: Transition): void {
    const stop = { state: transition.to().name ?? '', params: transition.params() };
    const isInMenu = stop.state === 'home' || stop.state === 'search';
    const way = isInMenu ? [HOME] : this.stops;
    const earlier = way.findIndex((other) => isSame(other, stop));
    this.stops = [...(earlier < 0 ? way : way.slice(0, earlier)), stop];
  }
}
