import angular from 'angular';
import kinModule, { state, type Registry } from 'angular-kin/core';

class Chart {
  private readonly isAnimated = state(false);

  /** All that others see of the chart. */
  readonly facade = {
    isAnimated: this.isAnimated.asReadonly(),
    animate: (isOn: boolean): void => this.isAnimated.set(isOn),
  };
}

class Page {
  hasChart = true;
  /** Set by `kin-ref`, and `null` while the chart is gone. */
  chart: Chart['facade'] | null = null;

  toggle(): void {
    this.chart?.animate(!this.chart.isAnimated.get());
  }
}

class CanFade {
  static $inject = ['$element'];
  constructor(private readonly $element: JQLite) {}

  toggle(): void {
    this.$element.toggleClass('faded');
  }
}

class FadeButton {
  static $inject = ['kinRegistry'];
  target = '';
  constructor(private readonly registry: Registry) {}

  fade(): void {
    this.registry.get<CanFade>(this.target)?.toggle();
  }
}

export default angular
  .module('chartRemote', [kinModule])
  .controller('Page', Page)
  .directive('canFade', () => ({ controller: CanFade }))
  .component('chartFrame', {
    bindings: { label: '@' },
    transclude: true,
    template: '{{$ctrl.label}}<div ng-transclude></div>',
  })
  .component('barChart', {
    controller: Chart,
    bindings: { values: '<' },
    template: `
      <div class="bars" role="img" aria-label="Sales by day" ng-class="{ animated: $ctrl.facade.isAnimated.get() }">
        <i ng-repeat="value in $ctrl.values track by $index" ng-style="{ height: value + '%' }"></i>
      </div>`,
  })
  .component('fadeButton', {
    controller: FadeButton,
    bindings: { target: '@' },
    template: '<button ng-click="$ctrl.fade()">Fade the {{$ctrl.target}}</button>',
  }).name;
