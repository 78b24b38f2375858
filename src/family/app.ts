import type * as angular from 'angular';
import { visitAll } from '../messages/faults';

/** What the library needs of one AngularJS app. Controllers reach it through their scope. */
export interface App {
  readonly _injector: angular.auto.IInjectorService;
  readonly _root: angular.IRootScopeService;
  /** Runs every step, and only then reports what they threw: `$exceptionHandler` may throw too. */
  _attempt(steps: (() => void)[]): void;
  /** Runs `task` in this digest, or starts one. */
  _later(task: () => void): void;
  _isLoadingTemplates(): boolean;
}

export const apps = new WeakMap<object, App>();

export function startApp($injector: angular.auto.IInjectorService): void {
  const root = $injector.get('$rootScope');
  const queue: (() => void)[] = [];
  let templates: angular.ITemplateRequestService | undefined;
  const attempt: App['_attempt'] = (steps) => {
    let errors: unknown[] | undefined;
    for (const step of steps) {
      try {
        step();
      } catch (error) {
        (errors ??= []).push(error);
      }
    }
    if (!errors) return;
    visitAll(errors, (error) => {
      $injector.get('$exceptionHandler')(error as Error);
    });
  };
  apps.set(root, {
    _injector: $injector,
    _root: root,
    _attempt: attempt,
    _later(task) {
      if (queue.push(task) > 1) return;
      root.$evalAsync(() => {
        attempt(queue.splice(0));
      });
    },
    _isLoadingTemplates: () => (templates ??= $injector.get('$templateRequest')).totalPendingRequests > 0,
  });
}
