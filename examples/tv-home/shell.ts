import type { StateService } from '@uirouter/angularjs';
import type { Journey } from './journey';
import type { Context } from './parts/context-menu';

/** What is around every screen. */
export class Shell {
  static $inject = ['$state', 'tvJourney', 'tvContext'];

  constructor(
    private readonly $state: StateService,
    readonly journey: Journey,
    readonly context: Context,
  ) {}

  hasMenu(): boolean {
    return this.$state.includes('home') || this.$state.includes('search');
  }
}
