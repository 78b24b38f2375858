// The controller of <old-accordion>: which panels are open, and how focus moves among their headers.
import angular from 'angular';
import { acceptOnly, asParent, isSwitchOn, passFocus, readChoice, SelectionModel } from 'angular-kin';
import type { HiddenContent, KeyListeners } from 'angular-kin';
import { Panel } from './panel';

function enabledHeader(panel: Panel): HTMLElement | null {
  return panel.parent && !panel.isDisabled ? panel.header() : null;
}

/** A header under ng-hide refuses focus, so each is tried in turn. */
function focusFirst(panels: readonly Panel[]): void {
  panels.some((panel) => {
    const header = enabledHeader(panel);
    if (header) header.focus();
    return !!header && header === header.ownerDocument.activeElement;
  });
}

export class PanelGroup {
  static $inject = ['$scope', '$element', '$attrs', '$log'];

  multiple?: boolean;
  headingLevel?: string;
  hiddenContent?: string;

  readonly $kin!: object;
  readonly children!: readonly Panel[];

  whenHidden: HiddenContent = 'keep';

  private readonly rules = { items: () => this.children, multiple: false };
  private readonly selection = new SelectionModel<Panel>(this.rules);
  /** The panels as of the last batch. */
  private order: readonly Panel[] = [];

  constructor(
    $scope: angular.IScope,
    $element: JQLite,
    private readonly $attrs: angular.IAttributes,
    private readonly $log: angular.ILogService,
  ) {
    asParent(this, $scope, $element);
    acceptOnly(this, Panel);
  }

  $onChanges(changes: angular.IOnChangesObject): void {
    if (changes['hiddenContent']) {
      this.whenHidden = readChoice(this, 'hidden-content', this.hiddenContent, ['keep', 'suspend', 'destroy']);
    }
    if (changes['headingLevel'] && this.headingLevel && !/^[1-9]\d*$/.test(this.headingLevel)) {
      this.$log.warn(`[kin:badvalue] <old-accordion heading-level="${this.headingLevel}"> needs a number from 1 up.`);
    }
    this.rules.multiple = isSwitchOn(this.$attrs, 'multiple', this.multiple);
    this.sync();
  }

  childRemoved(panel: Panel): void {
    this.passFocusOn(panel, panel.element);
  }

  childrenChanged(): void {
    this.sync();
    this.order = this.children;
  }

  /** Takes in each `is-open` that has changed, and then tells every panel where it stands. */
  sync(): void {
    const { children } = this;
    const { selection } = this;
    selection.update();
    // A panel that was detached while open opens again, unless another has taken its place.
    children.forEach((panel) => {
      if (!panel.isExpanded || selection.isSelected(panel)) return;
      if (this.rules.multiple || !selection.selected.length) selection.select(panel);
    });
    children.forEach((panel) => {
      if (panel.isOpen && !panel.isExpanded) selection.select(panel);
      if (!panel.isOpen && panel.isExpanded) selection.deselect(panel);
    });
    // One closes before another opens.
    children.filter((panel) => !selection.isSelected(panel)).forEach((panel) => panel.show(false));
    selection.selected.forEach((panel) => panel.show(true));
  }

  /** If `part` of `panel` has focus, that goes to the nearest header, the next before the previous. */
  passFocusOn(panel: Panel, part: HTMLElement): void {
    const before = this.order;
    passFocus(this, part, () => {
      const place = before.indexOf(panel);
      const now = this.children;
      const nearest = before.slice(place + 1).concat(now.slice(place), now.slice().reverse());
      return nearest.map(enabledHeader);
    });
  }

  // Every header and all open content stay in the Tab order, so this is no focus-coordinator.
  keysFor(panel: Panel): KeyListeners {
    const all = this.children;
    const place = all.indexOf(panel);
    const onward = all.slice(place + 1).concat(all.slice(0, place));
    return {
      down: () => focusFirst(onward),
      up: () => focusFirst(onward.slice().reverse()),
      home: () => focusFirst(all),
      end: () => focusFirst(all.slice().reverse()),
    };
  }
}
