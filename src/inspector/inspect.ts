import type * as angular from 'angular';
import { directiveName } from '../shared/host/directive-name';
import { familyOf } from '../core/family/family';
import { memberOf } from '../core/family/member';
import { hostOf } from '../shared/host/host';
import { controllersOn } from '../core/lookup/lookup';
import { FOCUSED_CLASS, MARK } from '../focus/marks';
import type { MessageState } from '../shared/messages/subscriptions';
import type { CoordinatorState } from '../core/registry/coordinator';
import { labelOf } from './labels';
import { listsIn, type InspectedList } from './lists';
import { elementOf } from './root';

/** What an element does in the tree. */
export type Role = 'parent' | 'child' | 'coordinator' | 'focus-coordinator' | 'focus-node';

/** A route, and who would answer it now. */
export interface InspectedRoute {
  readonly name: string;
  /** The responder's owner, else the function's name; `null` with no responder. */
  readonly responder: string | null;
  /** The element of that owner, if it is a controller. */
  readonly responderElement: Element | null;
}

/** One element that takes part in the tree, or has focus. */
export interface Inspected {
  readonly element: Element;
  /** Its tag, with its id and the directives that the tag does not already name. */
  readonly label: string;
  readonly roles: Role[];
  /** Its `kin-name`, or `null`. */
  readonly name: string | null;
  /** Its controllers, by directive name. */
  readonly controllers: Record<string, object>;
  readonly routes: InspectedRoute[];
  /** The lists that its controllers have. A list that no controller has stands at the element around its items. */
  readonly lists: InspectedList[];
  readonly focused: boolean;
  /** A child stands under its parent, wherever its element is; anything else, under what contains it. */
  readonly children: Inspected[];
}

const ROLES: Record<string, Role | undefined> = {
  kinCoordinator: 'coordinator',
  focusCoordinator: 'focus-coordinator',
  focusNode: 'focus-node',
};

function attributeOf(element: Element, name: string): string | null {
  return Array.from(element.attributes).find((attribute) => directiveName(attribute.name) === name)?.value ?? null;
}

function describeRoute({ route, subscriptions }: MessageState): InspectedRoute {
  const newest = [...subscriptions].pop();
  const node = hostOf(newest?.owner)?.node;
  const element = node?.nodeType === 1 ? (node as Element) : null;
  const scopeId = (newest?.owner as Partial<angular.IScope> | undefined)?.$id;
  const byName = (): string =>
    scopeId ? `scope ${scopeId}` : `${(newest?.handler as () => void).name || 'anonymous'}()`;
  return {
    name: route ?? '',
    responder: newest ? (element ? labelOf(element) : byName()) : null,
    responderElement: element,
  };
}

/** Own data properties only: a getter might do anything. */
function valuesOf(holder: unknown): unknown[] {
  if (!holder || typeof holder !== 'object') return [];
  return Object.keys(holder).map((key): unknown => Object.getOwnPropertyDescriptor(holder, key)?.value);
}

function routesOf(controllers: object[]): InspectedRoute[] {
  const states = new Set<MessageState>();
  for (const controller of controllers) {
    const shared = [...((controller as Partial<CoordinatorState>).$kinShared?.values() ?? [])];
    const holders = [controller, (controller as { facade?: unknown }).facade, ...shared];
    for (const value of shared.concat(...holders.map(valuesOf))) {
      const state = (value as { $kinMessage?: MessageState } | null | undefined)?.$kinMessage;
      if (state?.route !== undefined) states.add(state);
    }
  }
  return [...states].map(describeRoute);
}

function describe(element: Element, lists: InspectedList[] = []): Inspected | undefined {
  const controllers: Record<string, object> = {};
  const roles = new Set<Role | undefined>();
  controllersOn(element).forEach((controller, name) => {
    const host = hostOf(controller);
    controllers[name] = controller;
    if (host?.ended) return;
    roles
      .add(ROLES[name])
      .add(familyOf(controller) && 'parent')
      .add(memberOf(controller) && 'child');
  });
  if (element.hasAttribute(MARK)) roles.add('focus-coordinator');
  roles.delete(undefined);
  const name = attributeOf(element, 'kinName');
  const routes = routesOf(valuesOf(controllers) as object[]);
  const focused = element === element.ownerDocument.activeElement && element.classList.contains(FOCUSED_CLASS);
  if (!roles.size && !name && !routes.length && !lists.length && !focused) return undefined;
  return {
    element,
    label: labelOf(element),
    roles: [...roles] as Role[],
    name,
    controllers,
    routes,
    lists,
    focused,
    children: [],
  };
}

/** The live tree on and inside `root`, as data. The default is the whole page. */
export function inspect(root: Element | JQLite = document.documentElement): Inspected[] {
  const top = elementOf(root);
  const lists = listsIn(top);
  const found: [node: Inspected, container: Inspected | undefined][] = [];
  const byController = new Map<unknown, Inspected>();
  const visit = (element: Element, container?: Inspected): void => {
    const node = describe(element, lists.get(element));
    if (node) found.push([node, container]);
    for (const controller of valuesOf(node?.controllers)) byController.set(controller, node as Inspected);
    for (const child of Array.from(element.children)) visit(child, node ?? container);
  };
  visit(top);

  const above = new Map(found);
  const isWithin = (node: Inspected | undefined, ancestor: Inspected): boolean =>
    !!node && (node === ancestor || isWithin(above.get(node), ancestor));
  for (const [node] of found) {
    const parent = valuesOf(node.controllers)
      .map((controller) => byController.get(memberOf(controller)?.family?.controller))
      .find(Boolean);
    // A named parent may stand inside its own child, which a tree cannot show.
    if (parent && !isWithin(parent, node)) above.set(node, parent);
  }
  const tops: Inspected[] = [];
  above.forEach((parent, node) => (parent?.children ?? tops).push(node));
  return tops;
}
