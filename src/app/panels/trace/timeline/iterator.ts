import type { Preview } from '../previews.ts';
import { say } from '../wording.ts';
import type { ColumnBuilder } from './column-builder.ts';
import type { StageHandler } from './stage-handler.ts';
import type { Cell, Step } from './timeline.ts';

/** An element that the iterator has read, and has yielded nothing for so far. */
interface Unused {
  input: Cell;
  side: number;
  /** Shown once the iterator has gone on without it. */
  dropped?: { cell: Cell; step: Step };
}

/**
 * A method of the user's with `yield`. Only what it reads and what it yields can be seen. So a value
 * is linked to the same element if it was read, and otherwise to all that was read and not yet used.
 */
export function iteratorHandler(builder: ColumnBuilder): StageHandler {
  const { column } = builder;
  const { name } = column;
  let unused: Unused[] = [];
  let lastUsed: Cell[] = [];
  let test: { result: Preview; isTrue: boolean } | undefined;

  function goOn(entry: Unused): void {
    const { input } = entry;
    const { label } = input.value;
    const cell = builder.addCell(input.value, 'dropped', [input], input);
    const text = test
      ? say`${name} yields nothing for ${label}: its test gives ${test.result.label}.`
      : say`${name} has read ${label}, and goes on without yielding.`;
    entry.dropped = { cell, step: builder.addStep(text, cell) };
    if (test && !test.isTrue) unused = unused.filter(other => other !== entry);
  }

  function goOnWithout(side?: number): void {
    for (const entry of unused)
      if (!entry.dropped && (side ?? entry.side) === entry.side) goOn(entry);
    test = undefined;
  }

  function entriesIn(value: Preview): Unused[] {
    const same = unused.findLast(({ input }) => input.value.id === value.id);
    return same ? [same] : unused;
  }

  /** What seemed dropped was only kept for later. */
  function markUsed(entries: Unused[]): void {
    unused = unused.filter(entry => !entries.includes(entry));
    for (const { input, dropped } of entries) {
      if (!dropped) continue;
      column.cells = column.cells.filter(cell => cell !== dropped.cell);
      dropped.step.cell = input;
    }
    if (entries.length > 0) lastUsed = entries.map(({ input }) => input);
  }

  return {
    asks: goOnWithout,
    receives: (input, side) => void unused.push({ input, side }),
    calls({ role, result, isTrue }) {
      if (role === 'test') test = { result, isTrue };
    },
    gives(value) {
      markUsed(entriesIn(value));
      const cell = builder.addCell(value, 'passed', lastUsed, lastUsed.at(-1));
      const text = test
        ? say`${name} yields ${value.label}: its test gives ${test.result.label}.`
        : say`${name} yields ${value.label}, and waits there until it is asked again.`;
      builder.addStep(text, cell);
      test = undefined;
      return cell;
    },
    ends() {
      goOnWithout();
      builder.addStep(say`${name} has run to its end.`);
    },
  };
}
