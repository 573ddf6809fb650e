// Chooses for a column that can be read in two ways. Only proof settles that without a note.
import type { ColumnFormat } from '../../../data/files/data-file.ts';
import { type Cell, kindOfFormat } from './cells.ts';
import {
  asText,
  type Conversion,
  type ConvertedColumn,
  hasMark,
  oppositeFormats,
} from './columns.ts';
import type { Grid } from './grid.ts';
import { checkAddresses, checkList, checkOutline } from './lookalikes.ts';

export interface Doubt {
  about: 'decimal-mark' | 'date-order' | 'outline' | 'list' | 'address';
  /** A cell that the readings disagree on. */
  cell: Cell;
  /** The readings that were not taken. */
  others: ColumnFormat[];
}

export interface Decision {
  conversion: Conversion;
  doubt?: Doubt;
}

/** How well a column shows the decimal mark of the whole table. */
const strength = { none: 0, weak: 1, fair: 2, proof: 3 };

const sampleSize = 1000;

function evidenceOf(column: ConvertedColumn): number {
  const isPoint = column.conversion.format === 'decimal-point';
  const lookalike = checkList(column) ?? (isPoint ? checkOutline(column) : checkAddresses(column));
  if (lookalike?.isLikely || lookalike?.spoiled) return strength.none;
  const cells = column.cells.slice(0, sampleSize).filter(hasMark);
  // A time such as 10.30, a day such as 15.3 and a version have no sign, unit or second mark.
  if (cells.some(cell => !/^\d+[.,]\d+$/.test(cell) || cell.startsWith('0,')))
    return strength.proof;
  return cells.some(cell => /[.,]\d\d/.test(cell)) ? strength.fair : strength.weak;
}

/** Beside 900, the mark in 12.500 groups thousands: with three decimals it would be 900.000. */
function looksGrouped(cells: Cell[]): boolean {
  const texts = cells.slice(0, sampleSize).filter(cell => typeof cell === 'string');
  const hasPattern = (pattern: RegExp): boolean => texts.some(text => pattern.test(text));
  return hasPattern(/[.,]\d\d0(?!\d)/) && hasPattern(/^[^.,]*[1-9][^.,]*$/) && !hasPattern(/\d{4}/);
}

function firstDisagreement({ cells, conversion }: ConvertedColumn, other: Conversion): Cell {
  return cells[conversion.values.findIndex((value, index) => value !== other.values[index])];
}

const separatorOf = (date: Cell | undefined): string | undefined =>
  /^\d\d?(\D)/.exec(String(date))?.[1];

/** Decides each column of a table with the help of the others. */
export function decideColumns(columns: ConvertedColumn[], grid: Grid): Decision[] {
  const witnessesOf = (format: ColumnFormat): ConvertedColumn[] =>
    columns.filter(column => column.excludesOther && column.conversion.format === format);
  const known = new Map<ColumnFormat, number>();

  function supportFor(format: ColumnFormat): number {
    const support = known.get(format) ?? Math.max(0, ...witnessesOf(format).map(evidenceOf));
    known.set(format, support);
    return support;
  }

  function decideMark(column: ConvertedColumn, comma: Conversion): Decision {
    const point = column.conversion;
    const cell = firstDisagreement(column, comma);
    const usual = grid.usualMark === 'decimal-comma' ? comma : point;
    const lead = supportFor(point.format) - supportFor(comma.format);
    const supported = lead === 0 ? usual : lead > 0 ? point : comma;
    const opposite = supported === point ? comma : point;
    const grouped = looksGrouped(column.cells) && (String(cell).includes('.') ? comma : point);

    const support = supportFor(supported.format);
    const isProven = support === strength.proof && supportFor(opposite.format) < strength.fair;
    const isUsual = grid.usualMark === supported.format && lead !== 0 && support === strength.fair;
    if ((isProven || isUsual) && grouped !== opposite) return { conversion: supported };

    const followsCells = grouped && !isProven && (!grid.usualMark || grouped === usual);
    const conversion = followsCells ? grouped : supported;
    const others = [(conversion === point ? comma : point).format];
    return { conversion, doubt: { about: 'decimal-mark', cell, others } };
  }

  function decideOrder(column: ConvertedColumn, monthFirst: Conversion): Decision {
    const cell = firstDisagreement(column, monthFirst);
    // Dates with another separator may come from another source.
    const isSpelledAlike = ({ cells }: ConvertedColumn): boolean =>
      separatorOf(cells.find(separatorOf)) === separatorOf(cell);
    const proven = [column.conversion, monthFirst].filter(({ format }) =>
      witnessesOf(format).some(isSpelledAlike),
    );
    if (proven.length === 1) return { conversion: proven[0] };
    // The countries that write dates with dots put the day first.
    const hasDots = separatorOf(cell) === '.';
    return {
      conversion: hasDots ? column.conversion : asText(column.cells),
      doubt: {
        about: 'date-order',
        cell,
        others: hasDots ? ['month-first'] : ['day-first', 'month-first'],
      },
    };
  }

  function decideTextOrNumber(
    { cells, conversion }: ConvertedColumn,
    doubt: Omit<Doubt, 'others'>,
    isText: boolean,
  ): Decision {
    return isText
      ? { conversion: asText(cells), doubt: { ...doubt, others: [conversion.format] } }
      : { conversion, doubt: { ...doubt, others: ['text'] } };
  }

  function decideList(column: ConvertedColumn): Decision | undefined {
    const list = checkList(column);
    const { format } = column.conversion;
    if (!list || (!list.isLikely && format !== 'decimal-comma')) return undefined;
    const [comma, point] = [supportFor(format), supportFor(oppositeFormats[format] ?? format)];
    const isForeign =
      comma < strength.proof && (grid.usualMark === 'decimal-point' || point >= strength.fair);
    if (!list.spoiled && !isForeign) return undefined;
    const cell = list.spoiled ?? column.cells.find(hasMark) ?? '';
    const isText = list.isLikely || (isForeign && list.spoiled !== undefined);
    return decideTextOrNumber(column, { about: 'list', cell }, isText);
  }

  function decideOutline(column: ConvertedColumn): Decision | undefined {
    const outline = column.conversion.format === 'decimal-point' ? checkOutline(column) : undefined;
    if (!outline?.spoiled) return undefined;
    const doubt = { about: 'outline', cell: outline.spoiled } as const;
    return decideTextOrNumber(column, doubt, outline.isLikely);
  }

  return columns.map(column => {
    const { conversion, other, isChosen } = column;
    if (isChosen) return { conversion };
    if (kindOfFormat[conversion.format] !== 'number') {
      return other ? decideOrder(column, other) : { conversion };
    }
    if (!other && !column.excludesOther) return { conversion };
    const address = checkAddresses(column)?.spoiled;
    if (address) return decideTextOrNumber(column, { about: 'address', cell: address }, true);
    const asList = decideList(column);
    return asList ?? (other ? decideMark(column, other) : decideOutline(column)) ?? { conversion };
  });
}
