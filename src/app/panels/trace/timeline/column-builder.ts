import type { RecordedValue } from '../../../sandbox/packs/trace/report.ts';
import type { Preview, Previewer } from '../previews.ts';
import { say, type Sentence } from '../wording.ts';
import type { Cell, StageColumn, Status, Step, Timeline } from './timeline.ts';

/** Adds the cells and steps of one stage to a timeline. */
export class ColumnBuilder {
  readonly column: StageColumn;
  readonly #timeline: Timeline;
  readonly #stage: number;
  readonly #previewer: Previewer;
  readonly #newId: () => number;

  constructor(timeline: Timeline, stage: number, previewer: Previewer, newId: () => number) {
    this.column = timeline.columns[stage];
    this.#timeline = timeline;
    this.#stage = stage;
    this.#previewer = previewer;
    this.#newId = newId;
  }

  /** The position that the next step leads to. */
  get nextPosition(): number {
    return this.#timeline.steps.length + 1;
  }

  preview(value: RecordedValue): Preview {
    return this.#previewer.preview(value);
  }

  /** Adds a cell that appears with the next step. */
  addCell(value: Preview, status: Status, parents: Cell[] = [], anchor?: Cell): Cell {
    const appearsAt = this.nextPosition;
    const links = parents.map(from => ({ from, at: appearsAt }));
    const cell = { id: this.#newId(), stage: this.#stage, value, appearsAt, status, links, anchor };
    this.column.cells.push(cell);
    return cell;
  }

  /** Changes a cell's status with the next step. */
  setStatus(cell: Cell, status: Status): void {
    const before = cell.initial?.status ?? cell.status;
    cell.initial = { ...cell.initial, status: before, until: this.nextPosition };
    cell.status = status;
  }

  addStep(text: Sentence, cell?: Cell): Step {
    const step = { stage: this.#stage, cell, text };
    this.#timeline.steps.push(step);
    return step;
  }

  /** Passes on a held cell, or a new one if the element came in after recording had stopped. */
  passOn(value: Preview, held: Cell | undefined): Cell {
    const cell = held ?? this.addCell(value, 'passed');
    if (held) this.setStatus(held, 'passed');
    cell.value = value;
    this.addStep(say`${this.column.name} passes ${value.label} on.`, cell);
    return cell;
  }
}
