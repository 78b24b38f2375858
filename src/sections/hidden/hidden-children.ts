import { isHiddenInline } from '../../core/content/hiding';
import { afterClasses, applyNow } from '../../core/controller-tools/timing';
import type { Host } from '../../shared/host/host';
import { ancestorsOf, isPresent } from '../../shared/host/nodes';
import { sameItems } from '../../shared/lists';
import { createObserver, listen } from '../../shared/zone';
import { hasLateClasses, hiddenByStyles, isNgHidden, isSelectable, selectableClasses } from './hidden-by-app';

const OBSERVED = { attributes: true, attributeOldValue: true };

/** The browser also reports a value that is written again, as an app may do in every pass of a digest. */
function isChange({ target, attributeName, oldValue }: MutationRecord): boolean {
  return (target as Element).getAttribute(attributeName ?? '') !== oldValue;
}

const hidesInline = (attributeName: string): boolean => attributeName === 'style' || attributeName === 'hidden';

interface Entry<Child> {
  readonly child: Child;
  readonly element: HTMLElement;
  isHidden: boolean;
  /** What the stylesheets say. It is unset when they must be asked again. */
  byStyles?: boolean;
}

interface Listener<Child> {
  /** The child's attributes have changed, perhaps over those by which its panel is hidden. */
  touched(child: Child): void;
  /** It is known which children are hidden: after `ask`, or because that has changed. Called in a digest. */
  answered(): void;
}

/** Which of a widget's children the app has hidden: by `ng-show`, a style, a stylesheet or `hidden`. */
export class HiddenChildren<Child> {
  private readonly entries = new Map<Child, Entry<Child>>();
  private readonly byElement = new WeakMap<Node, Entry<Child>>();
  private readonly due = new Set<Entry<Child>>();
  private readonly touched = new Set<Child>();
  /** The children whose classes are only right once a digest is over. */
  private readonly late = new Set<Child>();
  private readonly observer = createObserver((records) => {
    this.note(records);
    this.report();
  });
  private recordCount = 0;
  private isAsked = false;
  private isAwaitingClasses = false;
  /** The last answer of `visibleAmong`, and the list that it was for. That is unset once a child is hidden or shown. */
  private visible: readonly Child[] = [];
  private visibleFor: readonly Child[] | undefined;

  constructor(
    private readonly host: Host,
    private readonly listener: Listener<Child>,
  ) {
    const checkAll = (): void => {
      this.doubtAll();
      this.report();
    };
    // A class such as Bootstrap's `hidden-xs` depends on the window's width, and a stylesheet may come late.
    host.onEnd(listen(window, 'resize', checkAll));
    host.onEnd(listen(document, 'load', ({ target }) => !!(target as HTMLLinkElement).sheet && checkAll()));
    // No stylesheet applies until the widget is in the page.
    host.scope.$watch(
      () => isPresent(host.node),
      (now, before) => {
        if (now !== before) checkAll();
      },
    );
    // The observer would report only after the script that has started the digest.
    host.scope.$watch(
      () => this.countRecords(),
      () => this.report(),
    );
    host.onEnd(() => this.observer.disconnect());
  }

  isHidden(child: Child): boolean {
    return !!this.entries.get(child)?.isHidden;
  }

  /** Those of `children` that are not hidden. It is the same array until they change. */
  visibleAmong(children: readonly Child[]): readonly Child[] {
    this.read();
    if (children === this.visibleFor) return this.visible;
    const visible = children.filter((child) => !this.isHidden(child));
    if (!sameItems(visible, this.visible)) this.visible = visible;
    this.visibleFor = children;
    return this.visible;
  }

  has(child: Child): boolean {
    return this.entries.has(child);
  }

  add(child: Child, element: HTMLElement): void {
    const entry = { child, element, isHidden: false };
    this.byElement.set(element, entry);
    this.entries.set(child, entry);
    this.due.add(entry);
    this.observer.observe(element, OBSERVED);
    if (hasLateClasses(element)) this.late.add(child);
  }

