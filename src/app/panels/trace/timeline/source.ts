import { say } from '../wording.ts';
import type { ColumnBuilder } from './column-builder.ts';
import type { Cell } from './timeline.ts';
import type { StageHandler } from './stage-handler.ts';

export function sourceHandler(builder: ColumnBuilder): StageHandler {
  const { column } = builder;
  const indexes = new Map<Cell, number>();
  const known = (column.stage.firstElements ?? []).map((value, index) => {
    const cell = Object.assign(builder.addCell(builder.preview(value), 'unread'), { appearsAt: 0 });
    indexes.set(cell, index);
    return cell;
  });

  return {
    gives(value, index = column.gaveAt.length) {
      const cell = known[index] ?? builder.addCell(value, 'unread');
      indexes.set(cell, index);
      cell.value = value;
      builder.setStatus(cell, 'passed');
      builder.addStep(say`${column.name} is asked for an element, and gives ${value.label}.`, cell);
      return cell;
    },
    ends: () => void builder.addStep(say`${column.name} has no more elements.`),
    finish: () => void column.cells.sort((a, b) => Number(indexes.get(a)) - Number(indexes.get(b))),
  };
}
