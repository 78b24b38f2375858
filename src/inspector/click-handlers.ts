// Which elements do something when they are clicked, by their attributes and by what jqLite and jQuery have recorded.
import angular from 'angular';
import { matches, parentOf } from '../focus/browser/dom';
import { actsOn, handlerOf } from '../shared/event-attributes';
import { bindingsOn, type Binding } from '../shared/listeners';

type ClickType = 'click' | 'dblclick';
type Library = (target: EventTarget) => { find(selector: string): ArrayLike<Element> };

/** A listener that is delegated: the elements that its selector picks. */
type Delegation = ReadonlySet<Element>;

const STOPS = /^(preventDefault|stop(Immediate)?Propagation)$/;

/** Whether a listener does more than stop the event. AngularJS puts one that does not on each `<a>` without an `href`. */
function hasJob({ handler }: Binding): boolean {
  const source = String(handler).replace(/\/\/.*/g, '');
  const body = source.slice(source.search(/\{|=>/) + 1);
  const calls = (body.match(/[\w$]+(?=\s*\()/g) ?? []).filter((name) => name !== 'if');
  if (!calls.some((name) => STOPS.test(name))) return !/^\s*return\s*(false|!1);?\s*\}$/.test(body);
  const writes = /[^=!<>]=[^=>]|\+\+|--|attr\([^)]*,/.test(body);
  return writes || calls.some((name) => name !== 'attr' && !STOPS.test(name));
}

/** It remembers what it has read, so make one for each look at the page. */
export class ClickHandlers {
  /** A jQuery that was loaded after AngularJS has a record of its own. */
  private readonly libraries: Library[];
  private readonly delegations = {
    click: new Map<Element, Delegation[]>(),
    dblclick: new Map<Element, Delegation[]>(),
  };

  constructor(private readonly document: Document) {
    const { jQuery } = (document.defaultView ?? {}) as { jQuery?: Library & { _data?: unknown } };
    const own = angular.element as unknown as Library;
    this.libraries = jQuery?._data && jQuery !== own ? [own, jQuery] : [own];
  }

  actOn(element: Element, type: ClickType): boolean {
    if (actsOn(element, type)) return true;
    // Listeners for the whole page close menus, or route links.
    if (matches(element, 'html,body')) return false;
    const count = this.libraries.reduce(
      (sum, library) => sum + bindingsOn(element, type, library).filter((one) => !one.selector && hasJob(one)).length,
      0,
    );
    // One of them is that of an `ng-click` which only stops the event.
    if (count > Number(handlerOf(element, type) !== undefined)) return true;
    return this.delegationsAbove(element, type).some((picked) => picked.has(element));
  }

  private delegationsAbove(element: Element, type: ClickType): Delegation[] {
    const parent = parentOf(element);
    if (!parent) return this.delegationsOn(this.document, type);
    const known = this.delegations[type];
    const found = known.get(parent) ?? this.delegationsAbove(parent, type).concat(this.delegationsOn(parent, type));
    known.set(parent, found);
    return found;
  }

  private delegationsOn(target: EventTarget, type: ClickType): Delegation[] {
    const found: Delegation[] = [];
    for (const library of this.libraries) {
      for (const binding of bindingsOn(target, type, library)) {
        if (binding.selector && hasJob(binding))
          found.push(new Set(Array.from(library(target).find(binding.selector))));
      }
    }
    return found;
  }
}
