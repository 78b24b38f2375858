import angular from 'angular';
import { ListControls } from '../list-controls';
import mapLayersModule from './map-layers';

export default angular.module('mapLayersDemo', [mapLayersModule]).controller('Demo', function () {
  return new ListControls(['Parks', 'River', 'Roads', 'Railway'], 3);
}).name;
