// A table's rows and cells, as far as they are laid out. They need not line up on screen: a header may be sticky, and a
// narrow page may stack the cells. Only the rows that are asked about are read, so a long table costs no more.
import { safe } from '../../shared/forms';
import type { Box, Step } from '../geometry';
import { attributeOf, childrenOf, contains, follows, matches, pathOf, styleOf } from './dom';
import { isRendered } from './sight';

const TABLE = 'table,tbody,[role=grid],[role=treegrid],[role=table]';
const ROW = 'tr,[role=row]';
const CELL = 'td,th,[role=gridcell],[role=cell],[role=columnheader],[role=rowheader]';

/** The width of a member's place in its cell, where a column is 1 wide. */
const SLOT = 1 / 64;

/** Where a member is in the markup. A row that is a member itself is in no cell, and a caption's member in no row. */
interface Address {
  readonly row?: HTMLElement;
  readonly cell?: HTMLElement;
}

const takesPlace = (element: Element): boolean => styleOf(element).display !== 'none';
const isRow = (element: Element): boolean => matches(element, ROW) && takesPlace(element);
const widthOf = (element: Element): number => element.getBoundingClientRect().width;

function spanOf(cell: HTMLElement, name: 'colspan' | 'rowspan'): number {
  const span = parseInt(attributeOf(cell, name) ?? attributeOf(cell, `aria-${name}`) ?? '', 10);
  return span === 0 && name === 'rowspan' ? Infinity : Math.max(1, span || 1);
}

function cellsOf(parent: HTMLElement, found: HTMLElement[] = []): HTMLElement[] {
  for (const child of childrenOf(parent).filter(takesPlace)) {
    if (matches(child, CELL)) found.push(child);
    else cellsOf(child, found);
  }
  return found;
}

/** A span counts only the rows that are laid out, and ends with its `tbody` or other group. */
function rowsSpannedBy(cell: HTMLElement, first: HTMLElement): Set<Element | undefined> {
  const rows = new Set<Element>();
  let left = spanOf(cell, 'rowspan');
  for (let row: Element | null = first; row && left > 0; row = safe(row).nextElementSibling) {
    rows.add(row);
    if (isRow(row)) left--;
  }
  return rows;
}

function rowAbove(row: Element): HTMLElement | undefined {
  let other = safe(row).previousElementSibling;
  while (other && !isRow(other)) other = safe(other).previousElementSibling;
  return (other as HTMLElement | null) ?? undefined;
}

/** Whether a row's own cells take up all of its width, so that none from above can reach into it. */
function isFull(row: HTMLElement): boolean {
  const spacing = parseFloat(styleOf(row).borderSpacing) || 0;
  const width = widthOf(row);
  return width > 0 && cellsOf(row).reduce((room, cell) => room - widthOf(cell) - spacing, width) < 1;
}

export function isTable(element: HTMLElement): boolean {
  return matches(element, TABLE) && !!safe(element).querySelector(ROW);
}

/** The ARIA Authoring Practices give these their own Home and End. */
export function hasGridRole(element: HTMLElement): boolean {
  return matches(element, '[role=grid],[role=treegrid]');
}

/** Moves a row group's members to one end. The search stops after the group, which for a foot is near the start. */
function moveGroup(members: readonly HTMLElement[], group: HTMLElement, end: 'first' | 'last'): HTMLElement[] {
  const past = members.findIndex((member) => !contains(group, member) && follows(member, group));
  const upTo = past < 0 ? members : members.slice(0, past);
  const own = upTo.filter((member) => contains(group, member));
  const others = upTo.filter((member) => !contains(group, member)).concat(members.slice(upTo.length));
  return end === 'first' ? own.concat(others) : others.concat(own);
}

/** A table draws its head first and its foot last, wherever they are written. */
export function inDrawnOrder(table: HTMLElement, members: readonly HTMLElement[]): readonly HTMLElement[] {
  const { tHead, tFoot } = safe(table) as Partial<HTMLTableElement>;
  const isHeadLate =
    tHead?.previousElementSibling?.matches('tbody,tfoot') && styleOf(tHead).display === 'table-header-group';
  const isFootEarly = tFoot?.nextElementSibling && styleOf(tFoot).display === 'table-footer-group';
  const footLast = isFootEarly ? moveGroup(members, tFoot, 'last') : members;
  return tHead && isHeadLate ? moveGroup(footLast, tHead, 'first') : footLast;
}

