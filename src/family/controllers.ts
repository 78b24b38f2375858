import type * as angular from 'angular';
import { kinError } from '../errors';
import type { KinController } from '../messages/owner';
import { adopt } from './adopt';
import { handshakeEmitters, type Handshakes } from './events';
import { behind, type Seen } from './facade';
import { Family } from './family';
import { hostOf, type Host } from '../host/host';
import { controllersOn, type Class } from '../host/lookup';
import { Member } from './member';

/** What `asParent` gives a controller. */
export interface Parent<Child = object> extends KinController {
  /** The live children in document order. The array is frozen, and the same until they change. */
  readonly children: readonly Seen<Child>[];
  /** Each child that joins or leaves. Silent once the parent is being destroyed. */
  readonly childEvents: Handshakes<Seen<Child>>;
  /** Makes `child` a child of this parent. Children do this themselves; a second time is ignored. */
  register(child: Child | Seen<Child>): void;
  /** Makes `child` leave. A stranger is ignored. */
  unregister(child: Child | Seen<Child>): void;
}

/** What `asChild` gives a controller. */
export interface Child<Parent = object> extends KinController {
  /** The parent, or `null` without one. Known from `$onInit` on. */
  readonly parent: Seen<Parent> | null;
  /** Each parent that this child joins or leaves. */
  readonly parentEvents: Handshakes<Seen<Parent>>;
}

function familyIn(parent: object): Family {
  return (hostOf(parent) as Host).family as Family;
}

function startFamily(controller: object, $scope: angular.IScope, $element: JQLite): Family {
  const host = adopt(controller, $scope, $element);
  // While a native class is constructed, AngularJS holds a blank stand-in for it. Children that the
  // constructor transcludes must find the real one.
  let replaced = !!host.family;
  controllersOn(host.node).forEach((other, name) => {
    replaced ||= other === controller;
    if (replaced || hostOf(other) || Object.getPrototypeOf(other) !== Object.getPrototypeOf(controller)) return;
    replaced = true;
    $element.data(`$${name}Controller`, controller);
  });
  return (host.family ??= new Family(controller, host));
}

function startMember(controller: { parent?: unknown }, $scope: angular.IScope, $element: JQLite): void {
  const host = adopt(controller as object, $scope, $element);
  // Left undefined until $onInit, to tell "no require" from an optional one that found nothing.
  controller.parent ??= undefined;
  host.member ??= new Member(controller as object, host);
}

function lend(from: object, to: object, names: string[]): void {
  for (const name of names) {
    Object.defineProperty(to, name, Object.getOwnPropertyDescriptor(from, name) as PropertyDescriptor);
  }
}

/** A controller with children. Override the hooks that you need. */
export class ParentController<Child = object> implements Parent<Child> {
  static $inject: readonly string[] = ['$scope', '$element'];
  /** The library's own state. Not for use. */
  declare readonly $kin: object;

  constructor(
    protected readonly $scope: angular.IScope,
    protected readonly $element: JQLite,
  ) {
    const family = startFamily(this, $scope, $element);
    // Most branches of a tree are leaves, which need no watcher until they have a child.
    if (!(this instanceof BranchController)) family._watch();
  }

  /** The live children in document order. The array is frozen, and the same until they change. */
  get children(): readonly Seen<Child>[] {
    return familyIn(this)._list() as Seen<Child>[];
  }

  /** Each child that joins or leaves. Silent once the parent is being destroyed. */
  get childEvents(): Handshakes<Seen<Child>> {
    return (familyIn(this)._events ??= handshakeEmitters())._streams as Handshakes<Seen<Child>>;
  }

  /** Makes `child` a child of this parent. Children do this themselves; a second time is ignored. */
  register(child: Child | Seen<Child>): void {
    const family = familyIn(this);
    const member = hostOf(behind(child as object))?.member;
    if (!member) {
      throw kinError(
        'notchild',
        'can only register a controller that extends ChildController or calls asChild().',
        family._host.node,
      );
    }
    member._join(family);
  }

