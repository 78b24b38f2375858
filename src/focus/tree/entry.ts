// Which member takes focus when a coordinator is entered.
import { firstOf } from '../../lists';
import { boxesOf } from '../browser/boxes';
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
    return this.byMemory(coordinator, (member) => this.of(member));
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
    return (
      first((member) => this.isDefault(member)) ?? first((member) => this.holdsDefault(member)) ?? first(() => true)
    );
  }

  private isDefault(element: HTMLElement): boolean {
    return !!this.tree.declarations.get(element)?.isDefault?.();
  }

  private holdsDefault(element: HTMLElement): boolean {
    const members = this.tree.coordinators.get(element)?.members;
    return !!members?.some((member) => this.isDefault(member) || this.holdsDefault(member));
  }

  /** Members in sight come before those that are scrolled away. */
  private nearestFirst({ members }: Coordinator, origin: HTMLElement): HTMLElement[] {
    const ruler = new Ruler(this.tree, null, this.canFocus);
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
