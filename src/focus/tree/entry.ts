// Which member takes focus when a coordinator is entered.
import { firstOf } from '../../shared/lists';
import { boxesOf } from '../browser/boxes';
import { attributeOf, closest } from '../browser/dom';
import { isNative, isNegative } from '../browser/focusable';
import { distanceBetween, type Box } from '../geometry';
import type { Coordinator } from './coordinator';
import type { EntryRule } from './options';
import { Ruler, type Test } from './ruler';
import type { FocusTree } from './tree';

/** Finds entries among the elements that pass `canFocus`. It asks about each at most once a search. */
export class EntryFinder {
  constructor(
    private readonly tree: FocusTree,
    readonly canFocus: Test = (element) => tree.isUsable(element),
  ) {}

  /** The element itself, or for a coordinator where focus last was, else its default, else its first. */
  of(element: HTMLElement): HTMLElement | undefined {
    const coordinator = this.tree.coordinators.get(element);
    if (!coordinator) return this.canFocus(element) ? element : undefined;
    return this.intoWidget(this.byMemory(coordinator, (member) => this.of(member)));
  }

  /** As `of`, for an arrow that comes from `origin`. A `focus-enter` holds inside, unless another says otherwise. */
  byArrow(element: HTMLElement, origin: HTMLElement, outer: EntryRule = 'memory'): HTMLElement | undefined {
    const coordinator = this.tree.coordinators.get(element);
    if (!coordinator) return this.of(element);
    const rule = coordinator.options.enter ?? outer;
    const enter = (member: HTMLElement): HTMLElement | undefined => this.byArrow(member, origin, rule);
    if (rule === 'memory') return this.byMemory(coordinator, enter);
    if (rule === 'default') return this.byDefault(coordinator, enter);
    return firstOf(this.nearestFirst(coordinator, origin), enter);
  }

  /** The widget around an element that counts as one control, as a tab list does. */
  wholeWidgetAround(element: HTMLElement): HTMLElement | undefined {
    return closest(element, (other) => 'entry' in (this.tree.declarations.get(other)?.widget ?? {}));
  }

  /** Focus that is bound for any part of such a widget lands where the widget says. */
  intoWidget(element: HTMLElement | undefined): HTMLElement | undefined {
    const widget = element && this.wholeWidgetAround(element);
    const entry = widget && this.tree.declarations.get(widget)?.widget?.entry?.();
    return entry && this.canFocus(entry) ? entry : element;
  }

  /** The same, among the elements that also pass `test`. */
  where(test: Test): EntryFinder {
    return new EntryFinder(this.tree, (element) => this.canFocus(element) && test(element));
  }

  hasDefault(coordinator: HTMLElement): boolean {
    return this.holds(coordinator, this.isDefault);
  }

  private byMemory(coordinator: Coordinator, enter: Enter): HTMLElement | undefined {
    coordinator.list.read();
    const recalled = coordinator.recall?.();
    if (recalled && this.canFocus(recalled)) return recalled;
    const { memory } = coordinator;
    const remembered = memory && this.tree.membershipOf(memory)?.owner === coordinator ? enter(memory) : undefined;
    return remembered ?? this.byDefault(coordinator, (member) => (member === memory ? undefined : enter(member)));
  }

  private byDefault({ members }: Coordinator, enter: Enter): HTMLElement | undefined {
    const tried = new Set<HTMLElement>();
    const first = (test: Test): HTMLElement | undefined =>
      firstOf(members, (member) => {
        if (tried.has(member) || !test(member)) return undefined;
        tried.add(member);
        return enter(member);
      });
    const marked = (isMarked: Test): HTMLElement | undefined =>
      first(isMarked) ?? first((member) => this.holds(member, isMarked));
    return (
      marked(this.isDefault) ??
      marked((member) => attributeOf(member, 'autofocus') !== null) ??
      first((member) => attributeOf(member, 'aria-selected') === 'true' && !this.wholeWidgetAround(member)) ??
      this.byOwnTabStop(members, enter) ??
      first(() => true)
    );
  }

  /**
   * The member that the page itself made its one Tab stop, with the only `tabindex="0"`. A `div` needs that just to take
   * focus at all, so there it tells nothing unless the other members have been taken out of the Tab order.
   */
  private byOwnTabStop(members: readonly HTMLElement[], enter: Enter): HTMLElement | undefined {
    const { tabindexes, coordinators } = this.tree;
    const [stop, second] = members.filter((member) => tabindexes.ownOf(member) === '0');
    if (!stop || second || coordinators.has(stop) || this.wholeWidgetAround(stop)) return undefined;
    const isMeant = isNative(stop) || members.every((other) => other === stop || isNegative(tabindexes.ownOf(other)));
    return isMeant ? enter(stop) : undefined;
  }

  private readonly isDefault: Test = (element) => !!this.tree.declarations.get(element)?.isDefault?.();

  /** Whether an element is a coordinator with such a member, at any depth. */
  private holds(element: HTMLElement, test: Test): boolean {
    const members = this.tree.coordinators.get(element)?.members;
    return !!members?.some((member) => test(member) || this.holds(member, test));
  }

  /** Members in sight come before those that are scrolled away. */
  private nearestFirst({ members }: Coordinator, origin: HTMLElement): HTMLElement[] {
    const ruler = new Ruler(this.tree);
    const from = boxesOf(origin);
    const distanceTo = (boxes: Box[]): number => {
      let least = Number.MAX_VALUE;
      for (const box of boxes) for (const own of from) least = Math.min(least, distanceBetween(own, box));
      return least;
    };
    return members
      .map((member, index) => ({ member, index, distance: distanceTo(ruler.visibleBoxesOf(member)) }))
      .sort((one, other) => one.distance - other.distance || one.index - other.index)
      .map(({ member }) => member);
  }
}

type Enter = (member: HTMLElement) => HTMLElement | undefined;
