import type * as angular from 'angular';
import { kinError } from '../errors';
import { hasEnded, Lifetime, type KinController, type Owner } from '../messages/owner';
import { apps, type App } from './app';
import type { Family } from '../family/family';
import type { Member } from '../family/member';

/** The life of something on an element: until its scope is destroyed or the element is removed. */
export class Host extends Lifetime {
  readonly node: Node;
  readonly app: App;
  /** Set if the controller is a parent. */
  family?: Family;
  /** Set if the controller is a child. */
  member?: Member;
  /** Whether AngularJS has set the controller's bindings. */
  _bound = false;
  /** The controller's own `$onInit`. */
  _onInit?: () => void;
  /** The scope on which `$destroy()` was called, if that is what ended this. */
  _endedBy?: angular.IScope;

  constructor(
    readonly scope: angular.IScope,
    $element: JQLite,
  ) {
    super();
    const node = (this.node = $element[0] as Node);
    const app = apps.get(scope.$root);
    if (!app) throw kinError('nomodule', 'needs the module "kin". Add it to your module\'s dependencies.', node);
    this.app = app;

    const onRemove = (): void => {
      forgetScope();
      this.end();
    };
    const forgetScope = scope.$on('$destroy', (event) => {
      this._endedBy = event.targetScope;
      $element.off('$destroy', onRemove);
      this.end();
    });
    $element.on('$destroy', onRemove);
  }

  override end(): void {
    if (this.ended) return;
    this.ended = true;
    this.app.attempt([
      () => this.family?._disband(),
      () => this.member?._depart(),
      () => {
        super.end();
      },
    ]);
  }
}

export function hostOf(controller: unknown): Host | undefined {
  return (controller as Partial<KinController> | null | undefined)?.$kin as Host | undefined;
}

/** Makes `controller` an owner that ends with `host`. */
export function setHost(controller: object, host: Host): void {
  // Not enumerable, so that angular.copy() and toJson() do not wander into scopes and elements.
  Object.defineProperty(controller, '$kin', { value: host });
}

/**
 * Asks for a digest after a change from outside AngularJS. Any number of calls make one digest.
 * It is safe during a digest, and does nothing once `owner` has ended.
 */
export function refresh(owner: Owner): void {
  if (!hasEnded(owner)) (hostOf(owner)?.scope ?? (owner as angular.IScope)).$evalAsync();
}
