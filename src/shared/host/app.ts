import type * as angular from 'angular';
import { kinError } from '../errors';
import { visitAll } from '../messages/faults';

/** What the library needs of one AngularJS app. Controllers reach it through their scope. */
export interface App {
  readonly injector: angular.auto.IInjectorService;
  readonly root: angular.IRootScopeService;
  /** Runs every step, and only then reports what they threw: `$exceptionHandler` may throw too. */
  attempt(steps: (() => void)[]): void;
  /** Runs `task` in this digest, or starts one. */
  later(task: () => void): void;
  /** Runs `task` when this digest has ended, whichever scope it began on, or starts one. */
  afterDigest(task: () => void): void;
  /** As `afterDigest`, but it starts none. */
  afterNextDigest(task: () => void): void;
  /**
   * Starts a digest soon, unless the result is called first. `$evalAsync` cannot be called off, and its timer fails a
   * spec's `verifyNoPendingTasks` even after the digest has come.
   */
  requestDigest(): () => void;
  isDigesting(): boolean;
  isLoadingTemplates(): boolean;
}

/** AngularJS has no public way to hear the end of a digest. This one is the same from 1.5 to 1.8. */
interface RootScope extends angular.IRootScopeService {
  $$postDigest(task: () => void): void;
}

/** The timer behind `$evalAsync`, which angular-mocks flushes. */
interface Browser {
  defer: { (task: () => void, delay: number, kind: string): unknown; cancel(id: unknown): void };
}

/** By root scope. */
export const apps = new WeakMap<object, App>();

/** The app of a scope. `node` is for the error. */
export function appOf(scope: angular.IScope, node?: Node): App {
  const app = apps.get(scope.$root);
  if (app) return app;
  const who = node ? '' : 'The app ';
  throw kinError('nomodule', `${who}needs the module "kin". Add it to your module's dependencies.`, node);
}

/** Each module that needs an `App` calls this. They share the first. */
export function startApp(injector: angular.auto.IInjectorService): void {
  const root = injector.get<RootScope>('$rootScope');
  if (apps.has(root)) return;
  const queue: (() => void)[] = [];
  let templates: angular.ITemplateRequestService | undefined;

  const attempt: App['attempt'] = (steps) => {
    const errors: unknown[] = [];
    for (const step of steps) {
      try {
        step();
      } catch (error) {
        errors.push(error);
      }
    }
    if (errors.length) visitAll(errors, (error) => injector.get('$exceptionHandler')(error as Error));
  };
  const later: App['later'] = (task) => {
    queue.push(task);
    if (queue.length === 1) root.$evalAsync(() => attempt(queue.splice(0)));
  };
  apps.set(root, {
    injector,
    root,
    attempt,
    later,
    afterDigest: (task) => later(() => root.$$postDigest(task)),
    afterNextDigest: (task) => root.$$postDigest(task),
    requestDigest() {
      const { defer } = injector.get<Browser>('$browser');
      const id = defer(() => root.$digest(), 0, '$evalAsync');
      return () => defer.cancel(id);
    },
    // There is no public way to ask. ngFocus and ngBlur read the same field.
    isDigesting: () => !!root.$$phase,
    isLoadingTemplates() {
      templates ??= injector.get('$templateRequest');
      return templates.totalPendingRequests > 0;
    },
  });
}

/** Makes a function that gives each app its own of something, made on first use. */
export function perApp<Value>(create: (app: App) => Value): (app: App) => Value {
  const values = new WeakMap<App, Value>();
  return (app) => {
    const value = values.get(app) ?? create(app);
    values.set(app, value);
    return value;
  };
}
