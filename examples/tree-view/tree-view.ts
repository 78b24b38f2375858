import angular from 'angular';
import coreModule, { BranchController, ParentController } from 'angular-kin/core';
import focusModule, { type FocusController } from 'angular-kin/focus';

interface TreeFile {
  name: string;
  files?: TreeFile[];
}

/** Tells assistive technology where each item stands: "level 2, 1 of 3". */
function describePlaces({ level, children }: Tree | TreeItem): void {
  children.forEach(({ node: { element } }, index) => {
    element.setAttribute('aria-level', String(level + 1));
    element.setAttribute('aria-setsize', String(children.length));
    element.setAttribute('aria-posinset', String(index + 1));
  });
}

class Tree extends ParentController<TreeItem> {
  readonly level = 0;
  selected?: TreeFile;

  override childrenChanged(): void {
    describePlaces(this);
  }
}

// Up, Down, Home, End and typeahead come from the one focus-coordinator around the tree.
class TreeItem extends BranchController<Tree | TreeItem, TreeItem> {
  file!: TreeFile;
  tree!: Tree;
  node!: FocusController;
  isOpen = false;

  get level(): number {
    return (this.parent?.level ?? 0) + 1;
  }

  override childrenChanged(): void {
    describePlaces(this);
  }

  $postLink(): void {
    // Each listener uses its key, so that the key does not climb to the items above.
    this.node.setKeyListeners({
      right: () => {
        if (this.isOpen) this.children[0]?.node.takeFocus();
        else this.open(true);
      },
      left: () => {
        if (this.isOpen) this.open(false);
        else if (this.parent instanceof TreeItem) this.parent.node.takeFocus();
      },
      '*': () => this.parent?.children.forEach((sibling) => sibling.open(true)),
    });
    this.$element.attr('role', 'treeitem').on('click', (event) => {
      event.stopPropagation();
      this.$scope.$apply(() => this.activate());
    });
    this.open(false);
    this.$scope.$watch('$ctrl.tree.selected === $ctrl.file', (is) => this.$element.attr('aria-selected', String(is)));
  }

  private open(isOpen: boolean): void {
    if (this.file.files) this.$element.attr('aria-expanded', String((this.isOpen = isOpen)));
  }

  private activate(): void {
    this.tree.selected = this.file;
    this.open(!this.isOpen);
  }
}

export default angular
  .module('treeView', [coreModule, focusModule])
  .component('treeView', { controller: Tree, bindings: { selected: '=' } })
  .component('treeItem', {
    controller: TreeItem,
    require: { tree: '^^treeView', node: 'focusNode' },
    bindings: { file: '<' },
    template: `
      <div class="tree-label">{{$ctrl.file.name}}</div>
      <div role="group" ng-if="$ctrl.isOpen">
        <tree-item ng-repeat="file in $ctrl.file.files" file="file" focus-node></tree-item>
      </div>`,
  }).name;
