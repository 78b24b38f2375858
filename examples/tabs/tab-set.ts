// The controller of <kin-tabs>.
import angular from 'angular';
import { acceptOnly, isSwitchOn, ParentController, readChoice } from 'angular-kin/core';
import type { HiddenContent } from 'angular-kin/core';
import { Choice, connectStrip, warnOfIgnored } from 'angular-kin/sections';
import type { Strip } from 'angular-kin/sections';
import { Tab } from './tab';

export class TabSet extends ParentController<Tab> {
  active?: unknown;
  activation?: string;
  orientation?: string;
  hiddenContent?: string;
  eager?: boolean;
  beforeChange?: (keys: { $from: unknown; $to: unknown }) => unknown;
  onChange?: (keys: { $key: unknown }) => void;

  /** Keeps one tab selected. It reads and sets `active`, asks `beforeChange` and tells `onChange`. */
  readonly choice = new Choice<Tab>(this);
  readonly hasActions: boolean;
  /** Set by a template whose tab list is a focus-coordinator. */
  list?: Parameters<typeof connectStrip>[0];
  strip?: Strip;
  axis = 'horizontal';
  isAutomatic = true;
  isEager?: boolean;
  whenHidden: HiddenContent = 'keep';

  constructor(
    $scope: angular.IScope,
    $element: JQLite,
    private readonly $attrs: angular.IAttributes,
    $transclude: angular.ITranscludeFunction,
  ) {
    super($scope, $element);
    acceptOnly(this, Tab);
    this.hasActions = $transclude.isSlotFilled('actions');
  }

  /** The tabs that have a header: all but those that the app has hidden. */
  get listed(): readonly Tab[] {
    return this.choice.listed;
  }

  $onInit(): void {
    warnOfIgnored(this, this.$attrs, 'tabs');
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
    }
    if ('eager' in this.$attrs) this.isEager = isSwitchOn(this.$attrs, 'eager', this.eager);
    if (changes['hiddenContent'] || changes['eager']) this.choice.update();
    const written = (this.orientation || '').trim().toLowerCase();
    this.axis = written === 'vertical' ? written : 'horizontal';
    if (written && written !== this.axis) {
      throw new Error(`[kin:baddirection] <kin-tabs orientation="${written}"> needs horizontal or vertical.`);
    }
  }

  $postLink(): void {
    this.strip = connectStrip(this.list || (this.$element[0] as HTMLElement), this.choice, (tab) => {
      if (this.isAutomatic) this.request(tab);
    });
  }

  request(tab: Tab): void {
    this.choice.request(tab);
  }
}
TabSet.$inject = ['$scope', '$element', '$attrs', '$transclude'];