/**
 * Gives each member of a table a box on a plan where each column is 1 wide. The members of one cell stand side by side,
 * the last taking the rest of it, and a row that is a member stands before its first column. A row reaches from the
 * index of its first member to that of the next row's first, which orders the rows without counting them.
 */
export class TablePlan {
  private readonly addresses = new Map<number, Address>();
  private readonly columns = new Map<HTMLElement, number>();
  /** For each row that is placed: in each column, how many rows further down a cell reaches. */
  private readonly overhangs = new Map<HTMLElement, number[]>();
  private foundRowSpans?: boolean;

  constructor(
    private readonly table: HTMLElement,
    private readonly members: readonly HTMLElement[],
    private readonly rightwards: Step,
  ) {}

  /** Nothing for a member that is hidden. */
  boxOf(index: number): Box | undefined {
    if (!isRendered(this.members[index] as HTMLElement)) return undefined;
    const { row, cell } = this.addressOf(index);
    const rows = row && cell ? rowsSpannedBy(cell, row) : new Set([row]);
    const top = index - this.runFrom(index, -1, (other) => other.row === row).length;
    const bottom = index + 1 + this.runFrom(index, 1, (other) => rows.has(other.row)).length;

    const countInCell = (step: Step): number =>
      this.runFrom(index, step, (other) => other.row === row && other.cell === cell).filter(isRendered).length;
    const column = row && cell ? this.columnOf(cell, row) : -1;
    const start = row ? column + countInCell(-1) * SLOT : index - top;
    const end = !row || countInCell(1) ? start + SLOT : column + (cell ? spanOf(cell, 'colspan') : 1);
    return this.rightwards > 0 ? { left: start, right: end, top, bottom } : { left: -end, right: -start, top, bottom };
  }

  /** Up and Down keep to the start of a box, so that from a lone member they reach the first of a cell's several. */
  readonly columnIn = (box: Box): number => (this.rightwards > 0 ? box.left + SLOT / 2 : box.right - SLOT / 2);

  /** By the outermost row, since a cell may hold another table. */
  private addressOf(index: number): Address {
    const known = this.addresses.get(index);
    if (known) return known;
    const path = pathOf(this.members[index] as HTMLElement);
    const inside = path.slice(0, Math.max(0, path.indexOf(this.table))).reverse();
    const [row, cell] = [ROW, CELL].map((kind) => inside.find((element) => matches(element, kind)));
    this.addresses.set(index, { row, cell });
    return { row, cell };
  }

  /** The members on one side of a member, for as long as their addresses pass `test`. */
  private runFrom(index: number, step: Step, test: (address: Address) => boolean): HTMLElement[] {
    const run: HTMLElement[] = [];
    while (this.members[(index += step)] && test(this.addressOf(index))) run.push(this.members[index] as HTMLElement);
    return run;
  }

  private columnOf(cell: HTMLElement, row: HTMLElement): number {
    if (!this.columns.has(cell)) this.placeDownTo(row);
    return this.columns.get(cell) ?? 0;
  }

  /** A cell from above may push a row's cells along, so this starts at a row that is placed, or that none reaches into. */
  private placeDownTo(last: HTMLElement): void {
    const rows: HTMLElement[] = [];
    let row: HTMLElement | undefined = last;
    while (row && !this.overhangs.has(row)) {
      rows.push(row);
      row = isFull(row) || !this.hasRowSpans ? undefined : rowAbove(row);
    }
    let overhang = (row && this.overhangs.get(row)) ?? [];
    for (const next of rows.reverse()) overhang = this.place(next, overhang);
  }

  private place(row: HTMLElement, above: number[]): number[] {
    const overhang = above.map((rows) => rows - 1);
    let column = 0;
    for (const cell of cellsOf(row)) {
      while ((above[column] ?? 0) > 0) column++;
      column = (Number(attributeOf(cell, 'aria-colindex')) || column + 1) - 1;
      this.columns.set(cell, column);
      for (let left = spanOf(cell, 'colspan'); left > 0; left--) overhang[column++] = spanOf(cell, 'rowspan') - 1;
    }
    this.overhangs.set(row, overhang);
    return overhang;
  }

  /** This searches the whole table, so it is asked only about a row that is not full. */
  private get hasRowSpans(): boolean {
    return (this.foundRowSpans ??= !!safe(this.table).querySelector('[rowspan],[aria-rowspan]'));
  }
}
