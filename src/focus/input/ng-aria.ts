// ngAria runs an element's `ng-click` for Enter and Space, on the element or on anything inside it, and makes no click.
// So a directive beside the `ng-click` hears nothing, and a space that is typed in a field runs its wrapper's handler.
// To stop the event would take it from the page's other listeners too, so we put a switch before ngAria's alone.
import angular from 'angular';
import { handlerOf } from '../../shared/event-attributes';
import { bindingsOn, type Listener } from '../../shared/listeners';

/** The listener has no name, but these words are in it in every version, minified or not. */
const WORDS = ['.which', '13', '32', '$apply', '$event'];

export class NgAria {
  isMuted = false;
  private readonly switched = new WeakSet<Element>();

  /** Whether ngAria listens on an element that `addSwitch` has seen. */
  listensOn(element: Element): boolean {
    return this.switched.has(element);
  }

  /** From now on, ngAria does nothing at this element while `isMuted`. */
  addSwitch(element: Element): void {
    if (this.listensOn(element) || handlerOf(element, 'click') === undefined) return;
    const type = angular.version.minor > 5 ? 'keydown' : 'keypress';
    const isArias = (listener: Listener): boolean => WORDS.every((word) => String(listener).includes(word));
    const listener = bindingsOn(element, type).find(({ handler }) => isArias(handler))?.handler;
    if (!listener) return;
    this.switched.add(element);
    // In an array, since jqLite would take a form for a list of its fields.
    const wrapped = angular.element([element]);
    wrapped.off(type, listener).on(type, (event) => this.isMuted || listener(event));
  }
}
