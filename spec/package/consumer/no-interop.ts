// An app from before `esModuleInterop`. Compiled, never run.
import * as angular from 'angular';
import kinModule, { ParentController } from 'angular-kin';
import ariaModule from 'angular-kin/aria';
import coreModule, { ChildController } from 'angular-kin/core';
import focusModule from 'angular-kin/focus';
import { inspectText } from 'angular-kin/inspector';
import { tabsModule } from 'angular-kin/patterns';
import sectionsModule, { Choice } from 'angular-kin/sections';
import { mount } from 'angular-kin/testing';

class Book extends ChildController<Shelf> {
  show(): void {}
}
class Shelf extends ParentController<Book> {
  readonly choice: Choice<Book> = new Choice<Book>(this);
  readonly scope: angular.IScope = this.$scope;
  // @ts-expect-error a scope is not `any`
  readonly text: string = this.$scope;
}

angular.module('app', [kinModule, ariaModule, coreModule, focusModule, sectionsModule, tabsModule]);
export const texts: string[] = [inspectText(), mount('<p></p>').element.text()];
