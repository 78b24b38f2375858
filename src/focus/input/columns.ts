import { columnOf } from '../movement/grid';
import type { Coordinator } from '../tree/coordinator';
import type { Survey } from './survey';

/** A run of moves up and down a grid. */
interface Run {
  readonly start: HTMLElement;
  readonly end: HTMLElement;
  /** How far to the side of `end` the start was. */
  readonly offset: number;
}

function placeOf(survey: Survey, member: HTMLElement): number | undefined {
  const index = survey.members.indexOf(member);
  const box = index < 0 ? undefined : survey.grid(false).boxOf(index);
  return box && columnOf(box);
}

/** Up and Down keep to the column in which they started, past short rows and wide cells. */
export class Columns {
  private readonly runs = new WeakMap<Coordinator, Run>();

  /** Where on screen to keep to, when moving on from `member`. */
  keptAt(survey: Survey, member: HTMLElement): number | undefined {
    const start = this.startOfRunTo(survey, member);
    return start && placeOf(survey, start);
  }

  extend(survey: Survey, from: HTMLElement, end: HTMLElement): void {
    const start = this.startOfRunTo(survey, from) ?? from;
    this.runs.set(survey.coordinator, { start, end, offset: this.offsetOf(survey, start, end) });
  }

  end(coordinator: Coordinator): void {
    this.runs.delete(coordinator);
  }

  /** A run is over once the layout has changed, as the two ends then no longer line up as they did. */
  private startOfRunTo(survey: Survey, member: HTMLElement): HTMLElement | undefined {
    const run = this.runs.get(survey.coordinator);
    const holds = run?.end === member && Math.abs(this.offsetOf(survey, run.start, member) - run.offset) < 1;
    return holds ? run.start : undefined;
  }

  private offsetOf(survey: Survey, start: HTMLElement, end: HTMLElement): number {
    return (placeOf(survey, start) ?? NaN) - (placeOf(survey, end) ?? NaN);
  }
}
