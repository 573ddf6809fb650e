import { say } from '../wording.ts';
import type { ColumnBuilder } from './column-builder.ts';
import type { StageHandler } from './stage-handler.ts';
import type { Cell } from './timeline.ts';

/** The operators that count from the end, and so must hold an element before they keep or drop it. */
export function windowHandler(builder: ColumnBuilder): StageHandler {
  const { name, stage } = builder.column;
  const held: Cell[] = [];

  function drop(cells: Cell[]): void {
    for (const cell of cells) {
      builder.setStatus(cell, 'dropped');
      builder.addStep(say`${name} drops ${cell.value.label}.`, cell);
    }
  }

  return {
    receives(input) {
      const cell = builder.addCell(input.value, 'held', [input], input);
      held.push(cell);
      builder.addStep(
        say`${name} holds ${input.value.label}: it cannot tell yet where the end is.`,
        cell,
      );
      if (stage.operator === 'takeLast' && held.length > Number(stage.amount))
        drop(held.splice(0, 1));
    },
    gives(value) {
      const index = held.findIndex(cell => cell.value.id === value.id);
      drop(held.splice(0, index < 0 ? held.length : index));
      return builder.passOn(value, held.shift());
    },
    ends: () => drop(held.splice(0)),
  };
}
