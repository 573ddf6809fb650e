import { baseName } from '../../../sandbox/packs/trace/catalog.ts';
import type { Preview } from '../../../sandbox/packs/trace/report.ts';
import { say } from '../wording.ts';
import type { Cell, Pen, Step } from './story.ts';
import type { Called, Teller } from './teller.ts';

const falsy = new Set(['false', '0', '0n', '""', 'null', 'undefined', 'NaN']);

const notePrefixes: Partial<Record<Called['role'], string>> = {
  key: 'key: ',
  element: '→ ',
  total: 'so far: ',
};

/** The operators that give a value. */
export function tellFold(pen: Pen): Teller {
  const { column } = pen;
  const { name } = column;
  const operator = baseName(name);
  const keys = new Map<Cell, number>();
  let current: { cell: Cell; step: Step } | undefined;

  /** The cells that the value is, of those that were read. */
  function picked(value: Preview): Cell[] {
    const cells = column.cells.filter(({ fate }) => fate === 'passed');
    if (operator.endsWith('Ties'))
      return cells.filter(cell => value.parts?.includes(cell.value.id));
    const givesKey = operator === 'min' || operator === 'max';
    const equal = cells.filter(
      cell => ((givesKey ? keys.get(cell) : undefined) ?? cell.value.id) === value.id,
    );
    return /^m(in|ax)/.test(operator) ? equal.slice(0, 1) : equal.slice(-1);
  }

  return {
    asks: () => (current = undefined),
    receives(input) {
      const cell = pen.cell(input.value, 'passed', [input], input);
      current = { cell, step: pen.step(say`${name} takes in ${input.value.label}.`, cell) };
    },
    calls({ role, result }) {
      if (!current || operator === 'forEach') return;
      const { cell, step } = current;
      const { label } = cell.value;
      cell.note = { text: (notePrefixes[role] ?? '') + result.label, at: cell.born };
      if (role === 'key') keys.set(cell, result.id);
      if (role === 'test' && falsy.has(result.text) && operator !== 'all') cell.fate = 'dropped';
      step.text =
        role === 'total'
          ? say`${name} takes in ${label}, and its accumulator is now ${result.label}.`
          : say`${name} looks at ${label}, and its callback gives ${result.label}.`;
    },
    returns(value) {
      if (column.stage.flow === 'pick') {
        const winners = picked(value);
        for (const cell of column.cells) if (!winners.includes(cell)) pen.settle(cell, 'dropped');
      }
      column.result = { value, at: pen.next };
      pen.step(say`${name} returns ${value.label}.`);
    },
  };
}
