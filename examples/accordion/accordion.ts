import angular from 'angular';
import kinModule, {
  ChildController,
  ChildDirective,
  ParentController,
  SelectionModel,
  type KeyListeners,
} from 'angular-kin';

/** Whether an attribute is there with no expression: `eager`, or `eager="eager"`. */
const isBare = ($attrs: angular.IAttributes, name: string): boolean => $attrs[name] === '' || $attrs[name] === name;

class Accordion extends ParentController<Panel> {
  static override $inject = ['$scope', '$element', '$attrs'];
  multiple?: boolean;

  private readonly rules = { items: () => this.children, multiple: false };
  private readonly selection = new SelectionModel<Panel>(this.rules);
  /** The panels as of the last batch, and the one among them that is leaving with focus. */
  private order: readonly Panel[] = [];
  private leaving?: Panel;

  constructor(
    $scope: angular.IScope,
    $element: JQLite,
    private readonly $attrs: angular.IAttributes,
  ) {
    super($scope, $element);
  }

  $onChanges(): void {
    this.rules.multiple = this.multiple ?? isBare(this.$attrs, 'multiple');
    this.sync();
  }

  // A child in a panel that names no parent of its own would join the nearest one: this.
  override childAdded(child: Panel): void {
    if (!(child instanceof Panel)) this.unregister(child);
  }

  override childRemoved(panel: Panel): void {
    if (panel instanceof Panel && panel.hasFocus()) this.leaving = panel;
  }

  override childrenChanged(): void {
    const { leaving } = this;
    this.leaving = undefined;
    this.sync();
    if (leaving) this.passFocus(leaving);
    this.order = this.children;
  }

  /** Focuses the nearest enabled header, the next before the previous, unless focus has gone elsewhere. */
  passFocus(from: Panel): void {
    if (!from.hasFocus() && document.activeElement !== document.body) return;
    const place = this.order.indexOf(from);
    const nearest = [...this.order.slice(place + 1), ...this.children.slice(place), ...[...this.children].reverse()];
    nearest.find((panel) => panel.parent && !panel.isDisabled)?.focus();
  }

  /** Takes in each `is-open` that has changed, and then tells every panel where it stands. */
  sync(): void {
    const { selection } = this;
    for (const panel of this.children) {
      if (!!panel.isOpen === panel.isExpanded) continue;
      if (panel.isOpen) selection.select(panel);
      else selection.deselect(panel);
    }
    selection.update();
    for (const panel of this.children) panel.show(selection.isSelected(panel));
  }

  // Every header and all open content stay in the Tab order, so this is no focus-coordinator.
  keysFor(panel: Panel): KeyListeners {
    const goTo = (choose: (index: number, count: number) => number) => () => {
      const enabled = this.children.filter((other) => !other.isDisabled);
      enabled[choose(enabled.indexOf(panel), enabled.length)]?.focus();
    };
    return {
      down: goTo((index, count) => (index + 1) % count),
      up: goTo((index, count) => (index + count - 1) % count),
      home: goTo(() => 0),
      end: goTo((_, count) => count - 1),
    };
  }
}

class Panel extends ChildController<Accordion> {
  static override $inject = ['$scope', '$element', '$attrs'];
  isOpen?: boolean;
  isDisabled?: boolean;
  eager?: boolean;

  readonly id = `kin-panel-${this.$scope.$id}`;
  isExpanded = false;
  isLinked = false;
  private isLosingFocus = false;

  constructor(
    $scope: angular.IScope,
    $element: JQLite,
    private readonly $attrs: angular.IAttributes,
  ) {
    super($scope, $element);
  }

  $onInit(): void {
    this.isLinked = this.eager ?? isBare(this.$attrs, 'eager');
    this.$scope.$watch('$ctrl.isOpen', (now, before) => {
      if (now !== before && !!now !== this.isExpanded) this.parent?.sync();
    });
    // This runs before ng-disabled, which in some browsers drops focus at once.
    this.$scope.$watch('$ctrl.isDisabled', (isDisabled) => {
      this.isLosingFocus = !!isDisabled && this.header === document.activeElement;
    });
  }

  $onChanges(): void {
    if (this.isLosingFocus) this.parent?.passFocus(this);
    this.isLosingFocus = false;
  }

  show(isExpanded: boolean): void {
    if (this.isExpanded && !isExpanded && this.hasFocus()) this.focus();
    this.isExpanded = isExpanded;
    this.isLinked ||= isExpanded;
    if (!!this.isOpen !== isExpanded) this.isOpen = isExpanded;
  }

  hasFocus(): boolean {
    return !!this.$element[0]?.contains(document.activeElement);
  }

  focus(): void {
    this.header?.focus();
  }

  private get header(): HTMLElement | undefined {
    return this.$element.find('button')[0];
  }
}

class PanelDirective extends ChildDirective {
  controller = Panel;
  parent = 'kinAccordion';
  override restrict = 'E';
  override bindToController = { heading: '@', isOpen: '=?', isDisabled: '<?', eager: '<?' };
  transclude = { heading: '?kinPanelHeading' };
  template = `
    <div class="kin-panel-header" role="heading" aria-level="{{$ctrl.parent.headingLevel || 3}}">
      <button type="button" id="{{::$ctrl.id}}-header" aria-controls="{{::$ctrl.id}}"
              aria-expanded="{{$ctrl.isExpanded}}" aria-disabled="{{!!$ctrl.isDisabled}}"
              ng-disabled="$ctrl.isDisabled" ng-click="$ctrl.isOpen = !$ctrl.isExpanded"
              focus-keys="$ctrl.parent.keysFor($ctrl)">
        <span ng-transclude="heading">{{$ctrl.heading}}</span>
      </button>
    </div>
    <div class="kin-panel-body" role="region" id="{{::$ctrl.id}}" aria-labelledby="{{::$ctrl.id}}-header"
         ng-attr-hidden="{{$ctrl.isExpanded ? undefined : 'hidden'}}">
      <div ng-if="$ctrl.isLinked" ng-transclude></div>
    </div>`;
}

export default angular
  .module('kin.accordion', [kinModule])
  .directive('kinPanel', PanelDirective.factory())
  .component('kinAccordion', { controller: Accordion, bindings: { multiple: '<?', headingLevel: '@' } }).name;
