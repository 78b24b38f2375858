import { safe } from '../../shared/forms';
import { sameItems } from '../../shared/lists';
import { childrenOf, closest, isElement, parentOf } from '../browser/dom';
import { createObserver } from '../../shared/zone';
import { Scan, type Roles } from './scan';

const EVERYTHING = { childList: true, subtree: true, attributes: true };

/** The attributes that can make an element a member, or stop it being one. */
const MEMBERSHIP = /^(href|xlink:href|tabindex|contenteditable|role|type|controls|popover|slot|focusgroup|.*click)$/;

/** Beyond this many changed subtrees, one scan of everything is less work. */
const MAX_EDITS = 16;

export interface ListOwner extends Roles {
  isAsWritten(element: HTMLElement): boolean;
  /** Whether a change to any attribute of an element may change what a selector includes there. */
  mayChangeInclusion(element: HTMLElement): boolean;
  /** The list has to be read again. */
  onStale(): void;
  /** `scan` found members, new ones or not, and those in `dropped` are members no more. */
  onScan(scan: Scan, dropped: HTMLElement[], before: readonly HTMLElement[], now: readonly HTMLElement[]): void;
  onTags(tags: Set<string>): void;
  /** An attribute has changed on the coordinator, or inside it and in no nested one. */
  onAttribute(element: HTMLElement, name: string): void;
}

/** A coordinator's members: right whenever they are read, at the cost of what has changed since. */
export class MemberList {
  /** Replaced, never changed, so that whoever holds it knows how things were. */
  private list: readonly HTMLElement[] = [];
  private listed = new Set<HTMLElement>();
  /** The subtrees that have changed. */
  private edits: Set<HTMLElement> | 'all' = 'all';
  private isPlain = true;
  /** See `Scan.wrappers`. */
  private wrappers: HTMLElement[] = [];
  private readonly observer = createObserver((records) => this.note(records));

  constructor(
    private readonly element: HTMLElement,
    private readonly owner: ListOwner,
  ) {}

  read(): readonly HTMLElement[] {
    this.note(this.observer.takeRecords());
    const { edits } = this;
    if (edits !== 'all' && !edits.size) return this.list;
    this.edits = new Set();
    if (edits === 'all' || !this.patch(edits)) this.rescan();
    return this.list;
  }

  /** Something has changed on or inside `element`; without one, anywhere. */
  touch(element?: HTMLElement): void {
    if (this.edits === 'all') return;
    if (element && this.isPlain && this.edits.size < MAX_EDITS) this.edits.add(element);
    else this.edits = 'all';
    this.owner.onStale();
  }

  /** Stops observing, and gives up the members. */
  close(): readonly HTMLElement[] {
    const { list } = this;
    this.observer.disconnect();
    this.list = [];
    this.edits = new Set();
    this.listed.clear();
    return list;
  }

  private note(records: MutationRecord[]): void {
    for (const record of records) {
      if (record.attributeName) this.noteAttribute(record.target as HTMLElement, record.attributeName);
      else if (this.edits !== 'all') this.noteChildren(record);
    }
  }

  private noteAttribute(element: HTMLElement, name: string): void {
    if (name === 'tabindex' && this.owner.isAsWritten(element)) return;
    if (MEMBERSHIP.test(name) && this.isOwn(element)) this.touch(element);
    else if (this.owner.mayChangeInclusion(element)) this.touch(this.isOwn(element) ? element : undefined);
    if (closest(element, (other) => this.owner.isCoordinator(other)) === this.element) {
      this.owner.onAttribute(element, name);
    }
  }

  private noteChildren({ addedNodes, removedNodes }: MutationRecord): void {
    for (const removed of Array.from(removedNodes).filter(isElement)) {
      if (this.listedIn(removed).length) this.touch(removed);
    }
    for (const added of Array.from(addedNodes).filter(isElement)) {
      if (this.edits === 'all' || !this.isOwn(added)) continue;
      const { members, isPlain, tags } = new Scan(this.owner).from(added);
      this.owner.onTags(tags);
      if (members.length || !isPlain) this.touch(added);
    }
  }

