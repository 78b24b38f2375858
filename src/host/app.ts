import type * as angular from 'angular';
import { visitAll } from '../messages/faults';

/** What the library needs of one AngularJS app. Controllers reach it through their scope. */
export interface App {
  readonly injector: angular.auto.IInjectorService;
  readonly root: angular.IRootScopeService;
  /** Runs every step, and only then reports what they threw: `$exceptionHandler` may throw too. */
  attempt(steps: (() => void)[]): void;
  /** Runs `task` in this digest, or starts one. */
  later(task: () => void): void;
  isLoadingTemplates(): boolean;
}

export const apps = new WeakMap<object, App>();

export function startApp($injector: angular.auto.IInjectorService): void {
  const root = $injector.get('$rootScope');
  const queue: (() => void)[] = [];
  let templates: angular.ITemplateRequestService | undefined;
  const attempt: App['attempt'] = (steps) => {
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
    injector: $injector,
    root: root,
    attempt: attempt,
    later(task) {
      if (queue.push(task) > 1) return;
      root.$evalAsync(() => {
        attempt(queue.splice(0));
      });
    },
    isLoadingTemplates: () => (templates ??= $injector.get('$templateRequest')).totalPendingRequests > 0,
  });
}