  remove(child: Child): void {
    const entry = this.entries.get(child);
    if (entry) this.due.delete(entry);
    this.entries.delete(child);
    this.late.delete(child);
    this.awaitClasses();
  }

  /** Has the listener answered as soon as the answer is sure. Call it in a digest. */
  ask(): void {
    this.isAsked = this.late.size > 0;
    if (this.isAsked) this.awaitClasses();
    else this.listener.answered();
  }

  /**
   * Brings `isHidden` up to date, and returns whether it has changed for any child. A script can change a stylesheet
   * with no sign, so the styles of `doubted` are tried again in any case.
   */
  read(doubted?: Child): boolean {
    this.note(this.observer.takeRecords());
    const doubtedEntry = doubted && this.entries.get(doubted);
    if (doubtedEntry) this.doubt(doubtedEntry);
    if (!this.due.size) return false;
    const due = Array.from(this.due);
    const unknown = due.filter(({ byStyles }) => byStyles === undefined).map(({ element }) => element);
    const styled = hiddenByStyles(unknown, this.host.node);
    let hasChanged = false;
    this.due.clear();
    this.observeAncestors(unknown);
    for (const entry of due) {
      entry.byStyles ??= styled.has(entry.element);
      const isHidden = entry.byStyles || isNgHidden(entry.element) || isHiddenInline(entry.element);
      hasChanged ||= isHidden !== entry.isHidden;
      entry.isHidden = isHidden;
    }
    if (hasChanged) this.visibleFor = undefined;
    return hasChanged;
  }

  /** A class or an attribute on any ancestor can bring a rule to bear, as in `.guest .admin-only`. */
  private observeAncestors(elements: readonly Element[]): void {
    new Set(elements.map(({ parentNode }) => parentNode)).forEach((parent) => {
      for (const node of parent ? [parent, ...ancestorsOf(parent)] : []) this.observer.observe(node, OBSERVED);
    });
  }

  /** Called in each pass of a digest. */
  private countRecords(): number {
    this.awaitClasses();
    this.note(this.observer.takeRecords());
    return this.recordCount;
  }

  private awaitClasses(): void {
    if (this.isAwaitingClasses || !this.late.size) return;
    this.isAwaitingClasses = true;
    afterClasses(this.host.app, () => {
      this.isAwaitingClasses = false;
      const isDue = !this.host.ended && (this.catchUp() || this.isAsked);
      this.isAsked = false;
      if (isDue) applyNow(this.host, () => this.listener.answered());
    });
  }

  private note(records: readonly MutationRecord[]): void {
    const changes = records.filter((record) => this.matters(record) && isChange(record));
    this.recordCount += changes.length;
    if (changes.some(({ target }) => !this.byElement.has(target))) this.doubtAll();
    for (const { target, attributeName, oldValue } of changes) {
      const entry = this.byElement.get(target);
      if (!entry || !this.entries.has(entry.child)) continue;
      const { element, child } = entry;
      this.due.add(entry);
      if (hidesInline(attributeName ?? '')) this.touched.add(child);
      else if (attributeName !== 'class') this.doubt(entry);
      else if (selectableClasses(element, oldValue ?? '') !== selectableClasses(element)) this.doubt(entry);
    }
  }

  /** An inline style on the widget, or further out, hides all of it or none. */
  private matters({ target, attributeName }: MutationRecord): boolean {
    const name = attributeName ?? '';
    return isSelectable(name) || (hidesInline(name) && !target.contains(this.host.node));
  }

  private doubt(entry: Entry<Child>): void {
    entry.byStyles = undefined;
    this.due.add(entry);
  }

  private doubtAll(): void {
    this.entries.forEach((entry) => this.doubt(entry));
  }

  /** Returns whether any child has been hidden or shown. */
  private catchUp(): boolean {
    const hasChanged = this.read();
    const touched = Array.from(this.touched);
    this.touched.clear();
    for (const child of touched) this.listener.touched(child);
    return hasChanged;
  }

  private report(): void {
    if (!this.host.ended && this.catchUp()) applyNow(this.host, () => this.ask());
  }
}
