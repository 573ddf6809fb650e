import type { Identity, Preview } from '../../../sandbox/packs/trace/report.ts';
import { say, type Sentence } from '../wording.ts';
import type { Cell, Pen } from './story.ts';
import type { Teller } from './teller.ts';

/** A join reads one input into a table by key, and streams the other past it. */
export function tellJoin(pen: Pen): Teller {
  const { name } = pen.column;
  const tableSide = name === 'rightJoin' ? 0 : 1;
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
    if (name === 'groupJoin') return ((pair?.[1] ?? value).parts ?? []).flatMap(match);
    return match(pair ? pair[tableSide].id : value.parts?.[tableSide]);
  }

  function whyGiven(value: Preview, matches: Cell[]): Sentence {
    const element = streamed()?.value.label;
    const partner = matches.at(0)?.value.label;
    if (element === undefined || !key) return say`${name} gives ${value.label}.`;
    if (partner === undefined) return say`${name} gives ${value.label} for ${element}.`;
    if (name === 'groupJoin') {
      return say`${name} gives ${element} with its matches for the key ${key.label}.`;
    }
    return say`${name} pairs ${element} with ${partner}: both have the key ${key.label}.`;
  }

  function release(): void {
    const cell = streamed();
    if (cell && !hasGiven) {
      const { label } = cell.value;
      const dropped = pen.cell(cell.value, 'dropped', [cell], cell);
      dropped.note = { text: 'no match', at: dropped.born };
      pen.step(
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
      else release();
    },
    receives(cell, side) {
      latest[side] = cell;
      if (side === tableSide) table.push(cell);
    },
    inputEnds(side) {
      if (side === tableSide)
        pen.step(say`${name} has read all of this input, and filed it by key.`);
    },
    calls({ role, args, result }) {
      if (role === 'result') return void (pair = args);
      const side = role === 'key' ? 0 : 1;
      const cell = latest[side];
      if (side !== tableSide) key = result;
      if (cell) cell.note = { text: `key: ${result.label}`, at: pen.next };
    },
    gives(value) {
      const element = streamed();
      const matches = matchesIn(value);
      const cell = pen.cell(value, 'passed', element ? [element, ...matches] : matches, element);
      pen.step(whyGiven(value, matches), cell);
      pair = undefined;
      hasGiven = true;
      return cell;
    },
    ends: release,
  };
}
