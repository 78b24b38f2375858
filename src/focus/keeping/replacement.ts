// Which new member takes the place of one that has gone.
import { safe } from '../../shared/forms';
import { handlerOf } from '../../shared/event-attributes';
import { replacement } from '../../shared/lists';
import { pathOf } from '../browser/dom';

/** Equal for two controls that one template has made, such as the Edit buttons of two rows. */
function makeOf(path: readonly HTMLElement[]): string {
  const handler = path[0] && handlerOf(path[0], 'click');
  return [handler, ...path.map((element) => safe(element).localName)].join(' ');
}

/**
 * When a list reloads, the third row's Edit stands in for the third row's Edit. When one view replaces another, its
 * third control may be anything, even Delete, so focus goes to its first. `path` is the gone member's, as it was.
 */
export function findReplacement(
  before: readonly HTMLElement[],
  index: number,
  now: readonly HTMLElement[],
  path: readonly HTMLElement[],
): HTMLElement | undefined {
  const inPlace = replacement(before, index, now);
  if (!inPlace) return undefined;
  const old = new Set(before);
  const make = makeOf(path.slice(path.indexOf(before[index] as HTMLElement)));
  let found = inPlace;
  for (let place = now.indexOf(inPlace), other; (other = now[place]) && !old.has(other); place--) {
    found = other;
    if (makeOf(pathOf(other)) === make) break;
  }
  return found;
}
