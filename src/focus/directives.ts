import type * as angular from 'angular';
import { kinError } from '../errors';
import { hostOf, setHost } from '../host/host';
import { firstOf } from '../lists';
import { applying } from './digest';
import type { Item, Settings } from './item';
import { schedule, setRoot } from './keeper';
import type { KeyMap } from './keys';
import { changeRole, coordinate, enrol } from './lifecycle';
import { restoreTabindex } from './membership';
import { nodeOf } from './node';
import { setTrap } from './traps';
import type { KeyListeners } from './types';

const DIRECTIONS = ['horizontal', 'vertical', 'grid', 'spatial'];

/** One attribute, on one element. */
interface Use {
  readonly _item: Item;
  readonly _settings: Settings;
  readonly _scope: angular.IScope;
  readonly _attrs: angular.IAttributes;
  readonly _name: string;
}

/** A switch: on when it is bare or repeats its own name, else as its expression says. */
function flag({ _scope: scope, _attrs: attrs }: Use, name: string): () => boolean {
  return () => {
    const written = (attrs[name] as string | undefined)?.trim();
    return written !== undefined && (!written || attrs.$normalize(written) === name || !!scope.$eval(written));
  };
}

function follow(use: Use, apply: (isOn: boolean) => void, afterEveryDigest?: boolean): void {
  const isOn = flag(use, use._name);
  apply(isOn());
  const unwatch = use._scope.$watch(
    () => {
      if (afterEveryDigest) schedule();
      return isOn();
    },
    (value) => {
      apply(value);
      schedule();
    },
  );
  use._settings._host.onEnd(unwatch);
}

function coordinator(use: Use): void {
  const { _item: item, _settings: settings, _attrs: attrs } = use;
  if (item._members) return;
  coordinate(item);
  settings._wraps = flag(use, 'focusWrap');
  settings._types = flag(use, 'focusTypeahead');
  attrs.$observe('direction', (value?: string) => {
    const direction = (settings._direction = value?.trim().toLowerCase() ?? '');
    if (direction && !DIRECTIONS.includes(direction)) {
      throw kinError('baddirection', `has a bad direction. Use one of: ${DIRECTIONS.join(', ')}.`, item._element);
    }
  });
  attrs.$observe('focusColumns', (value?: string) => {
    const isCount = /^\s*0*[1-9]\d*\s*$/.test(value ?? '');
    settings._columns = isCount ? Number(value) : 0;
    if (value && !isCount) {
      throw kinError(
        'badcolumns',
        'has bad focus-columns. Use a whole number from 1 up, {{an expression}}, or none.',
        item._element,
      );
    }
  });
}

/** A root or a trap looks again after each digest: any class may have brought it or its members. */
const screen = (set: (item: Item, isOn: boolean) => void) => (use: Use) => {
  coordinator(use);
  follow(
    use,
    (isOn) => {
      set(use._item, isOn);
    },
    true,
  );
};

function notice({ _settings: settings, _scope: scope, _attrs: attrs, _name: name }: Use): () => void {
  return () => {
    applying(settings._host.app, () => {
      scope.$eval(attrs[name] as string);
    });
  };
}

const ATTRIBUTES: Record<string, (use: Use) => void> = {
  focusCoordinator: coordinator,
  focusTrap: screen(setTrap),
  focusRoot: screen(setRoot),
  onFocusReceived: (use) => (use._settings._onReceived = notice(use)),
  onFocusLost: (use) => (use._settings._onLost = notice(use)),

  focusNode({ _item: item, _settings: settings, _attrs: attrs }) {
    const injector = settings._host.app.injector;
    settings._isNode = true;
    // ngAria 1.6 runs ng-click on keydown and, unlike later versions, does not prevent the default.
    settings._clicksItself =
      !!attrs.ngClick &&
      !(attrs.ngKeydown ?? attrs.ngKeypress ?? attrs.ngKeyup) &&
      !item._element.matches('a') &&
      injector.has('$aria') &&
      injector.get<{ config(name: string): boolean }>('$aria').config('bindKeydown');
    if (!item._owner && !item._members) restoreTabindex(item);
    changeRole(item);
  },

  defaultFocused(use) {
    use._settings._isDefault = flag(use, use._name);
  },

  focusDisabled(use) {
    follow(use, (isOn) => (use._settings._disabled = isOn));
  },

  focusKeys({ _settings: settings, _scope: scope, _attrs: attrs }) {
    const written = attrs.focusKeys as string;
    settings._keys = () => scope.$eval(written) as KeyListeners | undefined;
    // `{enter: $ctrl.play}` takes the method off its object; this finds the object again.
    settings._receiverOf = (handler) =>
      firstOf(written.match(/[:?|&]\s*[a-z_$][\w$.]*\.[\w$]+/gi) ?? [], (match) => {
        const path = match.slice(1);
        return scope.$eval(path) === handler && (scope.$eval(path.replace(/\.[^.]*$/, '')) as unknown);
      });
  },
};

/** The directive factories, by name. */
export function focusDirectives(): Record<string, angular.Injectable<angular.IDirectiveFactory>> {
  const factories: ReturnType<typeof focusDirectives> = {};
  Object.keys(ATTRIBUTES).forEach((name) => {
    const factory = (service: { _keyMap: KeyMap }): angular.IDirective => {
      const start = (scope: angular.IScope, element: JQLite, attrs: angular.IAttributes): object | undefined => {
        // With `transclude: 'element'` there is only a comment to focus.
        if (element[0]?.nodeType !== 1) return undefined;
        const [item, settings] = enrol(scope, element, service._keyMap);
        ATTRIBUTES[name]?.({ _item: item, _settings: settings, _scope: scope, _attrs: attrs, _name: name });
        if (!hasController) return undefined;
        const node = nodeOf(item);
        if (!hostOf(node)) setHost(node, settings._host);
        return node;
      };
      const hasController = name === 'focusCoordinator' || name === 'focusNode';
      return hasController ? { controller: ['$scope', '$element', '$attrs', start] } : { restrict: 'A', link: start };
    };
    factories[name] = ['kinFocus', factory];
  });
  return factories;
}
