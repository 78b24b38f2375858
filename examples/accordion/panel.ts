// The controller of <kin-panel>. With no accordion, it opens and closes by itself.
import angular from 'angular';
import { afterBindings, asChild, isSwitchOn, readChoice } from 'angular-kin/core';
import type { HiddenContent } from 'angular-kin/core';
import { Section, warnOfIgnored } from 'angular-kin/sections';

/** What a panel asks of <kin-accordion>. */
interface PanelParent {
  readonly whenHidden: HiddenContent;
  readonly isAnimated: boolean;
  readonly isEager?: boolean;
  syncSoon(): void;
  passFocusOn(panel: Panel, part: HTMLElement): void;
}

export class Panel {
  static $inject = ['$scope', '$element', '$attrs', '$transclude'];

  heading?: string;
  hiddenContent?: string;
  isOpen?: boolean;
  isDisabled?: boolean;
  eager?: boolean;
  animated?: boolean;
  onOpen?: () => void;
  onClose?: () => void;

  readonly $kin!: object;
  readonly parent!: PanelParent | null;

  readonly element: HTMLElement;
  /** Keeps the header and the body: their ids, their ARIA, and content that links on first display. */
  readonly section: Section;
  readonly id: string;
  readonly hasActions: boolean;
  /** How the panel stands. `isOpen` is what is asked of it. */
  isExpanded = false;
  /** The accordion numbers its panels as they open, to know the newest. */
  turn = 0;

  private whenHidden?: HiddenContent;

  constructor(
    private readonly $scope: angular.IScope,
    $element: JQLite,
    private readonly $attrs: angular.IAttributes,
    $transclude: angular.ITranscludeFunction,
  ) {
    asChild(this, $scope, $element);
    this.element = $element[0] as HTMLElement;
    this.section = new Section(this, $attrs, $transclude, {
      type: 'disclosure',
      activate: () => this.toggle(),
      reveal: () => this.reveal(),
    });
    this.id = this.section.id;
    this.hasActions = $transclude.isSlotFilled('actions');
  }

  $onInit(): void {
    warnOfIgnored(this, this.$attrs, 'panel');
    this.$scope.$watch('$ctrl.isOpen', (now, before) => {
      if (!this.parent) this.show(!!now);
      else if (now !== before && !!now !== this.isExpanded) this.parent.syncSoon();
    });
  }

  $onChanges(changes: angular.IOnChangesObject): void {
    if (changes['hiddenContent'] && this.hiddenContent) {
      const choices = ['keep', 'suspend', 'destroy'] as const;
      this.whenHidden = readChoice(this, 'hidden-content', this.hiddenContent, choices);
    }
    // Before the header is disabled, which in some browsers drops focus at once.
    const header = this.isDisabled ? this.section.header : undefined;
    if (header && this.parent) this.parent.passFocusOn(this, header);
    this.draw();
  }

  toggle(): void {
    if (!this.isDisabled) this.isOpen = !this.isExpanded;
  }

  reveal(): void {
    if (!this.isDisabled) this.isOpen = true;
  }

  /** The accordion has decided, if there is one. */
  show(isExpanded: boolean): void {
    const handler = isExpanded ? this.onOpen : this.onClose;
    // Waits until the page's own `is-open` is set, so that a handler can read it and set it.
    if (handler && this.isExpanded !== isExpanded) afterBindings(this, handler);
    if (!!this.isOpen !== isExpanded) this.isOpen = isExpanded;
    this.isExpanded = isExpanded;
    this.draw();
  }

  /** The panel's own `eager`, `animated` and `hidden-content` come before those of its accordion. */
  private draw(): void {
    const { parent, $attrs } = this;
    this.section.update({
      isShown: this.isExpanded,
      heading: this.heading,
      isDisabled: this.isDisabled,
      isEager: 'eager' in $attrs ? isSwitchOn($attrs, 'eager', this.eager) : parent ? parent.isEager : undefined,
      isAnimated: parent && !('animated' in $attrs) ? parent.isAnimated : isSwitchOn($attrs, 'animated', this.animated),
      whenHidden: this.whenHidden || (parent ? parent.whenHidden : 'keep'),
    });
  }
}
