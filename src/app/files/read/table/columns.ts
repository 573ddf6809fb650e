// Converts the cells of a column with each format that fits them all.
import { type DataType, nullable, type NumberType } from '../../../data/data-type.ts';
import type { PackedCell } from '../../../data/files/content/tables.ts';
import type { ColumnFormat } from '../../../data/files/data-file.ts';
import { type Cell, isPlaceholder, kindOfFormat, parserFor } from './cells.ts';
import { widenNumberType } from '../number-type.ts';

export interface SourceColumn {
  name: string;
  cells: Cell[];
}

export interface Conversion {
  format: ColumnFormat;
  values: PackedCell[];
  /** The positions of the cells that are null although they are not empty. */
  nulled: number[];
}

export interface ConvertedColumn extends SourceColumn {
  conversion: Conversion;
  /** A second conversion that fits and gives other values, as for 1,234 or 03/04/2025. */
  other?: Conversion;
  isChosen: boolean;
  /** Whether it holds nothing but digits and minus signs, so that no mark or unit matters. */
  isWholeNumbers: boolean;
  /** Whether the cells rule out the other decimal mark, or the other order of day and month. */
  excludesOther: boolean;
}

export const oppositeFormats: Partial<Record<ColumnFormat, ColumnFormat>> = {
  'decimal-point': 'decimal-comma',
  'decimal-comma': 'decimal-point',
  'day-first': 'month-first',
  'month-first': 'day-first',
};

export const hasMark = (cell: Cell): cell is string =>
  typeof cell === 'string' && (cell.includes('.') || cell.includes(','));

/** Gives up at the first cell that does not fit, unless the user chose the format. */
function convert(cells: Cell[], format: ColumnFormat, isChosen: boolean): Conversion {
  const parse = parserFor(format, isChosen);
  const conversion: Conversion = { format, values: [], nulled: [] };
  for (const cell of cells) {
    const value = cell === '' ? null : parse(cell);
    if (value === undefined) {
      if (!isChosen && !isPlaceholder(cell)) break;
      conversion.nulled.push(conversion.values.length);
    }
    conversion.values.push(value ?? null);
  }
  return conversion;
}

export const asText = (cells: Cell[]): Conversion => ({
  format: 'text',
  values: cells.map(cell => (cell === '' ? null : String(cell))),
  nulled: [],
});

function tryFormat(cells: Cell[], format: ColumnFormat): Conversion | undefined {
  const conversion = convert(cells, format, false);
  const { values } = conversion;
  if (values.length < cells.length || values.every(value => value === null)) return undefined;
  // A column of nothing but F, N or NO is more likely a sex, a direction or a country.
  const isOneSided = format === 'boolean' && !(values.includes(true) && values.includes(false));
  const hasCodes = isOneSided && cells.some(cell => /^(?:\w|NO|SI)$/.test(String(cell)));
  return hasCodes ? undefined : conversion;
}

export function convertColumn(source: SourceColumn, chosen?: ColumnFormat): ConvertedColumn {
  const { cells } = source;
  const isWholeNumbers = cells.every(cell => typeof cell === 'number' || !/[^\d-]/.test(cell));
  const isChosen = chosen !== undefined;
  const column = { ...source, isChosen, isWholeNumbers, excludesOther: false };
  if (chosen) return { ...column, conversion: convert(cells, chosen, true) };

  for (const format of ['decimal-point', 'date', 'day-first', 'boolean'] as const) {
    const conversion = tryFormat(cells, format);
    const opposite = oppositeFormats[format];
    if (conversion && (!opposite || (format === 'decimal-point' && isWholeNumbers))) {
      return { ...column, conversion };
    }
    const other = opposite && tryFormat(cells, opposite);
    if (conversion && other) {
      const agree = conversion.values.every((value, index) => value === other.values[index]);
      return { ...column, conversion, other: agree ? undefined : other };
    }
    const only = conversion ?? other;
    if (only) return { ...column, conversion: only, excludesOther: true };
  }
  return { ...column, conversion: asText(cells) };
}

function numberTypeOf({ format, values }: Conversion, column: ConvertedColumn): NumberType {
  let type: NumberType | undefined;
  for (const value of values) if (typeof value === 'number') type = widenNumberType(type, value);
  if (type?.kind !== 'integer' || column.isWholeNumbers) return type ?? { kind: 'real' };
  // Prices such as 12.00 are not integers, even if all of them happen to be whole.
  const mark = format === 'decimal-comma' ? ',' : '.';
  const hasDecimals = column.cells.some(cell => typeof cell === 'string' && cell.includes(mark));
  return hasDecimals ? { kind: 'decimal' } : type;
}

export function typeOfColumn(column: ConvertedColumn, conversion: Conversion): DataType {
  const kind = kindOfFormat[conversion.format];
  const isDay = kind === 'date' && !column.cells.some(cell => String(cell).includes(':'));
  const type: DataType =
    kind === 'number' ? numberTypeOf(conversion, column) : { kind: isDay ? 'day' : kind };
  return conversion.values.includes(null) ? nullable(type) : type;
}
