import angular from 'angular';
import { ListControls } from '../list-controls';
import accordionModule from './accordion';

export default angular.module('accordionDemo', [accordionModule]).controller('Demo', function () {
  return new ListControls(['Shipping', 'Gift wrap', 'Billing', 'Returns', 'Warranty'], 3);
}).name;
