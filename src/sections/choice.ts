import { kinError } from '../shared/errors';
import { behind } from '../core/family/facade';
import { familyOf } from '../core/family/family';
import { hideAll } from '../shared/non-enumerable';
import type { Host } from '../shared/host/host';
import type { KinController } from '../shared/messages/owner';
import { SelectionModel } from '../core/selection/selection-model';
import { hostOfOwner } from '../core/controller-tools/owner';
import { passFocus } from '../core/controller-tools/pass-focus';
import { afterBindings } from '../core/controller-tools/timing';
import { HeaderFocus } from './header-focus';
import { HiddenChildren } from './hidden/hidden-children';
import { partsOf } from './parts';
import { explainMissedKey, explainRefusedKey, explainSharedKey, type Keyed } from './warnings/keys';
import { warnOnce } from './warnings/warn';

/** What a `Choice` reads and calls on a child. All but `show` are optional, and are usually bindings. */
export interface Choosable {
  /** What `active` calls this child. Without a key, that is its position. */
  key?: unknown;
  /** A disabled child cannot become selected. One that is selected stays so. */
  isDisabled?: boolean;
  /** Called once `active` names this child. */
  onSelect?: () => void;
  /** Called before the next child's `onSelect`, but not for a child that has gone. */
  onDeselect?: () => void;
  /** Draws the child. Called when it joins, when it is selected or deselected, and by `update`. */
  show(isSelected: boolean): void;
}

/** What a `Choice` reads, sets and calls on a parent. All but `children` are optional, and are usually bindings. */
export interface Chooser<Child> extends KinController {
  /** The children to choose among. */
  readonly children: readonly Child[];
  /** The selected key. It is set for each change, and obeyed when anyone else sets it. */
  active?: unknown;
  /** Asked by `request`. `false` refuses, and so does a promise that gives `false` or rejects. */
  beforeChange?: (keys: { $from: unknown; $to: unknown }) => unknown;
  /** Called after a change by `request` or `select`. */
  onChange?: (keys: { $key: unknown }) => void;
}

const hosts = new WeakMap<object, Host>();

export function hostOfChoice(choice: object): Host {
  return hosts.get(choice) as Host;
}

const ownerBehind = (child: object): KinController => behind(child) as KinController;
const elementOf = (child: object): HTMLElement => hostOfOwner(ownerBehind(child)).node as HTMLElement;

/**
 * Keeps one of a parent's children selected, and its key in the parent's `active`. It follows the children
 * as they come, go and move, and passes over those that the app has hidden.
 */
export class Choice<Child extends Choosable> {
  private readonly host: Host;
  private readonly hidden: HiddenChildren<Child>;
  private readonly focus: HeaderFocus<Child>;
  private readonly selection = new SelectionModel<Child>({
    items: () => this.parent.children,
    keyOf: (child) => child.key,
    isDisabled: (child) => child.isDisabled,
    isHidden: (child) => this.hidden.isHidden(child),
    required: true,
  });
  private visible: readonly Child[] = [];
  /** The child that was last told that it is selected. */
  private current: Child | undefined = undefined;
  /** The last `active` that was dealt with. Any other value has come from outside. */
  private handledKey: unknown = undefined;
  /** The promise from `beforeChange` that is being waited for. */
  private pendingAnswer: object | undefined = undefined;
  /** A child that left while it was selected. If it was only detached, it is selected again on its return. */
  private departed: Child | undefined = undefined;
  private isSyncDue = false;
  private isCheckDue = false;

  /** Make it in the parent's constructor, or in `childrenReady` to wait for children whose templates are loading. */
  constructor(private readonly parent: Chooser<Child>) {
    this.host = hostOfOwner(parent);
    const family = familyOf(parent);
    if (!family) {
      throw kinError('notparent', 'must extend ParentController or call asParent() to have a Choice.', this.host.node);
    }
    this.hidden = new HiddenChildren(this.host, {
      touched: (child) => this.draw(child),
      answered: () => this.sync(),
    });
    this.focus = new HeaderFocus(parent, () => this.visible);
    hosts.set(this, this.host);
    hideAll(this);
    family.listeners.push({
      added: (child) => this.add(child as Child),
      removed: (child) => this.remove(child as Child),
      changed: () => this.hidden.ask(),
    });
    this.selection.changes.on(({ deselected, selected }) => {
      this.showSelected();
      for (const child of deselected) this.tell(child, child.onDeselect);
      for (const child of selected) this.tell(child, child.onSelect);
    });
    this.host.scope.$watch(
      () => parent.active,
      (now, before) => {
        if (now !== before && now !== this.handledKey) this.syncSoon();
      },
    );
    for (const child of parent.children) this.add(child);
    if (parent.children.length) this.hidden.ask();
  }

  /** The children that have a header, in screen order: all but those that the app has hidden. */
  get listed(): readonly Child[] {
    return this.visible;
  }

  /** The selected child. There is none while `active` names a child that has not come. */
  get selected(): Child | undefined {
    return this.current;
  }

