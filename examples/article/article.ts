import angular from 'angular';
import kinModule, { ChildController, ParentController } from 'angular-kin/core';

class Title extends ParentController<Content> {
  isOpen = true;

  get words(): number {
    return this.children.reduce((sum, content) => sum + content.words, 0);
  }
}

class Content extends ChildController<Title> {
  get words(): number {
    return this.$element.text().match(/\S+/g)?.length ?? 0;
  }
}

export default angular
  .module('article', [kinModule])
  .component('articleTitle', {
    controller: Title,
    transclude: true,
    template: `
      <h3 ng-transclude></h3>
      <button aria-expanded="{{$ctrl.isOpen}}" ng-click="$ctrl.isOpen = !$ctrl.isOpen">
        {{$ctrl.isOpen ? 'Hide' : 'Read'}} {{$ctrl.words}} words
      </button>`,
  })
  .component('articleContent', {
    controller: Content,
    transclude: true,
    template: '<div ng-hide="$ctrl.parent && !$ctrl.parent.isOpen" ng-transclude></div>',
  }).name;
