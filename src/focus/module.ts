import angular from 'angular';
import { FOCUS_FOR_WIDGETS } from '../shared/focus-contract';
import { startApp } from '../shared/host/app';
import { FOCUS_FOR_RULES } from '../shared/rules-contract';
import { focusDirectives } from './directives';
import { focusForRules } from './rules';
import { focusProvider } from './service';
import { focusForWidgets } from './widgets';

/** The name of the AngularJS module that has focus alone, for your own module's dependencies. */
export const focusModule = 'kin.focus';

angular
  .module(focusModule, [])
  .run(['$injector', startApp])
  .provider('kinFocus', focusProvider)
  .factory(FOCUS_FOR_WIDGETS, ['kinFocus', focusForWidgets])
  .factory(FOCUS_FOR_RULES, ['kinFocus', '$rootScope', focusForRules])
  .directive(focusDirectives());
