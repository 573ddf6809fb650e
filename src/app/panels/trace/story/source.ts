import { say } from '../wording.ts';
import type { Cell, Pen } from './story.ts';
import type { Teller } from './teller.ts';

export function tellSource(pen: Pen): Teller {
  const { column } = pen;
  const places = new Map<Cell, number>();
  const stock = (column.stage.stock ?? []).map((value, index) => {
    const cell = Object.assign(pen.cell(value, 'unread'), { born: 0 });
    places.set(cell, index);
    return cell;
  });

  return {
    gives(value, index = column.gaveAt.length) {
      const cell = stock[index] ?? pen.cell(value, 'unread');
      places.set(cell, index);
      cell.value = value;
      pen.settle(cell, 'passed');
      pen.step(say`${column.name} is asked for an element, and gives ${value.label}.`, cell);
      return cell;
    },
    ends: () => void pen.step(say`${column.name} has no more elements.`),
    finish: () => void column.cells.sort((a, b) => Number(places.get(a)) - Number(places.get(b))),
  };
}
