import { say } from '../wording.ts';
import type { ColumnBuilder } from './column-builder.ts';
import type { Cell } from './timeline.ts';
import type { StageHandler } from './stage-handler.ts';

export function sortHandler(builder: ColumnBuilder): StageHandler {
  const { column } = builder;
  const { name } = column;
  const held: Cell[] = [];
  const given = new Set<Cell>();
  const keys = new Map<Cell, string[]>();
  const { operator } = column.stage;
  let sorted: Cell[] | undefined;
  let hasGivenLast = false;

  /** The cells that nothing asked for, in their sorted order if that is known. */
  function remainingCells(): Cell[] {
    const isReversed = operator === 'reverse' && column.sortedAt !== undefined;
    const all = new Set([...(isReversed ? held.toReversed() : (sorted ?? [])), ...column.cells]);
    const remaining = [...all].filter(cell => !given.has(cell));
    if (remaining.length > 1 && given.size > 0 && !sorted && !isReversed) {
      column.footnote = 'Those not needed are listed in the order they came in.';
    }
    return remaining;
  }

  return {
    receives(input) {
      const cell = builder.addCell(input.value, 'held', [input]);
      held.push(cell);
      builder.addStep(say`${name} holds ${input.value.label}: it must see them all first.`, cell);
    },
    inputEnds() {
      column.sortedAt = builder.nextPosition;
      builder.addStep(say`${name} has read everything, and only now puts it in order.`);
    },
    calls({ args: [element], result }) {
      // Each level of the sort goes through all the elements, equal ones too.
      const cell = held
        .filter(({ value }) => value.id === element.id)
        .sort((a, b) => (keys.get(a)?.length ?? 0) - (keys.get(b)?.length ?? 0))
        .at(0);
      if (!cell) return;
      const labels = [...(keys.get(cell) ?? []), result.label].slice(0, column.stage.places.length);
      keys.set(cell, labels);
      cell.note = {
        text: `key: ${labels.join(', ')}`,
        at: column.sortedAt ?? builder.nextPosition,
      };
    },
    sorts(order) {
      sorted = order.flatMap(position => held[position] ?? []);
    },
    gives(value, index) {
      hasGivenLast = index === -1;
      const isIt = (cell: Cell): boolean => cell.value.id === value.id && !given.has(cell);
      const isFromEnd = hasGivenLast || operator === 'reverse';
      const cell = builder.passOn(value, isFromEnd ? held.findLast(isIt) : held.find(isIt));
      given.add(cell);
      return cell;
    },
    finish() {
      const remaining = remainingCells();
      column.cells = hasGivenLast ? [...remaining, ...given] : [...given, ...remaining];
    },
  };
}
