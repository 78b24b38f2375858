// Who is a member of which coordinator, and the `tabindex` that each carries because of it.
import { FOCUSABLE, NATIVE } from './elements';
import { coordinatorAt, itemFor, stopHolder, type Item } from './item';
import { MARK } from './marks';

export const CANDIDATE = `${FOCUSABLE},[${MARK}]`;

/** The `tabindex` that the author wants, who may have changed it since it was overwritten. */
function ownTabindex(item: Item, current = item._element.getAttribute('tabindex')): string | null {
  if (current !== item._tabindex) item._ownTabindex = current;
  return item._ownTabindex ?? null;
}

export function writeTabindex(item: Item, value: string | null): void {
  const element = item._element;
  const current = element.getAttribute('tabindex');
  ownTabindex(item, current);
  item._tabindex = value;
  if (value === null) element.removeAttribute('tabindex');
  else if (value !== current) element.setAttribute('tabindex', value);
}

/** Gives back the author's `tabindex`. A `focus-node` on its own still has to be focusable. */
export function restoreTabindex(item: Item): void {
  writeTabindex(item, ownTabindex(item) ?? (item._settings?._isNode && !item._element.matches(NATIVE) ? '0' : null));
}

function rove(member: Item, value: string): void {
  if (member._owner?._isTrap && !member._members) restoreTabindex(member);
  else if (!member._members || member._element.matches(FOCUSABLE)) writeTabindex(member, value);
}

/** Whether a coordinator's members share one Tab stop. A trap's do not. */
export function setRoving(coordinator: Item, isRoving: boolean): void {
  coordinator._isTrap = !isRoving;
  for (const member of coordinator._members ?? []) rove(member, '-1');
}

export function setStop(holder: Item, stop: Item | undefined): void {
  const previous = holder._stop;
  holder._stop = stop;
  if (previous?._owner && stopHolder(previous)._stop !== previous) rove(previous, '-1');
  if (stop) rove(stop, '0');
}

export function setMembers(coordinator: Item, members: readonly Item[] | undefined): void {
  const previous = coordinator._members ?? [];
  coordinator._members = members;
  members?.forEach((member, index) => {
    const isNew = member._owner !== coordinator;
    member._owner = coordinator;
    member._index = index;
    if (isNew || member._element.getAttribute('tabindex') !== member._tabindex) rove(member, '-1');
  });
  for (const member of previous) {
    if (member._owner !== coordinator || members?.[member._index as number] === member) continue;
    member._owner = undefined;
    if (coordinator._memory === member) coordinator._memory = undefined;
    restoreTabindex(member);
  }
}

/** Reads a coordinator's members from the DOM. */
export function scan(coordinator: Item): void {
  const found = coordinator._element.querySelectorAll<HTMLElement>(CANDIDATE);
  const members: Item[] = [];
  for (let index = 0; index < found.length; index++) {
    const element = found[index] as HTMLElement;
    if (coordinatorAt(element.parentElement) !== coordinator) continue;
    const item = itemFor(element);
    // The query also finds a former link, by the tabindex that was written here.
    if (item._members || item._settings?._isNode || element.matches(NATIVE) || ownTabindex(item) !== null)
      members.push(item);
  }
  setMembers(coordinator, members);
}
