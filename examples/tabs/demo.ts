import angular from 'angular';
import { ListControls } from '../list-controls';
import tabsModule from './tabs';

export default angular.module('tabsDemo', [tabsModule]).controller('Demo', function () {
  return new ListControls(['Mail', 'Billing', 'Privacy', 'Devices', 'Storage'], 3);
}).name;
