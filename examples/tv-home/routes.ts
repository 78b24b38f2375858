import type { Ng1StateDeclaration, StateProvider, Transition, UrlService } from '@uirouter/angularjs';
import { findShow, type Show } from './data/shows';

const showOf = (transition: Transition): Show | undefined => findShow(transition.params().id as number);

/** A screen about one title. A link to a title that is not there leads home. */
function aboutShow(url: string, component: string): Ng1StateDeclaration {
  return {
    url: `${url}/{id:int}`,
    component,
    resolve: { show: ['$transition$', showOf] },
    redirectTo: (transition) => (showOf(transition) ? undefined : 'home'),
  };
}

export function routes($stateProvider: StateProvider, $urlServiceProvider: UrlService): void {
  $stateProvider
    .state('home', {
      url: '/{section:home|films|series}',
      params: { section: { value: 'home', inherit: false } },
      component: 'tvHome',
      resolve: { section: ['$transition$', (transition: Transition) => transition.params().section as string] },
    })
    .state('search', { url: '/search?q', params: { q: { dynamic: true, inherit: false } }, component: 'tvSearch' })
    .state('details', aboutShow('/title', 'tvDetails'))
    .state('player', aboutShow('/watch', 'tvPlayer'));
  $urlServiceProvider.rules.otherwise({ state: 'home' });
}
