import angular from 'angular';
import kinModule, { ChildController, ParentController, SelectionModel } from 'angular-kin/core';

class SelectAll extends ParentController<Row> {
  readonly selection = new SelectionModel<Row>({ items: () => this.children, multiple: true });
  count = 0;

  $postLink(): void {
    this.selection.changes.on(() => this.render());
  }

  override childrenChanged(): void {
    this.selection.update();
    this.render();
  }

  toggleAll(): void {
    const isComplete = this.count === this.children.length;
    for (const row of this.children) {
      if (isComplete) this.selection.deselect(row);
      else this.selection.select(row);
    }
  }

  private render(): void {
    const total = this.children.length;
    const count = (this.count = this.selection.selected.length);
    const box = this.$element.find('input')[0] as HTMLInputElement;
    Object.assign(box, {
      checked: count > 0 && count === total,
      indeterminate: count > 0 && count < total,
      disabled: !total,
    });
  }
}

class Row extends ChildController<SelectAll> {}

export default angular
  .module('selectAll', [kinModule])
  .component('selectAll', {
    controller: SelectAll,
    transclude: true,
    template: `
      <label><input type="checkbox" disabled ng-click="$ctrl.toggleAll()"> <b>All</b> ({{$ctrl.count}} of {{$ctrl.children.length}})</label>
      <div ng-transclude></div>`,
  })
  .component('selectRow', {
    controller: Row,
    transclude: true,
    template: `
      <label>
        <input type="checkbox" ng-checked="$ctrl.parent.selection.isSelected($ctrl)" ng-click="$ctrl.parent.selection.toggle($ctrl)">
        <span ng-transclude></span>
      </label>`,
  }).name;
