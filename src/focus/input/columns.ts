import { columnOf } from '../movement/grid';
import type { Coordinator } from '../tree/coordinator';
import type { Measurements } from './measurements';

/** A run of moves up and down a grid. */
interface Run {
  readonly start: HTMLElement;
  readonly end: HTMLElement;
  /** How far to the side of `end` the start was. */
  readonly offset: number;
}

/** Less than a column is wide, in pixels or on a plan of cells. */
const TOLERANCE = 0.9;

function placeOf(measured: Measurements, member: HTMLElement): number | undefined {
  const index = measured.members.indexOf(member);
  return index < 0 ? undefined : columnOf(measured.grid(false), index);
}

/** Up and Down keep to the column in which they started, past short rows and wide cells. */
export class Columns {
  private readonly runs = new WeakMap<Coordinator, Run>();

  /** Where on screen to keep to, when moving on from `member`. */
  keptAt(measured: Measurements, member: HTMLElement): number | undefined {
    return placeOf(measured, this.startOfRunTo(measured, member) ?? member);
  }

  extend(measured: Measurements, from: HTMLElement, end: HTMLElement): void {
    const start = this.startOfRunTo(measured, from) ?? from;
    this.runs.set(measured.coordinator, { start, end, offset: this.offsetOf(measured, start, end) });
  }

  end(coordinator: Coordinator): void {
    this.runs.delete(coordinator);
  }

  /** A run is over once the layout has changed, as the two ends then no longer line up as they did. */
  private startOfRunTo(measured: Measurements, member: HTMLElement): HTMLElement | undefined {
    const run = this.runs.get(measured.coordinator);
    const holds = run?.end === member && Math.abs(this.offsetOf(measured, run.start, member) - run.offset) < TOLERANCE;
    return holds ? run.start : undefined;
  }

  private offsetOf(measured: Measurements, start: HTMLElement, end: HTMLElement): number {
    return (placeOf(measured, start) ?? NaN) - (placeOf(measured, end) ?? NaN);
  }
}
