import type { Preview } from '../../../sandbox/packs/trace/report.ts';
import { say } from '../wording.ts';
import type { Cell, Pen } from './story.ts';
import type { Teller } from './teller.ts';

/** Passes on a held cell, or a new one if the element came in after recording had stopped. */
function passOn(pen: Pen, value: Preview, held: Cell | undefined): Cell {
  const cell = held ?? pen.cell(value, 'passed');
  if (held) pen.settle(held, 'passed');
  cell.value = value;
  pen.step(say`${pen.column.name} passes ${value.label} on.`, cell);
  return cell;
}

export function tellSort(pen: Pen): Teller {
  const { column } = pen;
  const { name } = column;
  const held: Cell[] = [];
  const given = new Set<Cell>();
  const keys = new Map<Cell, string[]>();

  return {
    receives(input) {
      const cell = pen.cell(input.value, 'held', [input]);
      held.push(cell);
      pen.step(say`${name} holds ${input.value.label}: it must see them all first.`, cell);
    },
    inputEnds() {
      column.sortedAt = pen.next;
      pen.step(say`${name} has read everything, and only now puts it in order.`);
    },
    calls({ args: [element], result }) {
      // Each level of the sort goes through all the elements, equal ones too.
      const cell = held
        .filter(({ value }) => value.id === element.id)
        .sort((a, b) => (keys.get(a)?.length ?? 0) - (keys.get(b)?.length ?? 0))
        .at(0);
      if (!cell) return;
      const labels = [...(keys.get(cell) ?? []), result.label].slice(0, column.stage.spans.length);
      keys.set(cell, labels);
      cell.note = { text: `key: ${labels.join(', ')}`, at: column.sortedAt ?? pen.next };
    },
    gives(value) {
      const isIt = (cell: Cell): boolean => cell.value.id === value.id && !given.has(cell);
      const cell = passOn(pen, value, name === 'reverse' ? held.findLast(isIt) : held.find(isIt));
      given.add(cell);
      return cell;
    },
    finish: () =>
      void (column.cells = [...given, ...column.cells.filter(cell => !given.has(cell))]),
  };
}

/** The operators that count from the end, and so cannot tell an element's fate when it comes. */
export function tellWindow(pen: Pen): Teller {
  const { name, stage } = pen.column;
  const held: Cell[] = [];

  function drop(cells: Cell[]): void {
    for (const cell of cells) {
      pen.settle(cell, 'dropped');
      pen.step(say`${name} drops ${cell.value.label}.`, cell);
    }
  }

  return {
    receives(input) {
      const cell = pen.cell(input.value, 'held', [input], input);
      held.push(cell);
      pen.step(say`${name} holds ${input.value.label}: it cannot tell yet where the end is.`, cell);
      if (name === 'takeLast' && held.length > Number(stage.amount)) drop(held.splice(0, 1));
    },
    gives(value) {
      const index = held.findIndex(cell => cell.value.id === value.id);
      drop(held.splice(0, index < 0 ? held.length : index));
      return passOn(pen, value, held.shift());
    },
    ends: () => drop(held.splice(0)),
  };
}
