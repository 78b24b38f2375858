import type * as angular from 'angular';
import { kinError } from '../errors';
import type { Need } from './find-parent';
import { directiveName } from '../host/lookup';

/**
 * A directive definition as a class. Name the `controller`, and add any other field of a
 * definition. Its constructor is injected like a service's.
 */
export abstract class ParentDirective {
  /** The controller: a class, a function or a registered name. */
  abstract readonly controller: string | angular.Injectable<angular.IControllerConstructor>;
  restrict = 'EA';
  scope: angular.IDirective['scope'] = {};
  bindToController: angular.IDirective['bindToController'] = true;
  controllerAs = '$ctrl';
  /** Further controllers to bind. */
  require: Record<string, string> = {};

  /** What to pass to `module.directive()`. */
  static factory(this: new (...args: never[]) => ParentDirective): angular.Injectable<angular.IDirectiveFactory> {
    const create = (
      Definition: new () => ParentDirective,
      $injector: angular.auto.IInjectorService,
    ): angular.IDirective => {
      const definition = $injector.instantiate(Definition);
      const extras = definition as { link?: unknown; _need?: Need };
      const isChild = definition instanceof ChildDirective;
      if (!definition.controller || (isChild && !definition.parent)) {
        throw kinError('nodirective', `${this.name} must name its controller${isChild ? ' and parent' : ''}.`);
      }
      if (isChild) {
        const parent = directiveName(definition.parent);
        definition.require = { parent: '?^^' + parent, ...definition.require };
        extras._need = { _match: parent, _optional: definition.optional };
      }
      // AngularJS calls link() with no `this`.
      if (typeof extras.link === 'function') extras.link = extras.link.bind(definition);
      return definition;
    };
    return ['$injector', ($injector: angular.auto.IInjectorService) => create(this, $injector)];
  }
}

/** The definition of a child: as `ParentDirective`, and it binds `parent` for the controller. */
export abstract class ChildDirective extends ParentDirective {
  /** The name of the parent's directive. */
  abstract readonly parent: string;
  /** Whether the child also works with no parent. */
  optional = false;
}
