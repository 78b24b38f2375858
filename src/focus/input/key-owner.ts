// An included element may have the app's own key listeners, such as an `on-enter` directive. If one of them acts on Enter
// and we click as well, the job is done twice. Nothing tells which keys a listener acts on, so only one side gets the key.
import angular from 'angular';
import { handlerOf } from '../../shared/event-attributes';
import { bindingsOn, type Binding } from '../../shared/listeners';
import { documentOf, matches, pathOf } from '../browser/dom';
import { isNative } from '../browser/focusable';
import type { NgAria } from './ng-aria';

const TYPES = ['keydown', 'keypress', 'keyup'];

/** Not counting ngAria, nor a handler such as `ng-keyup="touch()"`, which is not told the key and has another job. */
function hasKeyListener(element: HTMLElement, ngAria: NgAria): boolean {
  let count = -Number(ngAria.listensOn(element));
  for (const type of TYPES) {
    const written = handlerOf(element, type);
    if (written !== undefined && !written.includes('$event') && written !== handlerOf(element, 'click')) count--;
    count += bindingsOn(element, type).filter(({ selector }) => !selector).length;
  }
  return count > 0;
}

function hasDelegatedListener(element: HTMLElement): boolean {
  // Only jQuery records selectors, and only jQuery can read all of them.
  const wrapped = angular.element([element]) as JQLite & { is(selector: string): boolean };
  const picksIt = ({ selector }: Binding): boolean => !!selector && wrapped.is(selector);
  const around = [documentOf(element), ...pathOf(element)];
  return around.some((at) => TYPES.some((type) => bindingsOn(at, type).some(picksIt)));
}

/**
 * Who alone gets Enter and Space at an included element, if the two cannot share them.
 *
 * An element that takes focus without us may work by keyboard already, through a listener on it or on its list, so the
 * keys stay the app's. Listeners on `body` are the page's shortcuts, and do not count. Any other element has never had a
 * key pressed on it, or has had ngAria run its `ng-click`, so the keys are ours.
 */
export function keyOwnerOf(element: HTMLElement, hasTabindex: boolean, ngAria: NgAria): 'app' | 'us' | undefined {
  const mayWorkAlready = isNative(element) || (hasTabindex && !ngAria.listensOn(element));
  const listens = (at: HTMLElement): boolean => !matches(at, 'body,html') && hasKeyListener(at, ngAria);
  if (mayWorkAlready && pathOf(element).some(listens)) return 'app';
  return listens(element) || hasDelegatedListener(element) ? 'us' : undefined;
}
