import angular from 'angular';
import kinModule, { sharedKey, state, type Coordinator } from 'angular-kin/core';

const search = sharedKey('search', () => ({ query: state(''), isBusy: state(false) }));

const SOURCES: Record<string, string[] | undefined> = {
  cities: ['Accra', 'Bangkok', 'Barcelona', 'Berlin', 'Bogotá', 'Lima', 'Lisbon', 'Osaka'],
  fruits: ['Apple', 'Apricot', 'Banana', 'Blackberry', 'Cherry', 'Lime', 'Mango', 'Peach'],
};

class Sibling {
  coordinator!: Coordinator;

  get search(): ReturnType<typeof search.create> {
    return this.coordinator.get(search);
  }
}

class Results extends Sibling {
  static override $inject = ['$scope', '$timeout'];
  source = '';
  results?: string[];
  private latest?: angular.IPromise<string[]>;

  constructor(
    private readonly $scope: angular.IScope,
    private readonly $timeout: angular.ITimeoutService,
  ) {
    super();
  }

  $onInit(): void {
    this.search.query.observe((query) => {
      const request = (this.latest = this.fetch(query));
      this.search.isBusy.set(true);
      void request.then((results) => {
        if (request !== this.latest) return;
        this.results = results;
        this.search.isBusy.set(false);
      });
    }, this.$scope);
  }

  /** Stands in for a server, on which a broad query takes longer. */
  private fetch(query: string): angular.IPromise<string[]> {
    const matches = (SOURCES[this.source] ?? []).filter((name) => name.toLowerCase().includes(query.toLowerCase()));
    return this.$timeout(() => matches, 100 + 80 * matches.length);
  }
}

export default angular
  .module('search', [kinModule])
  .component('searchBox', {
    controller: Sibling,
    require: { coordinator: '^^kinCoordinator' },
    bindings: { label: '@' },
    template: `
      <label>{{$ctrl.label}} <input type="search" ng-model="text" ng-change="$ctrl.search.query.set(text)"></label>
      <span class="spinner" role="status" aria-label="Searching" ng-if="$ctrl.search.isBusy.get()"></span>`,
  })
  .component('searchResults', {
    controller: Results,
    require: { coordinator: '^^kinCoordinator' },
    bindings: { source: '@' },
    template: `
      <ul class="rows"><li ng-repeat="name in $ctrl.results">{{name}}</li></ul>
      <p class="note" ng-if="$ctrl.results.length === 0">Nothing found.</p>`,
  }).name;
