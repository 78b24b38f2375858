import type * as angular from 'angular';
import { kinError } from '../../shared/errors';
import { directiveName } from '../../shared/host/directive-name';
import { warnOfShortInject } from './inject-check';

/**
 * A directive definition as a class. Name the `controller`, and add any other field of a
 * definition. Its constructor is injected like a service's.
 */
export abstract class ParentDirective {
  /** The controller: a class, a function or a registered name. */
  abstract readonly controller: string | angular.Injectable<angular.IControllerConstructor>;
  /** An element or an attribute, by default. */
  restrict = 'EA';
  /** An isolate scope, by default. */
  scope: angular.IDirective['scope'] = {};
  /** Bindings go on the controller. Set this to an object of them, or list them in `scope`. */
  bindToController: angular.IDirective['bindToController'] = true;
  /** The controller's name in the template. */
  controllerAs = '$ctrl';
  /** Further controllers to bind. */
  require: Record<string, string> = {};

  /** What to pass to `module.directive()`. */
  static factory(this: new (...args: never[]) => ParentDirective): angular.Injectable<angular.IDirectiveFactory> {
    return ['$injector', ($injector: angular.auto.IInjectorService) => define(this, $injector)];
  }
}

/** The definition of a child: as `ParentDirective`, and it binds `parent` for the controller. */
export abstract class ChildDirective extends ParentDirective {
  /** The name of the parent's directive. */
  abstract readonly parent: string;
  /** Whether the child also works with no parent. */
  optional = false;
}

function requireParent(definition: ChildDirective, className: string): void {
  if (!definition.parent) throw kinError('nodirective', `${className} must name its parent.`);
  definition.require = { parent: `?^^${directiveName(definition.parent)}`, ...definition.require };
}

function define(Definition: new () => ParentDirective, $injector: angular.auto.IInjectorService): angular.IDirective {
  warnOfShortInject(Definition, $injector);
  const definition = $injector.instantiate(Definition);
  if (!definition.controller) throw kinError('nodirective', `${Definition.name} must name its controller.`);
  if (definition instanceof ChildDirective) requireParent(definition, Definition.name);
  // AngularJS calls link() with no `this`.
  if ('link' in definition && typeof definition.link === 'function') definition.link = definition.link.bind(definition);
  return definition;
}
