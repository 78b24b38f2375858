import angular from 'angular';
import { coreModule } from './core/module';
import { focusModule } from './focus/module';

/** The name of the AngularJS module, for your own module's dependencies. */
const kinModule = 'kin';

angular.module(kinModule, [coreModule, focusModule]);

export default kinModule;

export * from './core/api';
export * from './focus/api';
export * from './sections/api';
