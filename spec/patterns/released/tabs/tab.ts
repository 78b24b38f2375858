// The controller of <old-tab>. Its element is the panel; its header is in the template of the tabs.
import angular from 'angular';
import { checkSlots, ChildController, isSwitchOn, PanelContent } from 'angular-kin';
import type { HiddenContent } from 'angular-kin';

/** What a tab asks of <old-tabs>. */
interface TabParent {
  readonly whenHidden: HiddenContent;
  request(tab: Tab): void;
  choose(tab: Tab): void;
  pointAt(tab: Tab): void;
  syncSoon(): void;
}

interface Header {
  readonly element: HTMLElement;
  draw(): void;
}

export class Tab extends ChildController<TabParent> {
  key?: unknown;
  heading?: string;
  headerClass?: string;
  isDisabled?: boolean;
  eager?: boolean;
  ngShow?: unknown;
  ngHide?: unknown;
  onSelect?: () => void;
  onDeselect?: () => void;
  onClose?: () => void;

  readonly headerId: string;
  panelId: string;
  /** The latest header that the template has made for this tab. */
  header?: Header;
  isSelected = false;

  private readonly content: PanelContent;

  constructor(
    $scope: angular.IScope,
    $element: JQLite,
    readonly $attrs: angular.IAttributes,
    readonly $transclude: angular.ITranscludeFunction,
  ) {
    super($scope, $element);
    this.headerId = `old-tab-${$scope.$id}`;
    this.panelId = `old-tab-panel-${$scope.$id}`;
    this.content = new PanelContent(this, $element, $transclude, () => {
      if (this.parent) this.parent.choose(this);
    });
    this.describePanel($attrs);
    // Not a binding, which every tab would pay for.
    if (!('headerClass' in $attrs)) return;
    $attrs.$observe('headerClass', (classes?: string) => {
      this.headerClass = classes;
      this.drawHeader();
    });
  }

  get panel(): HTMLElement {
    return this.$element[0] as HTMLElement;
  }

  $onChanges(changes: angular.IOnChangesObject): void {
    const hasChanged = (name: string): boolean => {
      const change = changes[name];
      return !!change && !change.isFirstChange();
    };
    this.drawHeader();
    if (!this.parent) return;
    if (['key', 'isDisabled', 'ngShow', 'ngHide'].some(hasChanged)) this.parent.syncSoon();
    if (hasChanged('eager')) this.show(this.isSelected);
  }

  $postLink(): void {
    if (!('heading' in this.$attrs) && !this.$transclude.isSlotFilled('heading')) checkSlots(this.$transclude);
  }

  /**
   * A new tab waits to be selected, unless it is eager. This is not `addedToParent`, as some compilers
   * demand the keyword `override` there, and those before TypeScript 4.3 cannot read it.
   */
  arrive(): void {
    const isReturning = !!this.header;
    if (isReturning || this.isEager()) this.show(this.isSelected);
  }

  setHeader(header: Header): void {
    // A deep watch of this controller must not wander into elements.
    Object.defineProperty(this, 'header', { value: header, configurable: true });
    this.drawHeader();
    if (this.isSelected && this.parent) this.parent.pointAt(this);
  }

  isHidden(): boolean {
    return !!this.ngHide || ('ngShow' in this.$attrs && !this.ngShow);
  }

  show(isSelected: boolean): void {
    const whenHidden: HiddenContent = this.parent ? this.parent.whenHidden : 'keep';
    this.isSelected = isSelected;
    this.drawHeader();
    this.content.update({ isShown: isSelected, isEager: this.isEager(), isFindable: false, whenHidden });
  }

  request(): void {
    if (this.parent) this.parent.request(this);
  }

  close(): void {
    if (this.onClose && this.parent && !this.isDisabled) this.onClose();
  }

  private drawHeader(): void {
    if (this.header) this.header.draw();
  }

  private isEager(): boolean {
    return isSwitchOn(this.$attrs, 'eager', this.eager);
  }

  /** Gives the panel its id and its name, unless the author wrote them. */
  private describePanel($attrs: angular.IAttributes): void {
    const { panel } = this;
    const ownId = this.panelId;
    if (!('ariaLabel' in $attrs || 'ariaLabelledby' in $attrs)) panel.setAttribute('aria-labelledby', this.headerId);
    if (!('id' in $attrs)) panel.id = ownId;
    else {
      $attrs.$observe('id', (id?: string) => {
        panel.id = this.panelId = id || ownId;
        this.drawHeader();
      });
    }
  }
}
Tab.$inject = ['$scope', '$element', '$attrs', '$transclude'];
