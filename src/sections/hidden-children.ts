import type { Host } from '../shared/host/host';
import { ancestorsOf, isPresent } from '../shared/host/nodes';
import { sameItems } from '../shared/lists';
import { isHiddenInline } from '../core/content/hiding';
import { applyNow } from '../core/controller-tools/timing';
import { isSelectable, showingAttributeOf, StyleCheck } from './hidden-by-app';
import { writtenScopeOf } from './written-scope';

const OBSERVED: MutationObserverInit = { attributes: true, attributeOldValue: true };

/** Setting an attribute to the value that it has makes a record too, and some apps do that in every digest. */
function isChange({ target, attributeName, oldValue }: MutationRecord): boolean {
  return (target as Element).getAttribute(attributeName ?? '') !== oldValue;
}

const hidesInline = (attributeName: string): boolean => attributeName === 'style' || attributeName === 'hidden';

interface Entry<Child> {
  readonly child: Child;
  readonly element: HTMLElement;
  isHidden: boolean;
  /** What `ng-show` or `ng-hide` says, if it has one. */
  byExpression?: boolean;
  /** What the stylesheets say. It is unset when they must be asked again. */
  byStyles?: boolean;
}

interface Listener<Child> {
  /** The child's attributes have changed, perhaps over those by which its panel is hidden. */
  touched(child: Child): void;
  /** A child has been hidden or shown. Called in a digest. */
  changed(): void;
}

/** Which of a widget's children the app has hidden: by `ng-show`, a style, a stylesheet or `hidden`. */
export class HiddenChildren<Child> {
  private readonly entries = new Map<Child, Entry<Child>>();
  private readonly byElement = new WeakMap<Node, Entry<Child>>();
  private readonly due = new Set<Entry<Child>>();
  private readonly touched = new Set<Child>();
  private readonly observer = new MutationObserver((records) => {
    this.note(records);
    this.report();
  });
  private recordCount = 0;
  /** The last answer of `visibleAmong`, and the list that it was for. That is unset once a child is hidden or shown. */
  private visible: readonly Child[] = [];
  private visibleFor: readonly Child[] | undefined;

  constructor(
    private readonly host: Host,
    private readonly listener: Listener<Child>,
  ) {
    // A class such as Bootstrap's `hidden-xs` depends on the window's width.
    const checkAll = (): void => {
      this.doubtAll();
      this.report();
    };
    window.addEventListener('resize', checkAll);
    // No stylesheet applies until the widget is in the page.
    host.scope.$watch(
      () => isPresent(host.node),
      (now, before) => {
        if (now !== before) checkAll();
      },
    );
    // The observer would report only after the digest.
    host.scope.$watch(
      () => this.countRecords(),
      () => this.report(),
    );
    host.onEnd(() => {
      window.removeEventListener('resize', checkAll);
      this.observer.disconnect();
    });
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

  add(child: Child, childHost: Host): void {
    const element = childHost.node as HTMLElement;
    const entry = this.byElement.get(element) ?? this.createEntry(child, childHost);
    this.entries.set(child, entry);
    this.doubt(entry);
  }

  remove(child: Child): void {
    const entry = this.entries.get(child);
    if (entry) this.due.delete(entry);
    this.entries.delete(child);
  }

  /** Brings `isHidden` up to date, and returns whether it has changed for any child. */
  read(): boolean {
    this.note(this.observer.takeRecords());
    const due = Array.from(this.due);
    const styles = new StyleCheck(this.host.node);
    let hasChanged = false;
    this.due.clear();
    this.observeAncestors(due.filter(({ byStyles }) => byStyles === undefined));
    for (const entry of due) {
      entry.byStyles ??= styles.hides(entry.element, entry.byExpression !== undefined);
      const isHidden = !!entry.byExpression || entry.byStyles || isHiddenInline(entry.element);
      hasChanged ||= isHidden !== entry.isHidden;
      entry.isHidden = isHidden;
    }
    if (hasChanged) this.visibleFor = undefined;
    return hasChanged;
  }

  private createEntry(child: Child, childHost: Host): Entry<Child> {
    const element = childHost.node as HTMLElement;
    const entry: Entry<Child> = { child, element, isHidden: false };
    this.byElement.set(element, entry);
    this.observer.observe(element, OBSERVED);
    const attribute = showingAttributeOf(element);
    if (!attribute) return entry;
    const scope = writtenScopeOf(childHost);
    entry.byExpression = !!scope.$eval(attribute.expression) !== attribute.shows;
    const unwatch = scope.$watch(attribute.expression, (value) => {
      if (entry.byExpression === (!!value !== attribute.shows)) return;
      entry.byExpression = !entry.byExpression;
      this.due.add(entry);
      this.listener.changed();
    });
    childHost.onEnd(unwatch);
    return entry;
  }

  /** A class or an attribute on any ancestor can bring a rule to bear, as in `.guest .admin-only`. */
  private observeAncestors(entries: readonly Entry<Child>[]): void {
    const parents = new Set(entries.map(({ element }) => element.parentNode));
    parents.forEach((parent) => {
      for (const node of parent ? [parent, ...ancestorsOf(parent)] : []) this.observer.observe(node, OBSERVED);
    });
  }

  private countRecords(): number {
    this.note(this.observer.takeRecords());
    return this.recordCount;
  }

  private note(records: readonly MutationRecord[]): void {
    const changes = records.filter((record) => this.matters(record) && isChange(record));
    this.recordCount += changes.length;
    if (changes.some(({ target }) => !this.byElement.has(target))) this.doubtAll();
    for (const { target, attributeName } of changes) {
      const entry = this.byElement.get(target);
      if (!entry || !this.entries.has(entry.child)) continue;
      if (hidesInline(attributeName ?? '')) this.touched.add(entry.child);
      else this.doubt(entry);
      this.due.add(entry);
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

  private report(): void {
    if (this.host.ended) return;
    const hasChanged = this.read();
    const touched = Array.from(this.touched);
    this.touched.clear();
    for (const child of touched) this.listener.touched(child);
    if (hasChanged) applyNow(this.host, () => this.listener.changed());
  }
}
