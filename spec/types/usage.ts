// Compiled, never run, by TypeScript 3.9 too (without `override`).
// Each @ts-expect-error fails the test if the misuse below it compiles.
import {
  asChild,
  asParent,
  BranchController,
  ChildController,
  ChildDirective,
  childList,
  emitter,
  findAncestor,
  ParentController,
  route,
  sharedKey,
  state,
} from 'angular-kin';
import type { Child, Coordinator, Parent } from 'angular-kin';
import coreModule, * as core from 'angular-kin/core';
import { inspect } from 'angular-kin/inspector';
import { tabsModule } from 'angular-kin/patterns';
import { fakeParent, mount } from 'angular-kin/testing';

type Same<One, Other> = (<T>() => T extends One ? 1 : 2) extends <T>() => T extends Other ? 1 : 2 ? true : false;
const is =
  <Expected>() =>
  <Actual>(_value: Actual, ..._mismatch: Same<Actual, Expected> extends true ? [] : [never]): void => {};
declare const $scope: angular.IScope;
declare const $element: JQLite;

class Manager extends ParentController<Editor> {
  readonly rename = route<[number, string], boolean>('renames');
  readonly respondToRenamesWith = this.rename.respondWith;
}

class Editor extends ChildController<Manager> {
  static override parentType = Manager;
  draft = '';

  override addedToParent(manager: Manager): void {
    is<Manager | null>()(this.parent);
    is<readonly Editor[]>()(manager.children);
    is<boolean>()(manager.rename(1, 'a'));
    manager.respondToRenamesWith((id, name) => id === name.length, this);
    // @ts-expect-error the parent may be null
    this.parent.rename(1, 'a');
    // @ts-expect-error a misspelt route
    manager.renam(1, 'a');
    // @ts-expect-error wrong arguments
    manager.rename('a', 1);
    // @ts-expect-error wrong result
    manager.respondToRenamesWith(() => 'yes');
    // @ts-expect-error not an owner
    manager.respondToRenamesWith(() => true, {});
    // @ts-expect-error children are read-only
    manager.children.push(this);
    // @ts-expect-error not a child of this kind
    manager.register(manager);
  }
}

export class Confused extends ChildController<Manager> {
  // @ts-expect-error the parent is a Manager
  override addedToParent(_parent: Editor): void {}
}

class Secretive extends ParentController {
  secret = 1;
  facade = { open: state(0).asReadonly() };
}
export class Curious extends ChildController<Secretive> {
  peek(): void {
    is<number | undefined>()(this.parent?.open.get());
    // @ts-expect-error only the facade shows
    void this.parent?.secret;
    // @ts-expect-error the state is read-only
    this.parent?.open.set(1);
  }
}

export class Folder extends BranchController<Folder> {
  size(): number {
    is<Folder | null>()(this.parent);
    return this.children.reduce((sum, child) => sum + child.size(), 1);
  }
}

// @ts-expect-error a child directive must name its parent
export class Vague extends ChildDirective {
  controller = Editor;
}

is<readonly Editor[]>()(asParent<Editor>({}, $scope, $element).children);
is<Manager | null>()(asChild<Manager>({}, $scope, $element).parent);
is<Manager | null>()(findAncestor($element, Manager));
is<Editor | null>()(findAncestor($element, (controller): controller is Editor => 'draft' in controller));
is<object | null>()(findAncestor($element, 'form'));
is<Promise<string>>()(route<[], string>('late', { wait: true })());

const events = emitter<Date | string>();
events.ofType(Date).on((date) => is<Date>()(date));
events
  .filter((value): value is string => typeof value === 'string')
  .map((text) => text.length)
  .on((length) => is<number>()(length));
emitter().emit();
// @ts-expect-error wrong value
events.emit(1);
// @ts-expect-error a read-only stream cannot emit
events.asReadonly().emit('a');

declare const coordinator: Coordinator;
is<number>()(coordinator.get(sharedKey('count', () => state(0))).get());
// @ts-expect-error keys are not strings
coordinator.get('count');

is<Promise<number>>()(route<[], Promise<number>>('later', { wait: true })());

abstract class Shape {
  abstract area: number;
}
is<Shape | null>()(findAncestor($element, Shape));
is<Shape | null>()(findAncestor($element, { instanceOf: Shape }));
is<Manager | null>()(findAncestor($element, { instanceOf: Manager }));
is<Editor | null>()(findAncestor($element, { where: (controller): controller is Editor => 'draft' in controller }));
is<object | null>()(findAncestor($element, { where: (controller) => controller !== $scope }));
is<object | null>()(findAncestor($element, (controller) => controller !== $scope));
emitter<object>()
  .ofType(Shape)
  .on((shape) => is<Shape>()(shape));
// @ts-expect-error not a class
findAncestor($element, { instanceOf: 'form' });

interface Cart extends Parent<Line> {}
class Cart {
  constructor() {
    asParent(this, $scope, $element);
    is<readonly Line[]>()(this.children);
    // @ts-expect-error not a child of this kind
    this.register(this);
  }
}

interface Line extends Child<Cart> {}
class Line {
  price = 0;

  constructor() {
    asChild(this, $scope, $element);
    is<Cart | null>()(this.parent);
    // @ts-expect-error a cart has no such member
    void this.parent?.price;
  }
}

const lines = childList<Line>($scope, {
  orderBy: (line) => line.price,
  changed: (now, before) => is<(readonly Line[])[]>()([now, before]),
});
const { add } = lines;
is<() => void>()(add(new Line(), $scope, $element));
is<readonly Line[]>()(lines.items);
// @ts-expect-error not an item of this kind
add('tea');
// @ts-expect-error the scope comes before the element
add(new Line(), $element, $scope);
// @ts-expect-error a key is a number or a string
childList<Line>($scope, { orderBy: (line) => line });

export class Comparing extends ParentController<Line> {
  override childrenChanged(before: readonly Line[]): void {
    super.childrenChanged();
    void before;
  }
}

// A class is one type, from either entry point.
is<core.ParentController<Editor>>()(new ParentController<Editor>($scope, $element));
is<'kin.core'>()<typeof coreModule>(coreModule);
// @ts-expect-error focus is not in the core
export type NotInCore = core.FocusService;

is<Manager>()(mount('<my-manager></my-manager>').controller<Manager>());
is<number>()(mount('<p></p>', { scope: { count: 1 } }).scope.count);
is<Editor[]>()(fakeParent<Editor>().joined);
is<string[]>()(inspect().map(({ label }) => label));
is<number>()(tabsModule.length);
