// The controller of <kin-tab>. Its element is the panel; its header is in the template of the tabs.
import angular from 'angular';
import { ChildController, isSwitchOn } from 'angular-kin/core';
import type { HiddenContent } from 'angular-kin/core';
import { Section, warnOfIgnored } from 'angular-kin/sections';
import type { Choice } from 'angular-kin/sections';

/** What a tab asks of <kin-tabs>. */
interface TabParent {
  readonly choice: Choice<Tab>;
  readonly whenHidden: HiddenContent;
  readonly isEager?: boolean;
}

export class Tab extends ChildController<TabParent> {
  key?: unknown;
  heading?: string;
  headerClass?: string;
  isDisabled?: boolean;
  eager?: boolean;
  onSelect?: () => void;
  onDeselect?: () => void;
  onClose?: () => void;

  isSelected = false;

  /** Keeps the header and the panel: their ids, their ARIA, and content that links on first display. */
  private readonly section: Section;

  constructor(
    $scope: angular.IScope,
    $element: JQLite,
    private readonly $attrs: angular.IAttributes,
    $transclude: angular.ITranscludeFunction,
  ) {
    super($scope, $element);
    this.section = new Section(this, $attrs, $transclude, {
      type: 'tab',
      activate: () => this.request(),
      reveal: () => this.reveal(),
      close: 'onClose' in $attrs ? () => this.close() : undefined,
    });
  }

  $onInit(): void {
    warnOfIgnored(this, this.$attrs, 'tab');
    // Not a binding, which every tab would pay for.
    if (!('headerClass' in this.$attrs)) return;
    this.$attrs.$observe('headerClass', (classes?: string) => {
      this.headerClass = classes;
      this.show(this.isSelected);
    });
  }

  $onChanges(): void {
    if (this.parent) this.parent.choice.update(this);
  }

  /** The choice calls this whenever the tab must be drawn. */
  show(isSelected: boolean): void {
    const { parent, $attrs } = this;
    this.isSelected = isSelected;
    this.section.update({
      isShown: isSelected,
      heading: this.heading,
      headerClass: this.headerClass,
      isDisabled: this.isDisabled,
      isEager: 'eager' in $attrs ? isSwitchOn($attrs, 'eager', this.eager) : parent ? parent.isEager : undefined,
      whenHidden: parent ? parent.whenHidden : 'keep',
    });
  }

  /** The user asks for this tab. `before-change` may refuse. */
  request(): void {
    if (this.parent) this.parent.choice.request(this);
  }

  close(): void {
    if (this.onClose && this.parent && !this.isDisabled) this.onClose();
  }

  /** The panel holds an invalid field that the user must see, so `before-change` is not asked. */
  private reveal(): void {
    if (this.parent) this.parent.choice.select(this);
  }
}
Tab.$inject = ['$scope', '$element', '$attrs', '$transclude'];
