// Which control stands for which, when the one that had focus has gone. Each takes the gone control's path, as it was.
import { handlerOf } from '../../shared/event-attributes';
import { safe } from '../../shared/forms';
import { replacement } from '../../shared/lists';
import { closest, contains, documentOf, pathOf } from '../browser/dom';
import { takesText } from '../browser/fields';
import { isRendered } from '../browser/sight';

/** Equal for two controls that one template has made, such as the Edit buttons of two rows. */
function makeOf(path: readonly HTMLElement[]): string {
  const handler = path[0] && handlerOf(path[0], 'click');
  return [handler, ...path.map((element) => safe(element).localName)].join(' ');
}

/**
 * The new members that stand where one has gone, best first. When a list reloads, the third row's Edit stands in for the
 * third row's Edit. When one view replaces another, its third control may be anything, even Delete, so its first is best.
 */
export function replacementsOf(
  before: readonly HTMLElement[],
  index: number,
  now: readonly HTMLElement[],
  path: readonly HTMLElement[],
): HTMLElement[] {
  const inPlace = replacement(before, index, now);
  if (!inPlace) return [];
  const old = new Set(before);
  const isNew = (place: number): boolean => !!now[place] && !old.has(now[place]);
  const make = makeOf(path.slice(path.indexOf(before[index] as HTMLElement)));
  let start = now.indexOf(inPlace);
  while (makeOf(pathOf(now[start] ?? null)) !== make && isNew(start - 1)) start--;
  let end = start;
  while (isNew(end)) end++;
  return now.slice(start, end);
}

/** The expression of an element's `ng-repeat`, or of a directive like it. Such an element is the row of one record. */
function repeatOf(element: HTMLElement): string | undefined {
  const attributes = Array.from(safe(element).attributes);
  const repeat = attributes.find(({ name }) => /repeat|paginate/.test(name) && !name.includes('focus'));
  return repeat && `${repeat.name} ${repeat.value}`;
}

function isInListOf(row: HTMLElement, element: HTMLElement): boolean {
  return pathOf(element).some((other) => repeatOf(other) === repeatOf(row));
}

/** What tells a row from the others: its words, but for those of a control that may be swapped. */
function wordsIn(row: HTMLElement, control?: HTMLElement): string {
  return safe(row)
    .textContent.replace(control ? safe(control).textContent : '', '')
    .replace(/\s/g, '');
}

/**
 * Whether Enter on `heir` might act on a record that the user does not mean. `isReplacement` tells that it is new, and
 * stands in the gone control's place. `wasUsed` tells that the user has just pressed that control, and so may press again.
 */
export function mayBeForAnotherRecord(
  path: readonly HTMLElement[],
  heir: HTMLElement,
  isReplacement: boolean,
  wasUsed: boolean,
): boolean {
  const gone = path[0] as HTMLElement;
  const row = path.find(repeatOf);
  if (!row || takesText(heir) || (takesText(gone) && !isReplacement)) return false;
  const wasRemoved = !contains(documentOf(gone).body, gone);
  if (contains(row, heir)) {
    // Under `track by $index`, and in a virtual list, a row is handed from one record to the next.
    const isReused = path.some((other) => /by\s+\$index|virtual/.test(repeatOf(other) ?? ''));
    return !takesText(gone) && (isReplacement ? isReused : wasUsed && (isReused || wasRemoved));
  }
  if (!isReplacement) return wasUsed && (wasRemoved || isInListOf(row, heir));
  // A tile is its own row, and shows the user which record it is.
  if (gone === row || !isInListOf(row, heir)) return false;
  const other = closest(heir, repeatOf) as HTMLElement;
  return heir === other ? wordsIn(row) !== wordsIn(other) : wordsIn(row, gone) !== wordsIn(other, heir);
}

/** Whether a control has gone with all of its list or its view, so that `heir` is from another part of the page. */
export function isFromElsewhere(path: readonly HTMLElement[], heir: HTMLElement): boolean {
  const [gone, parent] = path as [HTMLElement, HTMLElement];
  const row = path.find(repeatOf);
  return !isRendered(gone) && !(row ? isInListOf(row, heir) : contains(parent, heir));
}
