import angular from 'angular';
import kinModule, { ChildController, ParentController, refresh } from 'angular-kin/core';
import { loadMap, type MapEngine } from './map-engine';

class LayeredMap extends ParentController<Layer> {
  engine?: MapEngine;
  /** The layers as drawn, bottom first. */
  stack: string[] = [];

  $postLink(): void {
    void loadMap(this.$element.find('canvas')[0] as HTMLCanvasElement).then((engine) => {
      this.engine = engine;
      this.childrenChanged();
      // The engine answers from outside AngularJS.
      refresh(this);
    });
  }

  // `children` is the queue: whatever joined before the map was ready is simply there.
  override childrenChanged(): void {
    if (!this.engine) return;
    this.stack = this.children.map((layer) => layer.name);
    this.engine.setLayers(this.stack);
  }
}

class Layer extends ChildController<LayeredMap> {
  name = '';
}

export default angular
  .module('mapLayers', [kinModule])
  .component('layeredMap', {
    controller: LayeredMap,
    transclude: true,
    template: `
      <canvas width="480" height="240" role="img" aria-label="Map"></canvas>
      <p class="note" role="status">{{$ctrl.engine ? 'Bottom to top: ' + $ctrl.stack.join(', ') : 'Loading the map…'}}</p>
      <div ng-transclude></div>`,
  })
  .component('mapLayer', { controller: Layer, bindings: { name: '@' } }).name;
