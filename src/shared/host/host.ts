import type * as angular from 'angular';
import { setHidden } from '../non-enumerable';
import { hasEnded, Lifetime, type Owner } from '../messages/owner';
import { appOf, type App } from './app';

/** The life of something on an element: until its scope is destroyed or the element is removed. */
export class Host extends Lifetime {
  readonly node: Node;
  readonly app: App;
  /** The scope on which `$destroy()` was called, if that is what ended this. */
  endedBy?: angular.IScope;

  constructor(
    readonly scope: angular.IScope,
    $element: JQLite,
  ) {
    super();
    this.node = $element[0] as Node;
    this.app = appOf(scope, this.node);

    const onRemove = (): void => {
      forgetScope();
      this.end();
    };
    const forgetScope = scope.$on('$destroy', (event) => {
      $element.off('$destroy', onRemove);
      this.endWith(event.targetScope);
    });
    $element.on('$destroy', onRemove);
  }

  /** Ends because `destroyed`, its scope or one above, is being destroyed. */
  endWith(destroyed: angular.IScope): void {
    this.endedBy = destroyed;
    this.end();
  }

  override end(): void {
    if (!this.ended) this.app.attempt([() => super.end()]);
  }
}

export function hostOf(controller: unknown): Host | undefined {
  return (controller as { $kin?: Host } | null | undefined)?.$kin;
}

/** Makes `controller` an owner that ends with `host`. */
export function setHost(controller: object, host: Host): void {
  setHidden(controller, '$kin', host);
}

/**
 * Asks for a digest after a change from outside AngularJS. Any number of calls make one digest.
 * It is safe during a digest, and does nothing once `owner` has ended.
 */
export function refresh(owner: Owner): void {
  if (hasEnded(owner)) return;
  const scope = hostOf(owner)?.scope ?? (owner as angular.IScope);
  scope.$evalAsync();
}
