import { BranchController, ChildController, ParentController } from 'angular-kin';
import { define } from './app';

/** What every hook has been called with, in order. Cleared before each test. */
export const log = [];
beforeEach(() => (log.length = 0));

export const ids = (parent) => parent.children.map((child) => child.id).join(' ');
export const logged = (pattern) => log.filter((entry) => pattern.test(entry));

export class List extends ParentController {
  childAdded(child) {
    log.push(`added ${child.id}`);
  }
  childRemoved(child) {
    log.push(`removed ${child.id}`);
  }
  childrenChanged() {
    log.push(`changed ${ids(this)}`);
  }
  childrenReady() {
    log.push(`ready ${ids(this)}`);
  }
}

export class Item extends ChildController {
  addedToParent() {
    log.push(`${this.id} joined`);
  }
  removedFromParent() {
    log.push(`${this.id} left`);
  }
}

export class Branch extends BranchController {}

export const bindings = { id: '@' };

/** Defines `my-list`, `my-item` and `my-branch`, unless `extra` has others of those names. */
export function defineFamily(extra, ...modules) {
  define(
    {
      myList: { controller: List, bindings },
      myItem: { controller: Item, bindings },
      myBranch: { controller: Branch, bindings },
      ...extra,
    },
    ...modules,
  );
}

export const REPEATED = '<my-list><my-item ng-repeat="id in ids" id="{{id}}"></my-item></my-list>';
