import angular from 'angular';
import kinModule, { ChildController, ParentController } from 'angular-kin';
import { inspectText } from 'angular-kin/inspector';
import { tabsModule } from 'angular-kin/patterns';

class List extends ParentController<Item> {}
class Item extends ChildController<List> {
  $onInit(): void {
    this.$element.text(this.parent instanceof List ? 'joined' : 'alone');
  }
}

angular
  .module('app', [kinModule, tabsModule])
  .component('myList', { controller: List })
  .component('myItem', { controller: Item });
angular.bootstrap(document.body, ['app'], { strictDi: true });
document.title = inspectText();
