import type { Host } from '../host/host';
import { ancestorsOf, isPresent } from '../host/nodes';
import { isHiddenInline } from '../widgets/hiding';
import { applyNow } from '../widgets/timing';
import { showingAttributeOf, StyleCheck } from './hidden-by-app';
import { writtenScopeOf } from './written-scope';

const OBSERVED: MutationObserverInit = { attributes: true, attributeFilter: ['class', 'style', 'hidden'] };
/** A class on any ancestor can bring a rule to bear, as in `.guest .admin-only`. */
const OBSERVED_OUTSIDE: MutationObserverInit = { attributes: true, attributeFilter: ['class'] };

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

/** Which of a widget's children the app has hidden: by `ng-show`, a style, a class or `hidden`, on it or a wrapper. */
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

  private observeAncestors(entries: readonly Entry<Child>[]): void {
    const widget = this.host.node;
    const parents = new Set(entries.map(({ element }) => element.parentNode));
    parents.forEach((parent) => {
      for (const node of parent ? [parent, ...ancestorsOf(parent)] : []) {
        this.observer.observe(node, node.contains(widget) ? OBSERVED_OUTSIDE : OBSERVED);
      }
    });
  }

  private countRecords(): number {
    this.note(this.observer.takeRecords());
    return this.recordCount;
  }

  private note(records: readonly MutationRecord[]): void {
    this.recordCount += records.length;
    if (records.some(({ target }) => !this.byElement.has(target))) this.doubtAll();
    for (const { target, attributeName } of records) {
      const entry = this.byElement.get(target);
      if (!entry || !this.entries.has(entry.child)) continue;
      if (attributeName === 'class') this.doubt(entry);
      else this.touched.add(entry.child);
      this.due.add(entry);
    }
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