  /** Makes `child` leave. A stranger is ignored. */
  unregister(child: Child | Seen<Child>): void {
    const member = hostOf(behind(child as object))?.member;
    if (member?.family === familyIn(this)) member._leave();
  }

  /**
   * Whether to take a child that names no parent. Told no, it looks further up. The child's
   * bindings are set, but its `$onInit` may not have run.
   */
  acceptsChild?(child: object): boolean;
  /** A child has joined. Its bindings are set and its `$onInit` has run. */
  childAdded(_child: Seen<Child>): void {}
  /** A child has left. Not called while this parent is being destroyed. */
  childRemoved(_child: Seen<Child>): void {}
  /** Children have arrived, left or moved. Called once a batch, after they are linked. */
  childrenChanged(): void {}
  /** The first children have linked, those that waited for a template included. Called once. */
  childrenReady(): void {}
}

/** A controller that joins a parent. Override the hooks that you need. */
export class ChildController<Parent = object> implements Child<Parent> {
  static $inject: readonly string[] = ['$scope', '$element'];
  /** Without a `require`, join the nearest ancestor of this class. */
  declare static parentType?: Class<object>;
  /** Without a `require`, having no parent is no error. */
  declare static parentOptional?: boolean;
  /** The library's own state. Not for use. */
  declare readonly $kin: object;
  /** The parent, or `null` without one. Known from `$onInit` on. */
  declare readonly parent: Seen<Parent> | null;

  constructor(
    protected readonly $scope: angular.IScope,
    protected readonly $element: JQLite,
  ) {
    startMember(this, $scope, $element);
  }

  /** Each parent that this child joins or leaves. */
  get parentEvents(): Handshakes<Seen<Parent>> {
    const member = (hostOf(this) as Host).member as Member;
    return (member._events ??= handshakeEmitters())._streams as Handshakes<Seen<Parent>>;
  }

  /** This child has joined `parent`, whose `childAdded` has run. */
  addedToParent(_parent: Seen<Parent>): void {}
  /** This child has left `parent`. Called once for each join, during a teardown too. */
  removedFromParent(_parent: Seen<Parent>): void {}
}

/** A parent and a child at once, for trees and recursion. The root's `parent` is `null`. */
export class BranchController<Parent = object, Child = Parent> extends ParentController<Child> {
  /** Without a `require`, join the nearest ancestor of this class. */
  declare static parentType?: Class<object>;
  /** The parent, or `null` without one. Known from `$onInit` on. */
  declare readonly parent: Seen<Parent> | null;
  /** Each parent that this branch joins or leaves. */
  declare readonly parentEvents: Handshakes<Seen<Parent>>;

  constructor($scope: angular.IScope, $element: JQLite) {
    super($scope, $element);
    asChild(this, $scope, $element);
  }

  /** This branch has joined `parent`, whose `childAdded` has run. */
  addedToParent(_parent: Seen<Parent>): void {}
  /** This branch has left `parent`. Called once for each join, during a teardown too. */
  removedFromParent(_parent: Seen<Parent>): void {}
}

/** Makes a plain controller a parent, and returns it. Define the hooks on it as functions. */
export function asParent<Child = object, Controller extends object = object>(
  controller: Controller,
  $scope: angular.IScope,
  $element: JQLite,
): Controller & Parent<Child> {
  startFamily(controller, $scope, $element)._watch();
  lend(ParentController.prototype, controller, ['children', 'childEvents', 'register', 'unregister']);
  return controller as Controller & Parent<Child>;
}

/** Makes a plain controller a child, and returns it. Define the hooks on it as functions. */
export function asChild<Parent = object, Controller extends object = object>(
  controller: Controller,
  $scope: angular.IScope,
  $element: JQLite,
): Controller & Child<Parent> {
  startMember(controller, $scope, $element);
  lend(ChildController.prototype, controller, ['parentEvents']);
  return controller as Controller & Child<Parent>;
}
