// Keeps the rules true of the document: it hears each change, and looks again at just the elements that it may affect.
import type * as angular from 'angular';
import { safe } from '../../shared/forms';
import { holdsInSameTree } from '../../shared/host/nodes';
import { createObserver, listen, soon, stopAll, type Stop } from '../../shared/zone';
import { all } from '../dom';
import type { Rule } from './rule';
import { classWords, Sheet } from './sheet';
import { Writer } from './writer';

/** After these, a state such as `:checked` or `:focus` may differ though the markup does not. */
const STATE_EVENTS = ['change', 'input', 'focusin', 'focusout'] as const;

/** What others may depend on when it leaves the page: an element that they name, or one that focus knows. */
const MISSED = '[id],[focus-node],[focus-coordinator]';

export class RuleKeeper {
  private readonly root = window.document.documentElement;
  private readonly sheet: Sheet;
  private readonly writer: Writer;
  private readonly observer = createObserver((records) => this.catchUp(records));
  private readonly listeners: Stop[] = [];
  /** The elements to look at again. */
  private readonly stale = new Set<Element>();
  /** For an element, those whose functions have read something in it. */
  private readonly followers = new WeakMap<Node, Set<Element>>();
  private readonly wideMatches = new Map<Rule, Set<Element>>();
  /** The element whose functions are running. */
  private current?: Element;

  constructor(rules: Rule[], injector: angular.auto.IInjectorService) {
    this.sheet = new Sheet(rules);
    this.writer = new Writer(injector, (other) => this.follow(other));
    this.sheet.wide.forEach((rule) => this.wideMatches.set(rule, new Set()));

    this.observer.observe(this.root, { subtree: true, childList: true, characterData: true, attributeOldValue: true });
    if (this.sheet.wide.length)
      STATE_EVENTS.forEach((type) => this.listeners.push(listen(window, type, () => this.catchUpSoon())));
  }

  refresh(): void {
    this.markTree(this.root, '*');
    this.catchUp(this.observer.takeRecords());
  }

  end(): void {
    this.note(this.observer.takeRecords());
    this.observer.disconnect();
    stopAll(this.listeners);
    this.wideMatches.clear();
    this.stale.forEach((element) => this.writer.clear(element));
    this.stale.clear();
    all(window.document, '*').forEach((element) => this.writer.clear(element));
  }

  /** An event may come in the middle of a script's changes, as when a focused element is removed. */
  private catchUpSoon(): void {
    soon(() => this.listeners.length && this.catchUp(this.observer.takeRecords()));
  }

  private catchUp(records: MutationRecord[]): void {
    this.note(records);
    this.wideMatches.forEach((before, { selector }) => {
      const now = new Set<Element>(all(window.document, selector.text));
      now.forEach((element) => before.has(element) || this.stale.add(element));
      before.forEach((element) => now.has(element) || this.stale.add(element));
    });
    this.stale.forEach((element) => this.update(element));
    this.sheet.forgetShapes();
    // What we have just written is no news. So rules cannot set each other off without end.
    this.observer.takeRecords();
  }

  private note(records: MutationRecord[]): void {
    const climbed = new Set<Node>();
    const trees = new Set<Element>();
    records.forEach((record) => {
      const { target, type } = record;
      if (type === 'attributes' && this.noteAttribute(target as Element, record)) trees.add(target as Element);
      if (type === 'childList') {
        eachElement(record.addedNodes, (element) => trees.add(element));
        eachElement(record.removedNodes, (element) => this.markTree(element, MISSED));
      }
      for (let node: Node | null = target; node && !climbed.has(node); node = safe(node).parentNode) {
        climbed.add(node);
        if (this.writer.isComputed(node as Element)) this.stale.add(node as Element);
        this.markFollowers(node);
      }
    });
    trees.forEach((element) => this.markTree(element, '*'));
  }

  /** Returns whether what is inside the element may be affected too. */
  private noteAttribute(element: Element, { attributeName, oldValue }: MutationRecord): boolean {
    const name = attributeName as string;
    let words = ['[' + name.toLowerCase()];
    if (name === 'class') {
      const [before, now] = [classWords(oldValue), classWords(safe(element).getAttribute(name))];
      words = words.concat(before.concat(now).filter((word) => before.includes(word) !== now.includes(word)));
    }
    this.writer.disown(element, name);
    if (this.writer.knows(element) || this.sheet.matchesBy(words, element)) this.stale.add(element);
    return this.sheet.affectsContent(words, element);
  }

  /** Marks an element and what a selector finds in it, but for the many that no rule has to do with. */
  private markTree(top: Element, selector: string): void {
    const mark = (element: Element): void => {
      if (this.writer.knows(element) || this.sheet.rulesFor(element, []).length) this.stale.add(element);
      this.markFollowers(element);
    };
    mark(top);
    eachElement(safe(top).querySelectorAll(selector), mark);
  }

  private markFollowers(node: Node): void {
    const followers = this.followers.get(node);
    followers?.forEach((follower) => this.stale.add(follower));
    followers?.clear();
  }

  private update(element: Element): void {
    if (!this.stale.delete(element)) return;
    const outer = this.current;
    const ours = this.writer.namesOn(element);
    const rules = holdsInSameTree(this.root, element) ? this.sheet.rulesFor(element, ours) : [];
    this.wideMatches.forEach((matches, rule) =>
      rules.includes(rule) ? matches.add(element) : matches.delete(element),
    );
    this.current = element;
    const changed = this.writer.write(element, rules, ours);
    this.current = outer;
    // What has become a control keeps a box around it from being a button. This only climbs, and so it ends.
    if (!changed.some((name) => /^(role|tabindex|focus-node)$/.test(name))) return;
    for (let above: Element | null = element; (above = safe(above).parentElement);)
      if (this.writer.isComputed(above)) this.stale.add(above);
  }

  /** What is followed is brought up to date first, so that a tab can read the role of its list. */
  private follow<Other extends Element | null | undefined>(other: Other): Other {
    if (other && this.current) {
      this.followers.set(other, (this.followers.get(other) ?? new Set<Element>()).add(this.current));
      this.update(other);
    }
    return other;
  }
}

function eachElement(nodes: NodeList, visit: (element: Element) => void): void {
  for (let index = 0, { length } = nodes; index < length; index++) {
    const node = nodes[index] as Node;
    if (safe(node).nodeType === 1) visit(node as Element);
  }
}
