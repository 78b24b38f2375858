import { replacement } from '../../shared/lists';
import type { Axis } from '../geometry';
import type { Declaration, Layout } from './declaration';
import type { Inclusion } from './inclusion';
import { MemberList, type ListOwner } from './member-list';
import { Options } from './options';

/** An element that moves focus among its members. */
export class Coordinator {
  readonly element: HTMLElement;
  readonly options: Options;
  readonly list: MemberList;
  /** The member that focus was last in. */
  memory?: HTMLElement;
  /** While it waits for the member that an earlier coordinator of its name remembered: the best match so far. */
  recall?: () => HTMLElement | undefined;
  /** The one Tab stop for all of its members, unless an outer coordinator holds that. */
  stop?: HTMLElement;
  /** Whether its members share one Tab stop. */
  isRoving = true;
  /** What its own `focus-include` said when it was last read. */
  include?: Inclusion;

  constructor(
    readonly declaration: Declaration,
    readonly layout: Layout,
    listOwner: ListOwner,
  ) {
    this.element = declaration.element;
    this.options = new Options(declaration);
    this.list = new MemberList(this.element, listOwner);
  }

  get members(): readonly HTMLElement[] {
    return this.list.read();
  }

  /** Whether arrows, Home, End and the page keys move focus in it. */
  get takesArrows(): boolean {
    return this.layout.direction !== 'none';
  }

  /** A trap holds an ordinary form, and without arrows only Tab reaches the members. So these keep all their stops. */
  get wantsOneStop(): boolean {
    const { tab } = this.options;
    return tab ? tab === 'one' : !this.declaration.isTrap && this.takesArrows;
  }

  /** If the remembered member alone has made way for another, as an editor does for its cell's text, that is remembered. */
  rememberSwap(gone: HTMLElement, before: readonly HTMLElement[], now: readonly HTMLElement[]): void {
    if (gone === this.memory) this.memory = replacement(before, before.indexOf(gone), now);
  }

  movesAlong(axis: Axis): boolean {
    return this.layout.direction !== (axis === 'x' ? 'vertical' : 'horizontal');
  }
}

/** An element's place in a coordinator. */
export class Membership {
  /** The coordinator whose Tab stop this is. */
  stopOf?: Coordinator;
  /** Whether it is in a layer or a native `focusgroup`, whose Tab stops stay as the author wrote them. */
  isInLayer = false;
  /** Whether `focus-include` has made it a `focus-node`. */
  isIncluded = false;

  constructor(readonly owner: Coordinator) {}

  /** Whether it shares a Tab stop with its siblings. */
  get isRoving(): boolean {
    return this.owner.isRoving && !this.isInLayer;
  }
}
