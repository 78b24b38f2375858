import type * as angular from 'angular';
import { readNamedChoice, readSwitch } from '../shared/attributes';
import { kinError } from '../shared/errors';
import { attributeOf, isElement } from './browser/dom';
import { Registration } from './registration';
import { receiverIn } from './receivers';
import type { Service } from './service';
import type { Declaration, Direction, Layout } from './tree/declaration';

const DIRECTIONS: Direction[] = ['horizontal', 'vertical', 'grid', 'spatial', 'none'];

/** One attribute, on one element. */
interface Use {
  readonly name: string;
  readonly scope: angular.IScope;
  readonly attrs: angular.IAttributes;
  readonly registration: Registration;
  readonly declaration: Declaration;
}

/** Reads a switch when asked. One whose expression throws is off. */
function switchOf({ scope, attrs, declaration }: Use, name: string): () => boolean {
  const read = declaration.guard(() => {
    const written = attrs[name] as string | undefined;
    return written !== undefined && readSwitch(attrs, name, written, () => scope.$eval(written));
  });
  return () => attrs[name] !== undefined && !!read();
}

/** Keeps a field of the declaration as the attribute says. A bare attribute needs no watcher. */
function follow(use: Use, field: 'isRoot' | 'isTrap' | 'isDisabled'): void {
  const { name, scope, attrs, registration, declaration } = use;
  const isOn = switchOf(use, name);
  const write = (value: boolean): void => {
    if (value === declaration[field]) return;
    declaration[field] = value;
    registration.commit();
  };
  declaration[field] = isOn();
  // `attrs` is empty for an interpolation that has no value yet, but the element still has its text.
  const spelling = (attrs.$attr as Record<string, string | undefined>)[name] ?? name;
  const isBare = attrs[name] === '' && attributeOf(declaration.element, spelling) === '';
  if (!isBare) registration.host.onEnd(scope.$watch(isOn, write));
}

export function directionIn(written: string | undefined, element: HTMLElement): Direction {
  const reject = (advice: string): never => {
    throw kinError('baddirection', `has a bad direction. ${advice}`, element);
  };
  return readNamedChoice(written, DIRECTIONS, reject) ?? 'spatial';
}

export function columnsIn(written: string | undefined, element: HTMLElement): number {
  if (!written || /^\s*0*[1-9]\d*\s*$/.test(written)) return Number(written ?? 0);
  const advice = 'Use a whole number from 1 up, {{an expression}}, or none.';
  throw kinError('badcolumns', `has bad focus-columns. ${advice}`, element);
}

function coordinator(use: Use): void {
  const { attrs, declaration, registration } = use;
  const { element } = declaration;
  if (declaration.layout) return;
  declaration.attrs = attrs;
  const layout: Layout = (declaration.layout = {
    direction: 'spatial',
    columns: 0,
    wraps: switchOf(use, 'focusWrap'),
    hasTypeahead: switchOf(use, 'focusTypeahead'),
  });
  attrs.$observe('direction', (written?: string) => {
    const before = layout.direction;
    layout.direction = directionIn(written, element);
    // Without arrows, its members keep their Tab stops.
    if ((before === 'none') !== (layout.direction === 'none') && !registration.host.ended) registration.commit();
  });
  attrs.$observe('focusColumns', (written?: string) => (layout.columns = columnsIn(written, element)));
}

function screen(use: Use, field: 'isRoot' | 'isTrap'): void {
  coordinator(use);
  follow(use, field);
}

function notice({ declaration, scope, attrs, name }: Use): () => void {
  return () => declaration.apply(() => void scope.$eval(attrs[name] as string));
}

function keys({ declaration, scope, attrs }: Use): void {
  const expression = (): angular.ICompiledExpression => declaration.injector.get('$parse')(attrs.focusKeys as string);
  declaration.keys = {
    read: declaration.guard(() => {
      const listeners: unknown = expression()(scope);
      // What is falsy switches them off, as in `isOpen && { back: close }`.
      if (!listeners || (typeof listeners === 'object' && !Array.isArray(listeners)))
        return listeners as object | undefined;
      const advice = 'Give an object, such as { back: $ctrl.close }.';
      throw kinError('badvalue', `has bad focus-keys. ${advice}`, declaration.element);
    }),
    // Only an object literal in the expression can have taken a method off its object.
    receiverOf: (name, listeners) =>
      (String(attrs.focusKeys).includes('{') ? receiverIn(expression(), scope, name) : undefined) ?? listeners,
  };
}

const ATTRIBUTES: Record<string, (use: Use) => void> = {
  focusCoordinator: coordinator,
  focusTrap: (use) => screen(use, 'isTrap'),
  focusRoot: (use) => screen(use, 'isRoot'),
  focusNode: (use) => (use.declaration.isNode = true),
  focusDisabled: (use) => follow(use, 'isDisabled'),
  focusKeys: keys,
  defaultFocused: (use) => (use.declaration.isDefault = switchOf(use, use.name)),
  onFocusReceived: (use) => (use.declaration.onReceived = notice(use)),
  onFocusLost: (use) => (use.declaration.onLost = notice(use)),
};

function definitionOf(name: string, { settings }: Service): angular.IDirective {
  const register = (scope: angular.IScope, element: JQLite, attrs: angular.IAttributes): Registration | undefined => {
    // With `transclude: 'element'` there is only a comment to focus.
    if (!isElement(element[0])) return undefined;
    const registration = Registration.of(scope, element, settings);
    ATTRIBUTES[name]?.({ name, scope, attrs, registration, declaration: registration.declaration });
    registration.commit();
    return registration;
  };
  // Before the content is linked, since a directive in a dialog may take focus from its opener at once.
  if (name !== 'focusCoordinator' && name !== 'focusNode') return { restrict: 'A', link: { pre: register } };
  // AngularJS calls a controller with `new`.
  function controller(scope: angular.IScope, element: JQLite, attrs: angular.IAttributes): object | undefined {
    return register(scope, element, attrs)?.controller();
  }
  return { controller: ['$scope', '$element', '$attrs', controller] };
}

/** The directive factories, by name. */
export function focusDirectives(): Record<string, angular.Injectable<angular.IDirectiveFactory>> {
  const factories: ReturnType<typeof focusDirectives> = {};
  for (const name of Object.keys(ATTRIBUTES)) {
    factories[name] = ['kinFocus', (service: Service) => definitionOf(name, service)];
  }
  return factories;
}
