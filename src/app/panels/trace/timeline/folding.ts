import type { Preview } from '../previews.ts';
import { say } from '../wording.ts';
import type { ColumnBuilder } from './column-builder.ts';
import type { Cell, Step } from './timeline.ts';
import type { Called, StageHandler } from './stage-handler.ts';

const notePrefixes: Partial<Record<Called['role'], string>> = {
  key: 'key: ',
  element: '→ ',
  total: 'so far: ',
};

// .NET takes these shortcuts too, so they are explained and not hidden.
const knownSize = 'Its source knows its size, so no element is read.';
const directReads: Partial<Record<string, string>> = {
  last: 'Starts at the end, with no need to go through the others.',
  elementAt: 'Goes straight to the element, with no need to go through the others.',
};

/** The operators that give a value. */
export function foldHandler(builder: ColumnBuilder): StageHandler {
  const { column } = builder;
  const { name } = column;
  const { operator } = column.stage;
  const keys = new Map<Cell, number>();
  let hasAsked = false;
  let current: { cell: Cell; step: Step } | undefined;

  /** The cells that a picking operator, such as `first` or `maxBy`, has returned. */
  function picked(value: Preview): Cell[] {
    const cells = column.cells.filter(({ status }) => status === 'passed');
    if (operator.endsWith('Ties'))
      return cells.filter(cell => value.parts?.includes(cell.value.id));
    const givesKey = operator === 'min' || operator === 'max';
    const equal = cells.filter(
      cell => ((givesKey ? keys.get(cell) : undefined) ?? cell.value.id) === value.id,
    );
    return /^m(in|ax)/.test(operator) ? equal.slice(0, 1) : equal.slice(-1);
  }

  return {
    asks() {
      hasAsked = true;
      current = undefined;
    },
    receives(input, _side, index) {
      if (index !== undefined) column.footnote = directReads[operator.replace('OrDefault', '')];
      const cell = builder.addCell(input.value, 'passed', [input], input);
      current = { cell, step: builder.addStep(say`${name} takes in ${input.value.label}.`, cell) };
    },
    calls({ role, result, isTrue }) {
      if (!current || operator === 'forEach') return;
      const { cell, step } = current;
      const { label } = cell.value;
      cell.note = { text: (notePrefixes[role] ?? '') + result.label, at: cell.appearsAt };
      if (role === 'key') keys.set(cell, result.id);
      if (role === 'test' && !isTrue && operator !== 'all') cell.status = 'dropped';
      step.text =
        role === 'total'
          ? say`${name} takes in ${label}, and its accumulator is now ${result.label}.`
          : say`${name} looks at ${label}, and its callback gives ${result.label}.`;
    },
    returns(value) {
      if (column.stage.flow === 'pick') {
        const winners = picked(value);
        for (const cell of column.cells)
          if (!winners.includes(cell)) builder.setStatus(cell, 'dropped');
      }
      if (!hasAsked && /^(count|longCount)$/.test(operator)) column.footnote = knownSize;
      column.result = { value, at: builder.nextPosition };
      builder.addStep(say`${name} returns ${value.label}.`);
    },
  };
}
