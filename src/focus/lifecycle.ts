// An element's entry into the focus tree and its exit. The page's listeners last while any is in.
import type * as angular from 'angular';
import { Host } from '../host/host';
import { onKeyDown } from './dispatch';
import { coordinatorAt, itemFor, type Item, type Settings } from './item';
import { letGo, onBlur, onFocus, schedule, setRoot, shrink } from './keeper';
import type { KeyMap } from './keys';
import { MARK } from './marks';
import { restoreTabindex, setMembers } from './membership';
import { coordinators, invalidate, observeStructure, startObserving } from './observers';
import { setTrap } from './traps';

let living = 0;

function listen(method: 'addEventListener' | 'removeEventListener'): void {
  const page = window.document;
  page[method]('focus', onFocus, true);
  page[method]('blur', onBlur, true);
  page[method]('mousedown', letGo, true);
  page[method]('keydown', onKeyDown as EventListener);
}

/** The element has gained or lost a role, which the coordinator above it has to hear. */
export function changeRole(item: Item): void {
  invalidate(coordinatorAt(item._element.parentElement));
}

function retire(item: Item): void {
  const element = item._element;
  if (coordinators.delete(item)) {
    element.removeEventListener('keydown', onKeyDown);
    element.removeAttribute(MARK);
    setMembers(item, undefined);
  }
  setTrap(item, false);
  setRoot(item, false);
  for (const stream of [item._received, item._lost, item._beforeMove]) stream?.clear();
  item._settings = item._node = item._listeners = item._memory = item._stop = item._column = undefined;
  if (!item._owner) restoreTabindex(item);
  changeRole(item);
  shrink();
  if (!--living) listen('removeEventListener');
}

/** The settings of an element, which all of its focus attributes share. */
export function enrol(scope: angular.IScope, $element: JQLite, keyMap: KeyMap): [Item, Settings] {
  const item = itemFor($element[0] as HTMLElement);
  if (!item._settings) {
    const host = new Host(scope, $element);
    item._settings = { _host: host, _keyMap: keyMap };
    host.onEnd(() => {
      retire(item);
    });
    if (!living++) listen('addEventListener');
    startObserving(schedule);
    schedule();
  }
  return [item, item._settings];
}

export function coordinate(item: Item): void {
  item._members = [];
  item._element.setAttribute(MARK, '');
  item._element.addEventListener('keydown', onKeyDown);
  coordinators.add(item);
  observeStructure(item);
  invalidate(item);
  changeRole(item);
}
