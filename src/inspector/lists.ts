// Finds a place in the tree for each `childList`, which has no element of its own.
import { liveLists, type LiveList } from '../core/family/list/live-lists';
import { controllersOn } from '../core/lookup/lookup';
import { ancestorsOf } from '../shared/host/nodes';
import { labelOf, labelOfValue } from './labels';

/** One item of a `childList`. */
export interface InspectedItem {
  readonly value: unknown;
  /** The element that it was added with, or `null`. */
  readonly element: Element | null;
  /** That element's label, else a few words for the value. */
  readonly label: string;
}

/** A `childList`. */
export interface InspectedList {
  /** The controller's property that holds the list or its `add`, or `null`. */
  readonly name: string | null;
  readonly items: InspectedItem[];
}

interface Holder {
  readonly element: Element;
  readonly name: string;
}

const isElement = (node: Node | undefined): node is Element => node?.nodeType === 1;

/** For each value that a controller in `top` has, the outermost that has it. Getters are not called. */
function holdersIn(top: Element): Map<unknown, Holder> {
  const holders = new Map<unknown, Holder>();
  for (const element of [top, ...Array.from(top.querySelectorAll('*'))]) {
    controllersOn(element).forEach((controller) => {
      for (const name of Object.keys(controller)) {
        const value: unknown = Object.getOwnPropertyDescriptor(controller, name)?.value;
        if (!holders.has(value)) holders.set(value, { element, name });
      }
    });
  }
  return holders;
}

function itemsOf(list: LiveList): InspectedItem[] {
  return list.read().map((value) => {
    const node = list.nodeOf(value);
    const element = isElement(node) ? node : null;
    return { value, element, label: element ? labelOf(element) : labelOfValue(value) };
  });
}

/** The nearest element around those of the items that are in `top`. */
function elementAround(items: InspectedItem[], top: Element): Element | undefined {
  const [first, ...others] = items.map(({ element }) => element).filter((element) => top.contains(element));
  if (!first) return undefined;
  const around = ancestorsOf(first).find((above) => others.every((other) => above !== other && above.contains(other)));
  return isElement(around) && top.contains(around) ? around : top;
}

function holdsApp(top: Element, { app: { injector } }: LiveList): boolean {
  if (top === top.ownerDocument.documentElement) return true;
  return injector.has('$rootElement') && top.contains(injector.get<JQLite>('$rootElement')[0] ?? null);
}

/** The lists of the elements on and inside `top`. A list stands at the controller that has it, else around its items. */
export function listsIn(top: Element): Map<Element, InspectedList[]> {
  const found = new Map<Element, InspectedList[]>();
  if (!liveLists().size) return found;
  const holders = holdersIn(top);
  liveLists().forEach((handle, list) => {
    const items = itemsOf(list);
    const holder = holders.get(handle) ?? holders.get(handle.add);
    const element = holder?.element ?? elementAround(items, top) ?? (holdsApp(top, list) ? top : undefined);
    if (element) found.set(element, [...(found.get(element) ?? []), { name: holder?.name ?? null, items }]);
  });
  return found;
}
