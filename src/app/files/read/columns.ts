// Finds the formats that fit every cell of a column, and settles on one.
import { type DataType, nullable, type NumberType } from '../../data/data-type.ts';
import type { PackedCell } from '../../data/files/content/tables.ts';
import type { ColumnFormat } from '../../data/files/data-file.ts';
import { type Cell, isPlaceholder, kindOfFormat, parserFor } from './cells.ts';
import { widenNumberType } from './number-type.ts';

export interface Fit {
  format: ColumnFormat;
  values: PackedCell[];
  /** The positions of the cells that are null although they are not empty. */
  nulled: number[];
}

/** A column fits one format, or two that disagree, as for 1,234 or 03/04/2025. */
export interface Candidates {
  fit: Fit;
  rival?: Fit;
  /** Whether its cells rule out the other decimal mark or order of dates. */
  isEvidence: boolean;
}

const rivals: Partial<Record<ColumnFormat, ColumnFormat>> = {
  'decimal-point': 'decimal-comma',
  'day-first': 'month-first',
};

const hasMark = (cell: Cell): boolean =>
  typeof cell === 'string' && (cell.includes('.') || cell.includes(','));

/** Gives up at the first cell that does not fit, unless the user chose the format. */
function convert(cells: Cell[], format: ColumnFormat, isChosen: boolean): Fit {
  const parse = parserFor(format, isChosen);
  const fit: Fit = { format, values: [], nulled: [] };
  for (const cell of cells) {
    const value = cell === '' ? null : parse(cell);
    if (value === undefined) {
      if (!isChosen && !isPlaceholder(cell)) break;
      fit.nulled.push(fit.values.length);
    }
    fit.values.push(value ?? null);
  }
  return fit;
}

function tryFormat(cells: Cell[], format: ColumnFormat): Fit | undefined {
  const fit = convert(cells, format, false);
  const { values } = fit;
  if (values.length < cells.length || values.every(value => value === null)) return undefined;
  // A column of nothing but F, N or NO is more likely a sex, a direction or a country.
  const isOneSided = format === 'boolean' && !(values.includes(true) && values.includes(false));
  return isOneSided && cells.some(cell => /^(?:\w|NO|SI)$/.test(String(cell))) ? undefined : fit;
}

export function findCandidates(cells: Cell[], chosen?: ColumnFormat): Candidates {
  if (chosen) return { fit: convert(cells, chosen, true), isEvidence: false };

  for (const format of ['decimal-point', 'date', 'day-first', 'boolean'] as const) {
    const fit = tryFormat(cells, format);
    const other = rivals[format];
    if (fit && format === 'decimal-point' && !cells.some(hasMark))
      return { fit, isEvidence: false };
    const rival = other && tryFormat(cells, other);
    if (fit && rival) {
      const agree = fit.values.every((value, index) => value === rival.values[index]);
      return { fit, rival: agree ? undefined : rival, isEvidence: false };
    }
    const only = fit ?? rival;
    if (only) return { fit: only, isEvidence: true };
  }
  return { fit: convert(cells, 'text', true), isEvidence: false };
}

function numberTypeOf({ format, values }: Fit, cells: Cell[]): NumberType {
  let type: NumberType | undefined;
  for (const value of values) if (typeof value === 'number') type = widenNumberType(type, value);
  if (type?.kind !== 'integer') return type ?? { kind: 'real' };
  // Prices such as 12.00 are not integers, even if all of them happen to be whole.
  const mark = format === 'decimal-comma' ? ',' : '.';
  const hasDecimals = cells.some(cell => typeof cell === 'string' && cell.includes(mark));
  return hasDecimals ? { kind: 'decimal' } : type;
}

export function typeOfColumn(column: Fit, cells: Cell[]): DataType {
  const kind = kindOfFormat[column.format];
  const hasTime = (cell: Cell): boolean => String(cell).includes(':');
  const isDay = kind === 'date' && !cells.some(hasTime);
  const type: DataType =
    kind === 'number' ? numberTypeOf(column, cells) : { kind: isDay ? 'day' : kind };
  return column.values.includes(null) ? nullable(type) : type;
}

export interface ParsedColumn extends Fit {
  /** A cell that can be read in two ways, if nothing in the table says which is meant. */
  doubtful?: Cell;
}

/** `evidence` has the formats that other columns prove; `usualMark` is the guess without any. */
export function settle(
  cells: Cell[],
  { fit, rival }: Candidates,
  evidence: ReadonlySet<ColumnFormat>,
  usualMark: ColumnFormat,
): ParsedColumn {
  if (!rival) return fit;
  const proven = [fit, rival].filter(({ format }) => evidence.has(format));
  if (proven.length === 1) return proven[0];

  const doubtful = cells[fit.values.findIndex((value, index) => value !== rival.values[index])];
  if (fit.format === 'decimal-point') {
    return { ...(usualMark === fit.format ? fit : rival), doubtful };
  }
  // Nobody who writes dots puts the month first.
  const hasDots = /^\d+\./.test(String(doubtful));
  return { ...(hasDots ? fit : convert(cells, 'text', true)), doubtful };
}
