// Finds rows inside a table that add up other rows. A sum over the table would count those twice.
import { indicesWhere, type Row } from './rows.ts';
import { checkSums } from './sums.ts';
import { mentionsTotal } from './total-words.ts';

export interface Subtotals {
  /** Positions in the rows that were given. */
  positions: number[];
  /** Whether every row that is named a total also adds up. */
  isCertain: boolean;
}

/** How many numbers a row adds up, or 0 if it is not the sum of these rows. */
const countTerms = (row: Row, group: Row[]): number =>
  Math.max(0, ...checkSums(row, group).matches.map(({ terms }) => terms.length));

export function findSubtotals(rows: Row[]): Subtotals | undefined {
  const named = indicesWhere(rows, mentionsTotal);
  const positions: number[] = [];
  /** The subtotals that no total of a higher level has added up yet. */
  let lowerLevel: Row[] = [];
  let mostTerms = 0;

  for (const [index, position] of named.entries()) {
    const row = rows[position];
    const above = rows.slice((named[index - 1] ?? -1) + 1, position);
    const below = rows.slice(position + 1, named[index + 1]);
    const ofGroup = countTerms(row, above) || countTerms(row, below);
    const others = position === 0 ? rows.filter(other => !mentionsTotal(other)) : lowerLevel;
    const termCount = ofGroup || (above.length === 0 ? countTerms(row, others) : 0);
    if (termCount === 0) continue;
    if (ofGroup) lowerLevel.push(row);
    else lowerLevel = [];
    positions.push(position);
    mostTerms = Math.max(mostTerms, termCount);
  }
  // A row that only equals its neighbour proves nothing.
  return mostTerms > 1 ? { positions, isCertain: positions.length === named.length } : undefined;
}
