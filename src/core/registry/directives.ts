import type * as angular from 'angular';
import { kinError } from '../../shared/errors';
import { seen } from '../family/facade';
import { memberOf, type Member } from '../family/member';
import { parentSources } from '../family/parent-finder';
import { Host, hostOf } from '../../shared/host/host';
import { controllersOn } from '../lookup/lookup';
import type { Named, Names } from './names';
import { pickController } from './pick-controller';

type Attributes = angular.IAttributes & Partial<Record<'kinName' | 'kinParent' | 'kinRef' | 'kinController', string>>;

/** Only what the author wrote counts as empty: an interpolated name may simply not be known yet. */
function requireName(written: string | undefined, node: Node): void {
  if (!written?.trim()) throw kinError('emptyname', 'has an empty name. Give one, or remove the attribute.', node);
}

/** A host that also ends with `controller`, whose own scope may be destroyed alone. */
function hostFor(controller: object, scope: angular.IScope, element: JQLite): Host {
  return hostOf(controller) ?? new Host(scope, element);
}

function membersOn(node: Node): Member[] {
  return Array.from(controllersOn(node).values(), memberOf).filter((member) => !!member);
}

export const nameDirective = (names: Names): angular.IDirective => ({
  restrict: 'A',
  compile: (_, { kinName: written }: Attributes) => ({
    // Before the content links, so that children inside find this holder and not an older one.
    pre(scope, element, attrs: Attributes) {
      const node = element[0] as Node;
      requireName(written, node);
      const controller = pickController(node, attrs.kinController);
      const host = hostFor(controller, scope, element);
      let held: string | undefined;
      const hold = (name?: string): void => {
        const previous = held;
        if (name === previous || (name && host.ended)) return;
        held = name;
        host.app.attempt([
          () => {
            if (previous) names.remove(previous, controller);
          },
          () => {
            if (name) names.add(name, controller);
          },
        ]);
      };
      host.onEnd(() => {
        hold();
      });
      attrs.$observe('kinName', hold);
      hold(attrs.kinName);
    },
  }),
});

export const parentDirective = (names: Names, $interpolate: angular.IInterpolateService): angular.IDirective => ({
  restrict: 'A',
  // A controller, because only controllers run before the child's $onInit.
  controller: [
    '$scope',
    '$element',
    '$attrs',
    function (scope: angular.IScope, element: JQLite, attrs: Attributes): void {
      const node = element[0] as Node;
      const host = new Host(scope, element);
      const written = attrs.kinParent ?? '';
      let name = $interpolate(written)(scope);

      // Later, since the holder that is leaving may be taking this child with it.
      const rejoin = (): void => {
        for (const member of membersOn(node)) host.app.later(() => member.resolve());
      };
      const onNamed = (named: Named): void => {
        if (named.name === name) rejoin();
      };
      parentSources.set(node, () => names.holderOf(name));
      host.onEnd(names.added.on(onNamed));
      host.onEnd(names.removed.on(onNamed));
      attrs.$observe('kinParent', (value?: string) => {
        if (value === name) return;
        name = value ?? '';
        rejoin();
      });
      host.app.later(() => {
        requireName(written, node);
        if (!host.ended && !membersOn(node).length) {
          throw kinError('notchild', 'needs a controller that extends ChildController or calls asChild().', node);
        }
      });
    },
  ],
});

export const refDirective = ($parse: angular.IParseService): angular.IDirective => ({
  restrict: 'A',
  link: {
    pre(scope, element, attrs: Attributes) {
      const node = element[0] as Node;
      const target = $parse(attrs.kinRef ?? '');
      if (!(target as Partial<typeof target>).assign) {
        throw kinError('badref', 'needs an assignable kin-ref, such as "$ctrl.chart".', node);
      }
      const controller = pickController(node, attrs.kinController);
      const view = seen(controller);
      const host = hostFor(controller, scope, element);
      target.assign(scope, view);
      host.onEnd(() => {
        // A replacement may have linked before this one went.
        if (target(scope) !== view) return;
        target.assign(scope, null);
        host.app.root.$evalAsync();
      });
    },
  },
});
