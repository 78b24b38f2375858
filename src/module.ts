import angular from 'angular';
import { coreModule } from './core-module';
import { focusDirectives } from './focus/directives';
import { focusProvider } from './focus/service';

/** The name of the AngularJS module, for your own module's dependencies. */
export const kinModule = 'kin';

angular.module(kinModule, [coreModule]).provider('kinFocus', focusProvider).directive(focusDirectives());
