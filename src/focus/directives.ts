import type * as angular from 'angular';
import { kinError } from '../errors';
import { isElement } from './browser/dom';
import { Registration } from './registration';
import { receiverIn } from './receivers';
import type { Service } from './service';
import type { Declaration, Direction, Layout } from './tree/declaration';

const DIRECTIONS: Direction[] = ['horizontal', 'vertical', 'grid', 'spatial'];

/** One attribute, on one element. */
interface Use {
  readonly name: string;
  readonly scope: angular.IScope;
  readonly attrs: angular.IAttributes;
  readonly registration: Registration;
  readonly declaration: Declaration;
}

/** A switch: on when it is bare or repeats its own name, else as its expression says. */
function flag({ scope, attrs }: Use, name: string): () => boolean {
  return () => {
    const written = (attrs[name] as string | undefined)?.trim();
    return written !== undefined && (!written || attrs.$normalize(written) === name || !!scope.$eval(written));
  };
}

/** Keeps a field of the declaration as the attribute says. `whileOn` runs in each digest. */
function follow(use: Use, field: 'isRoot' | 'isTrap' | 'isDisabled', whileOn?: () => void): void {
  const { scope, registration, declaration } = use;
  const isOn = flag(use, use.name);
  const read = (): boolean => {
    if (declaration[field]) whileOn?.();
    return isOn();
  };
  const write = (value: boolean): void => {
    if (value === declaration[field]) return;
    declaration[field] = value;
    registration.commit();
  };
  declaration[field] = isOn();
  registration.host.onEnd(scope.$watch(read, write));
}

function directionIn(written: string | undefined, element: HTMLElement): Direction {
  const text = written?.trim().toLowerCase();
  const direction = text ? DIRECTIONS.find((other) => other === text) : 'spatial';
  if (direction) return direction;
  throw kinError('baddirection', `has a bad direction. Use one of: ${DIRECTIONS.join(', ')}.`, element);
}

function columnsIn(written: string | undefined, element: HTMLElement): number {
  if (!written || /^\s*0*[1-9]\d*\s*$/.test(written)) return Number(written ?? 0);
  const advice = 'Use a whole number from 1 up, {{an expression}}, or none.';
  throw kinError('badcolumns', `has bad focus-columns. ${advice}`, element);
}

function coordinator(use: Use): void {
  const { attrs, declaration } = use;
  const { element } = declaration;
  if (declaration.layout) return;
  const layout: Layout = (declaration.layout = {
    direction: 'spatial',
    columns: 0,
    wraps: flag(use, 'focusWrap'),
    hasTypeahead: flag(use, 'focusTypeahead'),
  });
  attrs.$observe('direction', (written?: string) => (layout.direction = directionIn(written, element)));
  attrs.$observe('focusColumns', (written?: string) => (layout.columns = columnsIn(written, element)));
}

/** A root or a trap looks again after each digest: any class may have brought it or its members. */
function screen(use: Use, field: 'isRoot' | 'isTrap'): void {
  coordinator(use);
  follow(use, field, () => use.registration.page.batch.request());
}

function notice({ declaration, scope, attrs, name }: Use): () => void {
  return () => declaration.apply(() => void scope.$eval(attrs[name] as string));
}

function keys({ declaration, scope, attrs }: Use): void {
  const expression = (): angular.ICompiledExpression => declaration.injector.get('$parse')(attrs.focusKeys as string);
  declaration.keys = {
    read: () => expression()(scope) as object | undefined,
    receiverOf: (name, listeners) => receiverIn(expression(), scope, name) ?? listeners,
  };
}

const ATTRIBUTES: Record<string, (use: Use) => void> = {
  focusCoordinator: coordinator,
  focusTrap: (use) => screen(use, 'isTrap'),
  focusRoot: (use) => screen(use, 'isRoot'),
  focusNode: (use) => (use.declaration.isNode = true),
  focusDisabled: (use) => follow(use, 'isDisabled'),
  focusKeys: keys,
  defaultFocused: (use) => (use.declaration.isDefault = flag(use, use.name)),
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
  if (name !== 'focusCoordinator' && name !== 'focusNode') return { restrict: 'A', link: register };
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
