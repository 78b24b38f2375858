import type * as angular from 'angular';

type Hook = (criteria: object, listener: () => void) => void;

/** Hears each change of route start and succeed, in ngRoute and in ui-router before and since its version 1. */
export function onRouteChange(injector: angular.auto.IInjectorService, onStart: () => void, onEnd: () => void): void {
  const root = injector.get('$rootScope');
  ['$routeChangeStart', '$stateChangeStart'].forEach((name) => root.$on(name, onStart));
  ['$routeChangeSuccess', '$stateChangeSuccess'].forEach((name) => root.$on(name, onEnd));
  root.$on('$routeUpdate', () => {
    onStart();
    onEnd();
  });
  if (!injector.has('$transitions')) return;
  const transitions = injector.get<{ onStart: Hook; onSuccess: Hook }>('$transitions');
  transitions.onStart({}, onStart);
  transitions.onSuccess({}, onEnd);
}