  /** Whether this is the nearest coordinator above an element. */
  private isOwn(element: HTMLElement): boolean {
    return closest(parentOf(element), (other) => this.owner.isCoordinator(other)) === this.element;
  }

  private listedIn(element: HTMLElement, found: HTMLElement[] = []): HTMLElement[] {
    if (this.listed.has(element)) found.push(element);
    for (const child of childrenOf(element)) this.listedIn(child, found);
    return found;
  }

  private rescan(): void {
    const scan = new Scan(this.owner).inside(this.element);
    const before = this.list;
    // Not before the first scan, so that building the content leaves no records to go through.
    this.observer.observe(this.element, EVERYTHING);
    for (const node of Array.from(scan.beyond)) this.observer.observe(node, EVERYTHING);
    this.isPlain = scan.isPlain;
    this.wrappers = scan.wrappers;
    this.listed = new Set(scan.members);
    this.commit(scan.members, scan, before);
  }

  /** Takes out what was in each subtree, and puts in what is there now. Returns false if that will not do. */
  private patch(edits: Set<HTMLElement>): boolean {
    const roots = Array.from(edits).filter((edit) => !closest(parentOf(edit), (other) => edits.has(other)));
    const scan = new Scan(this.owner);
    const finds = roots
      .filter((root) => this.isOwn(root))
      .map((root) => {
        const start = scan.members.length;
        return { root, members: scan.from(root, this.isInLayer(root)).members.slice(start) };
      });
    if (!scan.isPlain) return false;

    const taken: HTMLElement[] = [];
    for (const root of roots) this.listedIn(root, taken);
    for (const member of taken) this.listed.delete(member);
    let list = taken.length ? this.list.filter((member) => this.listed.has(member)) : this.list;
    for (const { root, members } of finds) {
      const previous = this.listedBefore(root);
      const place = previous ? list.indexOf(previous) + 1 : 0;
      list = list.slice(0, place).concat(members, list.slice(place));
      for (const member of members) this.listed.add(member);
    }
    this.commit(list, scan, taken);

    const isUntouched = (wrapper: HTMLElement): boolean => !closest(wrapper, (other) => edits.has(other));
    this.wrappers = this.wrappers.filter((other) => this.isOwn(other) && isUntouched(other)).concat(scan.wrappers);
    // One of them has gained its first member, or lost its last.
    return !this.wrappers.some((wrapper) => this.listed.has(wrapper) === this.wrapsListed(wrapper));
  }

  private wrapsListed(element: HTMLElement): boolean {
    let child = safe(element).firstElementChild as HTMLElement | null;
    for (; child; child = safe(child).nextElementSibling as HTMLElement | null) {
      if (this.listed.has(child) || this.wrapsListed(child)) return true;
    }
    return false;
  }

  private isInLayer(element: HTMLElement): boolean {
    const isEnd = (other: HTMLElement): boolean => other === this.element || this.owner.keepsTabStops(other);
    return closest(parentOf(element), isEnd) !== this.element;
  }

  /** The last member that comes before an element. */
  private listedBefore(start: HTMLElement): HTMLElement | undefined {
    for (let at: HTMLElement | null = start; at && at !== this.element; at = parentOf(at)) {
      if (at !== start && this.listed.has(at)) return at;
      for (let other = safe(at).previousElementSibling; other; other = safe(other).previousElementSibling) {
        const last = this.listedIn(other as HTMLElement).pop();
        if (last) return last;
      }
    }
    return undefined;
  }

  private commit(list: readonly HTMLElement[], scan: Scan, doubtful: readonly HTMLElement[]): void {
    const before = this.list;
    if (!sameItems(list, before)) this.list = list;
    this.owner.onTags(scan.tags);
    this.owner.onScan(
      scan,
      doubtful.filter((member) => !this.listed.has(member)),
      before,
      list,
    );
  }
}
