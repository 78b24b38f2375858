import angular from 'angular';
import kinModule, { ChildController, ParentController, route } from 'angular-kin/core';

interface Item {
  id?: number;
  name: string;
}

class Manager extends ParentController<List | Editor> {
  readonly editItem = route<[item: Item]>('edits');
  readonly respondToEditsWith = this.editItem.respondWith;
  readonly updateItem = route<[item: Item]>('updates');
  readonly respondToUpdatesWith = this.updateItem.respondWith;
}

class List extends ChildController<Manager> {
  names: string[] = [];
  items: Item[] = [];
  private lastId = 0;

  $onInit(): void {
    for (const name of this.names) this.store({ name });
  }

  override addedToParent(manager: Manager): void {
    manager.respondToUpdatesWith((item) => this.store(item), this);
  }

  remove(item: Item): void {
    this.items = this.items.filter((other) => other !== item);
  }

  private store(item: Item): void {
    const known = this.items.find(({ id }) => id === item.id);
    if (known) known.name = item.name;
    else this.items.push({ id: ++this.lastId, name: item.name });
  }
}

class Editor extends ChildController<Manager> {
  draft?: Item;

  override addedToParent(manager: Manager): void {
    manager.respondToEditsWith((item) => (this.draft = { ...item }), this);
  }

  save(draft: Item): void {
    this.parent?.updateItem(draft);
    this.draft = undefined;
  }
}

export default angular
  .module('itemManager', [kinModule])
  .component('itemManager', { controller: Manager })
  .component('itemList', {
    controller: List,
    require: { parent: '^^itemManager' },
    bindings: { names: '<' },
    template: `
      <ul class="rows">
        <li ng-repeat="item in $ctrl.items track by item.id">
          <span>{{item.name}}</span>
          <button aria-label="Edit {{item.name}}" ng-click="$ctrl.parent.editItem(item)">Edit</button>
          <button aria-label="Remove {{item.name}}" ng-click="$ctrl.remove(item)">×</button>
        </li>
      </ul>
      <button ng-click="$ctrl.parent.editItem({ name: '' })">Add</button>`,
  })
  .component('itemEditor', {
    controller: Editor,
    require: { parent: '^^itemManager' },
    template: `
      <form ng-if="$ctrl.draft" ng-submit="$ctrl.save($ctrl.draft)">
        <label>Name <input ng-model="$ctrl.draft.name" required></label>
        <button>Save</button>
        <button type="button" ng-click="$ctrl.draft = undefined">Cancel</button>
      </form>`,
  }).name;
