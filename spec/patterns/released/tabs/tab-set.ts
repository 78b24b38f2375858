// The controller of <old-tabs>: which tab is selected, and who is told.
import angular from 'angular';
import { acceptOnly, afterBindings, asParent, passFocus, readChoice, SelectionModel } from 'angular-kin';
import type { FocusController, HiddenContent } from 'angular-kin';
import { Strip } from './strip';
import { Tab } from './tab';
import { explainMiss } from './warnings';

export class TabSet {
  static $inject = ['$scope', '$element', '$attrs', '$q', '$log'];

  active?: unknown;
  activation?: string;
  orientation?: string;
  hiddenContent?: string;
  beforeChange?: (keys: { $from: unknown; $to: unknown }) => unknown;
  onChange?: (keys: { $key: unknown }) => void;

  readonly $kin!: object;
  readonly children!: readonly Tab[];

  list!: FocusController;
  /** The tabs that have a header. */
  listed: Tab[] = [];
  axis = 'horizontal';
  isAutomatic = true;
  whenHidden: HiddenContent = 'keep';

  private readonly strip: Strip;
  private readonly selection = new SelectionModel<Tab>({
    items: () => this.children,
    keyOf: (tab) => tab.key,
    isDisabled: (tab) => tab.isDisabled,
    isHidden: (tab) => tab.isHidden(),
    required: true,
  });
  private shown?: Tab;
  /** The last `active` that was dealt with; any other value came from outside. */
  private known?: unknown;
  /** The answer of `before-change` that is being waited for. */
  private question?: angular.IPromise<unknown>;
  /** A tab that left while it was selected. If it was only detached, it is selected again on its return. */
  private away?: Tab;
  private lastWarning?: string;
  private isSyncDue = false;

  constructor(
    private readonly $scope: angular.IScope,
    private readonly $element: JQLite,
    private readonly $attrs: angular.IAttributes,
    private readonly $q: angular.IQService,
    private readonly $log: angular.ILogService,
  ) {
    asParent(this, $scope, $element);
    acceptOnly(this, Tab);
    this.strip = new Strip(this, $element[0] as HTMLElement);
    // A deep watch of this controller must not wander into elements.
    Object.defineProperty(this, 'strip', { enumerable: false });
  }

  $onInit(): void {
    this.selection.changes.on((change) => {
      this.render();
      change.deselected.forEach((tab) => this.tell(tab, tab.onDeselect));
      change.selected.forEach((tab) => this.tell(tab, tab.onSelect));
    });
    this.$scope.$watch('$ctrl.active', (now, before) => {
      if (now !== before && now !== this.known) this.syncSoon();
    });
    // The template puts these on the tab list. On an element with no role, ARIA forbids them.
    if ('role' in this.$attrs) return;
    ['aria-label', 'aria-labelledby', 'aria-describedby'].forEach((name) => {
      this.$attrs.$observe(this.$attrs.$normalize(name), () => this.$element.removeAttr(name));
    });
  }

  $onChanges(changes: angular.IOnChangesObject): void {
    if (changes['activation']) {
      this.isAutomatic = readChoice(this, 'activation', this.activation, ['automatic', 'manual']) === 'automatic';
    }
    if (changes['hiddenContent']) {
      this.whenHidden = readChoice(this, 'hidden-content', this.hiddenContent, ['keep', 'suspend', 'destroy']);
      this.children.forEach((tab) => tab.show(tab.isSelected));
    }
    const written = (this.orientation || '').trim().toLowerCase();
    this.axis = written === 'vertical' ? written : 'horizontal';
    if (written && written !== this.axis) {
      throw new Error(`[kin:baddirection] <old-tabs orientation="${written}"> needs horizontal or vertical.`);
    }
  }

  $postLink(): void {
    this.strip.listen();
  }

  childAdded(tab: Tab): void {
    tab.arrive();
  }

  childRemoved(tab: Tab): void {
    if (tab !== this.shown) return;
    this.away = tab;
    this.hide(tab);
  }

  childrenChanged(): void {
    this.sync();
  }

  /** The user asks for a tab. `before-change` may refuse, or make them wait. */
  request(tab: Tab): void {
    this.question = undefined;
    if (tab === this.shown || tab.isDisabled) return;
    const $from = this.selection.keys[0];
    const answer = this.beforeChange ? this.beforeChange({ $from, $to: this.keyOf(tab) }) : true;
    if (answer === false) return;
    if (!angular.isObject(answer)) {
      this.choose(tab);
      return;
    }
    const question = (this.question = this.$q.when(answer));
    question
      .catch(() => false)
      .then((result: unknown) => {
        if (result !== false && question === this.question) this.choose(tab);
      });
  }

  /** Selects a tab for the user, with no question asked. */
  choose(tab: Tab): void {
    const before = this.shown;
    this.question = this.away = undefined;
    this.selection.select(tab);
    const onChange = this.onChange;
    const $key = this.active;
    if (onChange && this.shown !== before) afterBindings(this, () => onChange({ $key }));
  }

  pointAt(tab: Tab): void {
    if (tab.header) this.strip.pointAt(tab.header.element);
  }

  /** Waits for the rest of this pass of the digest, which may change the tabs too. */
  syncSoon(): void {
    if (!this.isSyncDue) this.$scope.$evalAsync(() => this.sync());
    this.isSyncDue = true;
  }

  /** Catches up with the tabs, and with an `active` from outside. */
  private sync(): void {
    this.isSyncDue = false;
    this.listed = this.children.filter((tab) => !tab.isHidden());
    if (this.active !== this.known) {
      this.question = this.away = undefined;
      this.known = this.active;
      this.selection.selectKey(this.active);
    } else if (this.away && this.away.parent === this) {
      this.selection.select(this.away);
      this.away = undefined;
    } else {
      this.selection.update();
    }
    this.render();
    this.warnOfMiss();
  }

  private render(): void {
    const tab = this.selection.selected[0];
    if (tab) this.active = this.known = this.keyOf(tab);
    if (tab === this.shown) return;
    if (this.shown) this.hide(this.shown);
    this.shown = tab;
    if (!tab) return;
    tab.show(true);
    this.pointAt(tab);
  }

  private hide(tab: Tab): void {
    passFocus(this, tab.panel, () => this.selection.selected.map((next) => next.header && next.header.element));
    this.shown = undefined;
    tab.show(false);
  }

  private keyOf(tab: Tab): unknown {
    return tab.key === undefined || tab.key === null ? this.children.indexOf(tab) : tab.key;
  }

  /** Waits until the page's own `active` is set, so that a handler can read it and set it. */
  private tell(tab: Tab, handler?: () => void): void {
    if (handler) afterBindings(tab, handler);
  }

  private warnOfMiss(): void {
    const warning = this.shown ? undefined : explainMiss(this.active, this.children);
    if (warning && warning !== this.lastWarning) this.$log.warn(warning);
    this.lastWarning = warning;
  }
}
