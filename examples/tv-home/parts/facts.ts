import type angular from 'angular';

/** The line under a title. */
export const facts: angular.IComponentOptions = {
  bindings: { show: '<' },
  template: `
    <span class="tv-match">{{$ctrl.show.match}}% match</span>
    <span>{{$ctrl.show.year}}</span>
    <span class="tv-age">{{$ctrl.show.age}}</span>
    <span>{{$ctrl.show.seconds / 60}} min</span>
    <span>{{$ctrl.show.genre}}</span>`,
};
