import angular from 'angular';
import { ListControls } from '../list-controls';
import selectAllModule from './select-all';

export default angular.module('selectAllDemo', [selectAllModule]).controller('Demo', function () {
  return new ListControls(['Invoice', 'Receipt', 'Contract', 'Quote', 'Reminder'], 3);
}).name;
