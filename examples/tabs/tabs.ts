import angular from 'angular';
import kinModule, {
  ChildController,
  ChildDirective,
  ParentController,
  SelectionModel,
  type FocusController,
} from 'angular-kin';

class Tabs extends ParentController<Tab> {
  active?: unknown;
  activation?: string;
  orientation?: string;
  axis = 'horizontal';
  list!: FocusController;

  private readonly selection = new SelectionModel<Tab>({
    items: () => this.children,
    keyOf: (tab) => tab.key,
    isDisabled: (tab) => tab.isDisabled,
    required: true,
  });
  private shown?: Tab;
  /** The last `active` that was dealt with; any other value came from outside. */
  private known?: unknown;
  private isSyncDue = false;
  private isFocusOwed = false;

  $onInit(): void {
    const { changes } = this.selection;
    changes.on(() => this.render());
    changes.on(({ deselected }) => deselected[0]?.onDeselect?.());
    changes.on(({ selected }) => selected[0]?.onSelect?.());
    this.$scope.$watch('$ctrl.active', (now, before) => now !== before && now !== this.known && this.syncSoon());
  }

  $onChanges(): void {
    const written = this.orientation?.trim().toLowerCase();
    this.axis = written === 'vertical' ? written : 'horizontal';
    if (written && written !== this.axis) {
      throw new Error(`[kin:baddirection] <kin-tabs orientation="${written}"> needs horizontal or vertical.`);
    }
  }

  $postLink(): void {
    this.list.beforeMove.on(({ to }) => {
      if (this.activation?.trim().toLowerCase() !== 'manual')
        this.select(this.children.filter((tab) => tab.button === to)[0]);
    });
    this.list.focusLost.on(() => this.enterAtShownTab());
  }

  // A child in a panel that names no parent of its own would join the nearest one: this.
  override childAdded(child: Tab): void {
    if (!(child instanceof Tab)) this.unregister(child);
  }

  override childRemoved(tab: Tab): void {
    if (tab === this.shown) this.isFocusOwed = tab.hasFocus();
  }

  override childrenChanged(): void {
    const list = this.list.element;
    let next = list.firstChild;
    for (const { button } of this.children) {
      if (button === next) next = next.nextSibling;
      else list.insertBefore(button, next);
    }
    this.sync();
  }

  select(tab: Tab | undefined): void {
    if (tab) this.selection.select(tab);
  }

  /** Waits for the rest of this pass of the digest, which may change the tabs too. */
  syncSoon(): void {
    if (!this.isSyncDue) this.$scope.$evalAsync(() => this.sync());
    this.isSyncDue = true;
  }

  private sync(): void {
    this.isSyncDue = false;
    if (this.active === this.known) this.selection.update();
    else this.selection.selectKey((this.known = this.active));
    this.render();
  }

  private render(): void {
    const [tab] = this.selection.selected;
    if (tab) this.active = this.known = this.selection.keys[0];
    if (tab === this.shown) return;
    const hadFocus = this.isFocusOwed || this.shown?.hasFocus();
    this.isFocusOwed = false;
    this.shown?.show(false);
    this.shown = tab;
    tab?.show(true);
    if (hadFocus) tab?.button.focus();
    this.enterAtShownTab();
  }

  private enterAtShownTab(): void {
    if (this.shown) this.list.remember(this.shown.button);
  }
}

// The element is the panel. It has no template, so a tab costs no watchers but its bindings.
class Tab extends ChildController<Tabs> {
  static override $inject = ['$scope', '$element', '$attrs', '$transclude'];
  key?: unknown;
  heading?: string;
  isDisabled?: boolean;
  eager?: boolean;
  onSelect?: () => void;
  onDeselect?: () => void;

  readonly button = document.createElement('button');
  private readonly panel = this.$element[0] as HTMLElement;
  private isLinked = false;

  constructor(
    $scope: angular.IScope,
    $element: JQLite,
    private readonly $attrs: angular.IAttributes,
    private readonly $transclude: angular.ITranscludeFunction,
  ) {
    super($scope, $element);
    const { button, panel } = this;
    panel.id ||= `kin-tab-panel-${$scope.$id}`;
    button.id = `kin-tab-${$scope.$id}`;
    button.type = 'button';
    button.setAttribute('role', 'tab');
    button.setAttribute('aria-controls', panel.id);
    button.onclick = () => void $scope.$apply(() => this.parent?.select(this));
    panel.tabIndex = 0;
    panel.setAttribute('role', 'tabpanel');
    panel.setAttribute('aria-labelledby', button.id);
    this.show(false);
  }

  $onChanges({ key, isDisabled }: angular.IOnChangesObject): void {
    if (!this.$transclude.isSlotFilled('heading')) this.button.textContent = this.heading ?? '';
    if (this.button.disabled !== !!this.isDisabled) {
      this.button.disabled = !!this.isDisabled;
      this.button.setAttribute('aria-disabled', String(this.button.disabled));
    }
    if ((key ?? isDisabled)?.isFirstChange() === false) this.parent?.syncSoon();
  }

  override addedToParent(tabs: Tabs): void {
    tabs.list.element.appendChild(this.button);
    if (this.$transclude.isSlotFilled('heading')) this.link(angular.element(this.button).empty(), 'heading');
    if (this.eager ?? ['', 'eager'].indexOf(this.$attrs.eager as string) >= 0) this.linkContent();
  }

  override removedFromParent(): void {
    angular.element(this.button).remove();
  }

  hasFocus(): boolean {
    return this.panel.contains(document.activeElement);
  }

  show(isShown: boolean): void {
    this.button.setAttribute('aria-selected', String(isShown));
    this.panel.hidden = !isShown;
    if (isShown) this.linkContent();
  }

  private linkContent(): void {
    if (!this.isLinked) this.link(this.$element);
    this.isLinked = true;
  }

  private link(into: JQLite, slot?: string): void {
    this.$transclude((content) => content && into.append(content), undefined, slot);
  }
}

class TabDirective extends ChildDirective {
  controller = Tab;
  parent = 'kinTabs';
  override restrict = 'E';
  override bindToController = {
    key: '<?',
    heading: '@',
    isDisabled: '<?',
    eager: '<?',
    onSelect: '&?',
    onDeselect: '&?',
  };
  transclude = { heading: '?kinTabHeading' };
}

export default angular
  .module('kin.tabs', [kinModule])
  .directive('kinTab', TabDirective.factory())
  .component('kinTabs', {
    controller: Tabs,
    bindings: { label: '@', active: '=?', activation: '@', orientation: '@' },
    transclude: true,
    template: `
      <div class="kin-tabs" ng-class="{'kin-tabs-vertical': $ctrl.axis === 'vertical'}">
        <div class="kin-tabs-list" role="tablist" ng-attr-aria-label="{{$ctrl.label}}"
             aria-orientation="{{$ctrl.axis}}" kin-ref="$ctrl.list"
             focus-coordinator direction="{{$ctrl.axis}}" focus-wrap></div>
        <div class="kin-tabs-panels" ng-transclude></div>
      </div>`,
  }).name;
