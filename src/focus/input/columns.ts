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

function placeOf(measured: Measurements, member: HTMLElement): number | undefined {
  const index = measured.members.indexOf(member);
  const box = index < 0 ? undefined : measured.grid(false).boxOf(index);
  return box && columnOf(box);
}

/** Up and Down keep to the column in which they started, past short rows and wide cells. */
export class Columns {
  private readonly runs = new WeakMap<Coordinator, Run>();

  /** Where on screen to keep to, when moving on from `member`. */
  keptAt(measured: Measurements, member: HTMLElement): number | undefined {
    const start = this.startOfRunTo(measured, member);
    return start && placeOf(measured, start);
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
    const holds = run?.end === member && Math.abs(this.offsetOf(measured, run.start, member) - run.offset) < 1;
    return holds ? run.start : undefined;
  }

  private offsetOf(measured: Measurements, start: HTMLElement, end: HTMLElement): number {
    return (placeOf(measured, start) ?? NaN) - (placeOf(measured, end) ?? NaN);
  }
}