  /** The user asks for `child`. The parent's `beforeChange` may refuse, or make them wait. */
  request(child: Child): void {
    const { parent } = this;
    this.pendingAnswer = undefined;
    if (child === this.current || child.isDisabled) return;
    const answer = parent.beforeChange?.({ $from: this.selection.keys[0], $to: this.keyOf(child) });
    if (answer && typeof answer === 'object') this.awaitAnswer(answer, child);
    else if (answer !== false) this.select(child);
  }

  /** Selects `child` for the user, with no question asked. */
  select(child: Child): void {
    const { parent, current } = this;
    this.pendingAnswer = this.departed = undefined;
    if (this.hidden.read(child)) this.syncSoon();
    this.selection.select(child);
    const $key = parent.active;
    if (parent.onChange && this.current !== current) afterBindings(parent, () => parent.onChange?.({ $key }));
  }

  /** Call it when the bindings of `child` have changed. With no child, it has them all drawn again. */
  update(child?: Child): void {
    const changed = (child ? [child] : this.parent.children).filter((each) => this.hidden.has(each));
    // Before the header is disabled, which in some browsers drops focus at once.
    if (child?.isDisabled && changed.length) this.focus.keep([child]);
    for (const each of changed) this.draw(each);
    if (changed.length) this.syncSoon();
  }

  private add(child: Child): void {
    if (this.hidden.has(child)) return;
    this.draw(child);
    this.hidden.add(child, elementOf(child));
  }

  private remove(child: Child): void {
    this.hidden.remove(child);
    if (child !== this.current) return;
    this.departed = child;
    this.hideCurrent();
  }

  private awaitAnswer(answer: object, child: Child): void {
    const promise = this.host.app.injector.get('$q').when<unknown>(answer);
    this.pendingAnswer = promise;
    void promise
      .catch(() => false)
      .then((result) => {
        if (result !== false && promise === this.pendingAnswer && !this.host.ended) this.select(child);
      });
  }

  /** Waits for the rest of this pass of the digest, which may change the children too. */
  private syncSoon(): void {
    if (this.isSyncDue) return;
    this.isSyncDue = true;
    this.host.scope.$evalAsync(() => {
      this.isSyncDue = false;
      this.hidden.ask();
    });
  }

  /** Catches up with the children, and with an `active` from outside. */
  private sync(): void {
    const { parent, departed } = this;
    const asked = parent.active;
    const isAsked = asked !== this.handledKey;
    if (this.host.ended) return;
    const visible = this.hidden.visibleAmong(parent.children);
    if (visible !== this.visible) this.focus.keep(this.visible);
    this.visible = visible;

    if (isAsked) {
      this.pendingAnswer = this.departed = undefined;
      this.handledKey = asked;
      this.selection.selectKey(asked);
    } else if (departed && this.hidden.has(departed)) {
      this.departed = undefined;
      this.selection.select(departed);
    } else this.selection.update();
    this.showSelected();
    if (isAsked && parent.active !== asked) this.warn(explainRefusedKey(asked, this.describeChildren()));
    this.focus.resume(() => this.current);
    this.checkKeysSoon();
  }

  private showSelected(): void {
    const child = this.selection.selected[0];
    if (child) this.parent.active = this.handledKey = this.keyOf(child);
    const { current } = this;
    if (child === current) return;
    // To the selection, a hidden child has gone. But it is still there to be told, unless another has taken over its key.
    const hasStandIn = child?.key != null && child.key === current?.key;
    if (current && this.hidden.isHidden(current) && !hasStandIn) this.tell(current, current.onDeselect);
    this.hideCurrent();
    this.current = child;
    child?.show(true);
  }

  private hideCurrent(): void {
    const { current } = this;
    if (!current) return;
    passFocus(this.parent, elementOf(current), () => [partsOf(this.current)?.headerElement]);
    this.current = undefined;
    current.show(false);
  }

  private draw(child: Child): void {
    child.show(child === this.current);
  }

  private keyOf(child: Child): unknown {
    return child.key ?? this.parent.children.indexOf(child);
  }

  /** Waits until the page's own `active` is set, so that a handler can read it and set it. */
  private tell(child: Child, handler: (() => void) | undefined): void {
    if (handler) afterBindings(ownerBehind(child), () => handler.call(child));
  }

  /** Keys that change in one digest may be alike, or missing, on the way. */
  private checkKeysSoon(): void {
    if (this.isCheckDue) return;
    this.isCheckDue = true;
    this.host.app.afterNextDigest(() => {
      this.isCheckDue = false;
      if (this.host.ended) return;
      const children = this.describeChildren();
      this.warn(explainSharedKey(children));
      if (!this.current) this.warn(explainMissedKey(this.parent.active, children));
    });
  }

  private describeChildren(): Keyed[] {
    return this.parent.children.map((child) => ({
      key: child.key,
      element: elementOf(child),
      isDisabled: !!child.isDisabled,
      isHidden: this.hidden.isHidden(child),
    }));
  }

  private warn(problem: string | undefined): void {
    if (problem) warnOnce(this.host, 'nokey', problem);
  }
}
