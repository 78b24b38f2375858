// A table's rows and cells, as its markup gives them. They need not line up on screen.
import { safe } from '../../shared/forms';
import type { Box, Step } from '../geometry';
import { attributeOf, childrenOf, matches, parentOf, pathOf } from './dom';
import { isShown } from './focusable';

const TABLE = 'table,tbody,[role=grid],[role=treegrid],[role=table]';
const ROW = 'tr,[role=row]';
const CELL = 'td,th,[role=gridcell],[role=cell],[role=columnheader],[role=rowheader]';

/** The width of a member's place in its cell, where a column is 1 wide. */
const SLOT = 1 / 64;

/** Where an element is in the markup. A row that is a member itself is in no cell. */
interface Address {
  readonly row: HTMLElement;
  readonly cell: HTMLElement | undefined;
}

function spanOf(cell: HTMLElement, name: 'colspan' | 'rowspan'): number {
  return Math.max(1, parseInt(attributeOf(cell, name) ?? attributeOf(cell, `aria-${name}`) ?? '', 10) || 1);
}

function cellsOf(parent: HTMLElement, found: HTMLElement[] = []): HTMLElement[] {
  for (const child of childrenOf(parent)) {
    if (matches(child, CELL)) found.push(child);
    else cellsOf(child, found);
  }
  return found;
}

export function isTable(element: HTMLElement): boolean {
  return matches(element, TABLE) && !!safe(element).querySelector(ROW);
}

/** The ARIA Authoring Practices give these their own Home and End. */
export function hasGridRole(element: HTMLElement): boolean {
  return matches(element, '[role=grid],[role=treegrid]');
}

/**
 * Gives each member of a table a box on a plan where each row is 1 high and each column 1 wide. The members of one cell
 * stand side by side, the last taking the rest of it. A row that is a member stands before its first column.
 */
export class TablePlan {
  private readonly rows: HTMLElement[];
  private readonly rowNumbers = new Map<HTMLElement, number>();
  private readonly columns = new Map<HTMLElement, number>();
  private readonly hasRowSpans: boolean;
  /** For each column, the number of the first row that no cell from above reaches into. */
  private readonly freeFrom: number[] = [];
  private rowsPlaced = 0;

  constructor(
    private readonly table: HTMLElement,
    private readonly members: readonly HTMLElement[],
    private readonly rightwards: Step,
  ) {
    this.rows = Array.from(safe(table).querySelectorAll<HTMLElement>(ROW));
    this.rows.forEach((row, number) => this.rowNumbers.set(row, number));
    this.hasRowSpans = !!safe(table).querySelector('[rowspan],[aria-rowspan]');
  }

  /** Nothing for a member that is hidden. */
  boxOf(index: number): Box | undefined {
    const member = this.members[index] as HTMLElement;
    if (!isShown(member)) return undefined;
    const address = this.addressOf(member);
    if (!address) return this.boxOutsideRows(index);
    const { row, cell } = address;
    const top = this.rowNumbers.get(row) ?? 0;
    const column = cell ? this.columnOf(cell, row) : -1;
    const start = column + this.countInCell(index, address, -1) * SLOT;
    const end = this.countInCell(index, address, 1) ? start + SLOT : column + (cell ? spanOf(cell, 'colspan') : 1);
    return this.boxAt(start, end, top, top + (cell ? spanOf(cell, 'rowspan') : 1));
  }

  /** Up and Down keep to the start of a box, so that from a lone member they reach the first of a cell's several. */
  readonly columnIn = (box: Box): number => (this.rightwards > 0 ? box.left + SLOT / 2 : box.right - SLOT / 2);

  private boxAt(start: number, end: number, top: number, bottom: number): Box {
    return this.rightwards > 0 ? { left: start, right: end, top, bottom } : { left: -end, right: -start, top, bottom };
  }

  /** Members in a caption, say, make a row of their own, above or below all the others. */
  private boxOutsideRows(index: number): Box {
    let first = index;
    while (first > 0 && !this.addressOf(this.members[first - 1] as HTMLElement)) first--;
    const top = first ? this.rows.length : -1;
    return this.boxAt(index - first, index - first + 1, top, top + 1);
  }

  /** By the outermost row, since a cell may hold another table. */
  private addressOf(member: HTMLElement): Address | undefined {
    const path = pathOf(member);
    const inside = path.slice(0, Math.max(0, path.indexOf(this.table))).reverse();
    const row = inside.find((element) => this.rowNumbers.has(element));
    return row && { row, cell: inside.find((element) => matches(element, CELL)) };
  }

  /** How many shown members of the same cell come before a member, or after it. */
  private countInCell(index: number, { row, cell }: Address, step: Step): number {
    let count = 0;
    for (let other = this.members[(index += step)]; other; other = this.members[(index += step)]) {
      const address = this.addressOf(other);
      if (address?.row !== row || address.cell !== cell) break;
      if (isShown(other)) count++;
    }
    return count;
  }

  private columnOf(cell: HTMLElement, row: HTMLElement): number {
    if (!this.hasRowSpans && !this.columns.has(cell)) this.place(row);
    // A cell from any row above may push this one along.
    while (!this.columns.has(cell) && this.rowsPlaced < this.rows.length) {
      const next = this.rows[this.rowsPlaced++] as HTMLElement;
      if (!this.addressOf(parentOf(next) ?? next)) this.place(next);
    }
    return this.columns.get(cell) ?? 0;
  }

  private place(row: HTMLElement): void {
    const number = this.rowNumbers.get(row) ?? 0;
    let column = 0;
    for (const cell of cellsOf(row)) {
      while (this.hasRowSpans && (this.freeFrom[column] ?? 0) > number) column++;
      column = (Number(attributeOf(cell, 'aria-colindex')) || column + 1) - 1;
      this.columns.set(cell, column);
      for (let left = spanOf(cell, 'colspan'); left > 0; left--)
        this.freeFrom[column++] = number + spanOf(cell, 'rowspan');
    }
  }
}
