import type { Identity } from '../../../sandbox/packs/trace/report.ts';
import type { Preview } from '../previews.ts';
import { say, type Sentence } from '../wording.ts';
import type { ColumnBuilder } from './column-builder.ts';
import type { Cell } from './timeline.ts';
import type { StageHandler } from './stage-handler.ts';

/** A join reads one input into a table by key, and looks up each element of the other in it. */
export function joinHandler(builder: ColumnBuilder): StageHandler {
  const { name } = builder.column;
  const { operator } = builder.column.stage;
  const tableSide = operator === 'rightJoin' ? 0 : 1;
  const table: Cell[] = [];
  /** The latest element of each side. */
  const latest: (Cell | undefined)[] = [];
  /** Equal elements of the table have one id, so each is matched in its turn. */
  const matched = new Set<Cell>();
  let key: Preview | undefined;
  let pair: Identity[] | undefined;
  let hasGiven = false;

  const streamed = (): Cell | undefined => latest[1 - tableSide];

  function match(id: number | undefined): Cell[] {
    const cell = table.find(other => other.value.id === id && !matched.has(other));
    if (cell) matched.add(cell);
    return cell ? [cell] : [];
  }

  function matchesIn(value: Preview): Cell[] {
    if (operator === 'groupJoin') return ((pair?.[1] ?? value).parts ?? []).flatMap(match);
    return match(pair ? pair[tableSide].id : value.parts?.[tableSide]);
  }

  function whyGiven(value: Preview, matches: Cell[]): Sentence {
    const element = streamed()?.value.label;
    const partner = matches.at(0)?.value.label;
    if (element === undefined || !key) return say`${name} gives ${value.label}.`;
    if (partner === undefined) return say`${name} gives ${value.label} for ${element}.`;
    if (operator === 'groupJoin') {
      return say`${name} gives ${element} with its matches for the key ${key.label}.`;
    }
    return say`${name} pairs ${element} with ${partner}: both have the key ${key.label}.`;
  }

  function finishElement(): void {
    const cell = streamed();
    if (cell && !hasGiven) {
      const { label } = cell.value;
      const dropped = builder.addCell(cell.value, 'dropped', [cell], cell);
      dropped.note = { text: 'no match', at: dropped.appearsAt };
      builder.addStep(
        key
          ? say`${name} drops ${label}: nothing in the other input has the key ${key.label}.`
          : say`${name} drops ${label}: the other input has nothing to match it.`,
        dropped,
      );
    }
    latest[1 - tableSide] = key = undefined;
    hasGiven = false;
    matched.clear();
  }

  return {
    asks(side) {
      if (side === tableSide) latest[side] = undefined;
      else finishElement();
    },
    receives(cell, side) {
      latest[side] = cell;
      if (side === tableSide) table.push(cell);
    },
    inputEnds(side) {
      if (side === tableSide)
        builder.addStep(say`${name} has read all of this input, and holds it by key.`);
    },
    calls({ role, args, result }) {
      if (role === 'result') return void (pair = args);
      const side = role === 'key' ? 0 : 1;
      const cell = latest[side];
      if (side !== tableSide) key = result;
      if (cell) cell.note = { text: `key: ${result.label}`, at: builder.nextPosition };
    },
    gives(value) {
      const element = streamed();
      const matches = matchesIn(value);
      const cell = builder.addCell(
        value,
        'passed',
        element ? [element, ...matches] : matches,
        element,
      );
      builder.addStep(whyGiven(value, matches), cell);
      pair = undefined;
      hasGiven = true;
      return cell;
    },
    ends: finishElement,
  };
}
