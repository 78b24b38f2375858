// The README's example and an Angular component in one app.
import 'zone.js';
import '@angular/compiler';
import { Component, NgModule } from '@angular/core';
import { BrowserModule } from '@angular/platform-browser';
import { platformBrowserDynamic } from '@angular/platform-browser-dynamic';
import { downgradeComponent, setAngularJSGlobal, UpgradeModule } from '@angular/upgrade/static';
import angular from 'angular';
import './readme.ts';

const component = Component({ selector: 'from-angular', template: 'Drawn by Angular' })(class {});
const Hybrid = NgModule({ imports: [BrowserModule, UpgradeModule] })(
  class {
    ngDoBootstrap() {}
  },
);

window.digests = 0;
angular
  .module('hybrid', ['app'])
  .directive('fromAngular', downgradeComponent({ component }))
  .run(['$rootScope', ($rootScope) => $rootScope.$watch(() => void window.digests++)]);

setAngularJSGlobal(angular);
platformBrowserDynamic()
  .bootstrapModule(Hybrid)
  .then(({ injector }) => injector.get(UpgradeModule).bootstrap(document.body, ['hybrid'], { strictDi: true }));
