import angular from 'angular';
import * as core from 'angular-kin/core';
import * as kin from 'angular-kin';
import * as patterns from 'angular-kin/patterns';
import * as kit from 'angular-kin/testing';
import * as inspector from 'angular-kin/inspector';
import * as sections from 'angular-kin/sections';
import * as focus from 'angular-kin/focus';
import * as aria from 'angular-kin/aria';
import 'angular-kin/patterns.css';
import required from './requires-all.js';

[core, kin, patterns, kit, inspector, sections, focus, aria].forEach((imported, index) => {
  for (const name of Object.keys(imported)) {
    if (imported[name] !== required[index][name]) throw new Error(`There are two of ${name}.`);
  }
});

if (sections.Choice !== kin.Choice) throw new Error('There are two of Choice.');

class List extends kin.ParentController {}
class Item extends core.ChildController {
  $onInit() {
    this.$element.text(this.parent instanceof List ? 'joined' : 'alone');
  }
}

angular
  .module('app', [core.default, focus.default, aria.default, patterns.tabsModule])
  .component('myList', { controller: List })
  .component('myItem', { controller: Item });
angular.bootstrap(document.body, ['app'], { strictDi: true });
document.title = inspector.inspectText();
