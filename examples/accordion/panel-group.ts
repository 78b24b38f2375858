// The controller of <kin-accordion>: which panels are open, and how focus moves among their headers.
import angular from 'angular';
import { acceptOnly, asParent, findAncestor, isSwitchOn, passFocus, readChoice } from 'angular-kin/core';
import type { HiddenContent } from 'angular-kin/core';
import { connectStack, warnOfIgnored } from 'angular-kin/sections';
import { Panel } from './panel';

function enabledHeader(panel: Panel): HTMLElement | undefined {
  return panel.parent && !panel.isDisabled ? panel.section.header : undefined;
}

export class PanelGroup {
  static $inject = ['$scope', '$element', '$attrs', '$log', 'kinAccordionClass', 'kinAccordionGroupClass'];

  multiple?: boolean;
  animated?: boolean;
  eager?: boolean;
  headingLevel?: string;
  hiddenContent?: string;

  readonly $kin!: object;
  readonly children!: readonly Panel[];
  readonly unregister!: (panel: Panel) => void;

  whenHidden: HiddenContent = 'keep';
  isAnimated = false;
  isEager?: boolean;

  private isMultiple = false;
  private isSyncDue = false;
  private turns = 0;
  /** The panels as of the last batch. */
  private order: readonly Panel[] = [];

  constructor(
    private readonly $scope: angular.IScope,
    private readonly $element: JQLite,
    private readonly $attrs: angular.IAttributes,
    private readonly $log: angular.ILogService,
    classes: string,
    private readonly groupClasses: string,
  ) {
    asParent(this, $scope, $element);
    acceptOnly(this, Panel);
    $element.addClass(classes);
  }

  $onInit(): void {
    warnOfIgnored(this, this.$attrs, 'accordion');
  }

  $onChanges(changes: angular.IOnChangesObject): void {
    if (changes['hiddenContent']) {
      this.whenHidden = readChoice(this, 'hidden-content', this.hiddenContent, ['keep', 'suspend', 'destroy']);
    }
    if (changes['headingLevel'] && this.headingLevel && !/^[1-9]\d*$/.test(this.headingLevel)) {
      this.$log.warn(`[kin:badvalue] <kin-accordion heading-level="${this.headingLevel}"> needs a number from 1 up.`);
    }
    this.isMultiple = isSwitchOn(this.$attrs, 'multiple', this.multiple);
    this.isAnimated = isSwitchOn(this.$attrs, 'animated', this.animated);
    if ('eager' in this.$attrs) this.isEager = isSwitchOn(this.$attrs, 'eager', this.eager);
    this.sync();
  }

  $postLink(): void {
    connectStack(this);
    // A template would give the panels a scope of their own, in which `is-open="shipping"` would be set.
    if (!this.groupClasses) return;
    this.$element.append(angular.element('<div>').addClass(this.groupClasses).append(this.$element.contents()));
  }

  /** A panel in the content of another is on its own. As one of ours, it would close the panel that it is in. */
  childAdded(panel: Panel): void {
    const outer = findAncestor(panel.element, Panel);
    if (outer && (this.$element[0] as HTMLElement).contains(outer.element)) this.unregister(panel);
  }

  childRemoved(panel: Panel): void {
    this.passFocusOn(panel, panel.element);
  }

  childrenChanged(): void {
    this.sync();
    this.order = this.children;
  }

  /** Waits for the rest of this pass of the digest, so that one `sync` serves any number of panels. */
  syncSoon(): void {
    if (!this.isSyncDue) this.$scope.$evalAsync(() => this.sync());
    this.isSyncDue = true;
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

  /** Takes in each `is-open` that has changed, and then tells every panel where it stands. */
  private sync(): void {
    this.isSyncDue = false;
    const asked = this.children.filter((panel) => panel.isOpen);
    asked.filter((panel) => !panel.isExpanded).forEach((panel) => (panel.turn = ++this.turns));
    const newest = asked.reduce((best, panel) => (best && best.turn > panel.turn ? best : panel), asked[0]);
    const staysOpen = (panel: Panel): boolean => (this.isMultiple ? !!panel.isOpen : panel === newest);
    // One closes before another opens.
    this.children.filter((panel) => !staysOpen(panel)).forEach((panel) => panel.show(false));
    this.children.filter(staysOpen).forEach((panel) => panel.show(true));
  }
}
