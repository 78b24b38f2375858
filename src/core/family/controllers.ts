import type * as angular from 'angular';
import { kinError } from '../../shared/errors';
import { setHidden } from '../../shared/non-enumerable';
import type { Class } from '../lookup/match';
import type { KinController } from '../../shared/messages/owner';
import { makeChild, makeParent } from './adopt';
import { guardGetters } from './clash';
import { streamsOf, type Handshakes } from './events';
import { behind, type Seen } from './facade';
import { familyOf, NO_CHILDREN } from './family';
import { BASE_INJECT, defineInject } from './inject-check';
import { memberOf } from './member';
import { mixin } from './mixin';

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

/** A controller with children. Override the hooks that you need. */
export class ParentController<Child = object> implements Parent<Child> {
  declare static $inject: readonly string[];
  /** The library's own state. Not for use. */
  declare readonly $kin: object;
  declare protected readonly $scope: angular.IScope;
  declare protected readonly $element: JQLite;

  constructor($scope: angular.IScope, $element: JQLite) {
    setHidden(this, '$scope', $scope);
    setHidden(this, '$element', $element);
    const family = makeParent(this, $scope, $element);
    // Most branches of a tree are leaves, which need no watcher until they have a child.
    if (!(this instanceof BranchController)) family.watch();
  }

  /** The live children in document order. The array is frozen, and the same until they change. */
  get children(): readonly Seen<Child>[] {
    return (familyOf(this)?.children() ?? NO_CHILDREN) as readonly Seen<Child>[];
  }

  /** Each child that joins or leaves. Silent once the parent is being destroyed. */
  get childEvents(): Handshakes<Seen<Child>> {
    return streamsOf(familyOf(this));
  }

  /** Makes `child` a child of this parent. Children do this themselves; a second time is ignored. */
  register(child: Child | Seen<Child>): void {
    const family = familyOf(this);
    const member = memberOf(behind(child as object));
    if (!family) throw kinError('notparent', 'A copy of a parent cannot have children. Register with the original.');
    if (!member) {
      const message = 'can only register a controller that extends ChildController or calls asChild().';
      throw kinError('notchild', message, family.host.node);
    }
    member.register(family);
  }

  /** Makes `child` leave. A stranger is ignored. */
  unregister(child: Child | Seen<Child>): void {
    const family = familyOf(this);
    if (family) memberOf(behind(child as object))?.unregister(family);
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
  /**
   * Children have arrived, left or moved. Called once a batch, after they are linked, and always
   * given the children as they were at the last call.
   */
  childrenChanged(_before?: readonly Seen<Child>[]): void {}
  /** The first children have linked, those that waited for a template included. Called once. */
  childrenReady(): void {}
}

/** A controller that joins a parent. Override the hooks that you need. */
export class ChildController<Parent = object> implements Child<Parent> {
  declare static $inject: readonly string[];
  /** Without a `require`, join the nearest ancestor of this class. */
  declare static parentType?: Class<object>;
  /** Without a `require`, having no parent is no error. */
  declare static parentOptional?: boolean;
  /** The library's own state. Not for use. */
  declare readonly $kin: object;
  /** The parent, or `null` without one. Known from `$onInit` on. */
  declare readonly parent: Seen<Parent> | null;
  declare protected readonly $scope: angular.IScope;
  declare protected readonly $element: JQLite;

  constructor($scope: angular.IScope, $element: JQLite) {
    setHidden(this, '$scope', $scope);
    setHidden(this, '$element', $element);
    makeChild(this, $scope, $element);
  }

  /** Each parent that this child joins or leaves. */
  get parentEvents(): Handshakes<Seen<Parent>> {
    return streamsOf(memberOf(this));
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

  constructor($scope: angular.IScope, $element: JQLite) {
    super($scope, $element);
    makeChild(this, $scope, $element);
  }

  /** Each parent that this branch joins or leaves. */
  get parentEvents(): Handshakes<Seen<Parent>> {
    return streamsOf(memberOf(this));
  }

  /** This branch has joined `parent`, whose `childAdded` has run. */
  addedToParent(_parent: Seen<Parent>): void {}
  /** This branch has left `parent`. Called once for each join, during a teardown too. */
  removedFromParent(_parent: Seen<Parent>): void {}
}

defineInject(ParentController, BASE_INJECT.slice());
defineInject(ChildController, BASE_INJECT.slice());

setHidden(ParentController.prototype, '$kinFamily', undefined);

const PARENT_GETTERS = ['children', 'childEvents'];
const CHILD_GETTERS = ['parentEvents'];
guardGetters(ParentController.prototype, PARENT_GETTERS);
guardGetters(ChildController.prototype, CHILD_GETTERS);
guardGetters(BranchController.prototype, CHILD_GETTERS);

const addParentMembers = mixin(ParentController, PARENT_GETTERS, ['register', 'unregister']);
const addChildMembers = mixin(ChildController, CHILD_GETTERS);

/**
 * Makes a plain controller a parent, and returns it. Define the hooks on it as functions.
 *
 * To type the new members on `this`, write `interface Cart extends Parent<Line> {}` beside the class `Cart`.
 */
export function asParent<Child = object, Controller extends object = object>(
  controller: Controller,
  $scope: angular.IScope,
  $element: JQLite,
): Controller & Parent<Child> {
  makeParent(controller, $scope, $element).watch();
  if (!(controller instanceof ParentController)) addParentMembers(controller);
  return controller as Controller & Parent<Child>;
}

/**
 * Makes a plain controller a child, and returns it. Define the hooks on it as functions.
 *
 * To type the new members on `this`, write `interface Line extends Child<Cart> {}` beside the class `Line`.
 */
export function asChild<Parent = object, Controller extends object = object>(
  controller: Controller,
  $scope: angular.IScope,
  $element: JQLite,
): Controller & Child<Parent> {
  makeChild(controller, $scope, $element);
  if (!(controller instanceof ChildController || controller instanceof BranchController)) addChildMembers(controller);
  return controller as Controller & Child<Parent>;
}
