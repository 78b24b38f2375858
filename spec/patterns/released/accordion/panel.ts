// The controller of <old-panel>.
import angular from 'angular';
import { afterBindings, asChild, checkSlots, isSwitchOn } from 'angular-kin';
import type { HiddenContent, PanelState } from 'angular-kin';

/** What a panel asks of <old-accordion>. */
interface PanelParent {
  readonly whenHidden: HiddenContent;
  sync(): void;
  passFocusOn(panel: Panel, part: HTMLElement): void;
}

export class Panel {
  static $inject = ['$scope', '$element', '$attrs', '$transclude'];

  isOpen?: boolean;
  isDisabled?: boolean;
  eager?: boolean;
  onOpen?: () => void;
  onClose?: () => void;

  readonly $kin!: object;
  readonly parent!: PanelParent | null;

  readonly element: HTMLElement;
  readonly id: string;
  readonly hasActions: boolean;
  /** How the panel stands. `isOpen` is what is asked of it. */
  isExpanded = false;

  constructor(
    private readonly $scope: angular.IScope,
    $element: JQLite,
    private readonly $attrs: angular.IAttributes,
    private readonly $transclude: angular.ITranscludeFunction,
  ) {
    asChild(this, $scope, $element);
    this.element = $element[0] as HTMLElement;
    this.id = `old-panel-${$scope.$id}`;
    this.hasActions = $transclude.isSlotFilled('actions');
  }

  $onInit(): void {
    this.$scope.$watch('$ctrl.isOpen', (now, before) => {
      if (now !== before && !!now !== this.isExpanded && this.parent) this.parent.sync();
    });
    // This runs before ng-disabled, which in some browsers drops focus at once.
    this.$scope.$watch('$ctrl.isDisabled', (isDisabled) => {
      const header = isDisabled ? this.header() : null;
      if (header && this.parent) this.parent.passFocusOn(this, header);
    });
  }

  $postLink(): void {
    if (!('heading' in this.$attrs) && !this.$transclude.isSlotFilled('heading')) checkSlots(this.$transclude);
  }

  toggle(): void {
    if (!this.isDisabled) this.isOpen = !this.isExpanded;
  }

  reveal(): void {
    if (!this.isDisabled) this.isOpen = true;
  }

  /** The accordion has decided. */
  show(isExpanded: boolean): void {
    if (!!this.isOpen !== isExpanded) this.isOpen = isExpanded;
    if (this.isExpanded === isExpanded) return;
    this.isExpanded = isExpanded;
    // Waits until the page's own `is-open` is set, so that a handler can read it and set it.
    const handler = isExpanded ? this.onOpen : this.onClose;
    if (handler) afterBindings(this, handler);
  }

  bodyState(): PanelState {
    return {
      isShown: this.isExpanded,
      isEager: isSwitchOn(this.$attrs, 'eager', this.eager),
      isFindable: !this.isDisabled,
      whenHidden: this.parent ? this.parent.whenHidden : 'keep',
    };
  }

  header(): HTMLElement | null {
    return this.element.querySelector<HTMLElement>(`[aria-controls="${this.id}"]`);
  }
}
