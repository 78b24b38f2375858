import type { Axis } from '../geometry';
import type { Declaration, Layout } from './declaration';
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
  /** Whether its members share one Tab stop. A trap's do not. */
  isRoving = true;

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

  movesAlong(axis: Axis): boolean {
    return this.layout.direction !== (axis === 'x' ? 'vertical' : 'horizontal');
  }
}
