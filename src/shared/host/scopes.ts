import type * as angular from 'angular';

export function isScope(value: unknown): value is angular.IScope {
  const scope = value as Partial<angular.IScope> | null | undefined;
  return !!scope?.$on && !!scope.$watch;
}

/** Whether destroying `outer` destroys `scope`. */
export function isWithin(scope: angular.IScope | null, outer: angular.IScope): boolean {
  return !!scope && (scope === outer || isWithin(scope.$parent, outer));
}
