import angular from 'angular';
import { FOCUS_FOR_WIDGETS } from '../shared/focus-contract';
import { startApp } from '../shared/host/app';
import { focusDirectives } from './directives';
import { focusProvider } from './service';
import { focusForWidgets } from './widgets';

/** The name of the AngularJS module that has focus alone, for your own module's dependencies. */
export const focusModule = 'kin.focus';

angular
  .module(focusModule, [])
  .run(['$injector', startApp])
  .provider('kinFocus', focusProvider)
  .factory(FOCUS_FOR_WIDGETS, ['kinFocus', focusForWidgets])
  .directive(focusDirectives());
