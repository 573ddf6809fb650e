// Decides a column's type. SQLite does not enforce a declared type, so the values must agree.
import type {
  ColumnSchema,
  Conversion,
  DatabaseFormat,
  DateSpelling,
  SqlType,
} from '../../../data/files/table-schema.ts';
import { asNull } from '../values.ts';
import {
  isDateText,
  isDecimalText,
  isNumberKind,
  isTextKind,
  type ValueKind,
} from './value-kinds.ts';

export interface ColumnFacts {
  name: string;
  /** In upper case. */
  declaredType: string;
  isRequired: boolean;
  isGenerated: boolean;
  /** Whether it is part of a primary or a foreign key. */
  isKey: boolean;
  /** Whether the database fills it with the current time in UTC. */
  isFilledInUtc: boolean;
  kinds: ValueKind[];
}

/** Something about a detected format that the user should be told. */
export type Doubt =
  'decimal-text' | 'maybe-numbers' | 'maybe-dates' | 'filled-in-utc' | 'mixed' | 'large-integers';

export interface Detection {
  format: DatabaseFormat;
  doubt?: Doubt;
}

const declaresDate = ({ declaredType }: ColumnFacts): boolean =>
  /DATE|TIMESTAMP/.test(declaredType);

const scalesOf = (kinds: ValueKind[]): number[] =>
  kinds.filter(isDecimalText).map(kind => Number(kind.split(':')[1]));

/** EF Core pads no decimal with zeros, and others pad all alike. Versions, as 1.1 and 1.10, do neither. */
function areDecimals(kinds: ValueKind[]): boolean {
  const isPadded = kinds.some(kind => kind.startsWith('padded'));
  return kinds.every(isDecimalText) && (!isPadded || new Set(scalesOf(kinds)).size === 1);
}

function detectDate({ isFilledInUtc, kinds }: ColumnFacts): Detection {
  const holdsOnlyDays = kinds.length === 1 && kinds[0] === 'date:day';
  return isFilledInUtc && !holdsOnlyDays
    ? { format: 'date-utc', doubt: 'filled-in-utc' }
    : { format: 'date' };
}

function detectWithoutValues(column: ColumnFacts): Detection {
  const { declaredType, isFilledInUtc } = column;
  if (/BOOL|^BIT$/.test(declaredType)) return { format: 'boolean' };
  if (declaresDate(column) || isFilledInUtc) return detectDate(column);
  if (/CHAR|CLOB|TEXT/.test(declaredType)) return { format: 'text' };
  return { format: /INT|REAL|FLOA|DOUB|NUM|DEC/.test(declaredType) ? 'decimal-point' : 'stored' };
}

function detectText(column: ColumnFacts): Detection {
  const kinds = column.kinds.filter(kind => kind !== 'empty');
  if (kinds.length === 0) return declaresDate(column) ? detectDate(column) : { format: 'text' };
  if (kinds.every(isDateText)) return detectDate(column);
  if (declaresDate(column)) return { format: 'text', doubt: 'maybe-dates' };
  // As numbers, two keys could become one, or differ in type from the keys that they refer to.
  if (column.isKey) return { format: 'text' };
  if (areDecimals(kinds)) return { format: 'decimal-point', doubt: 'decimal-text' };
  const mayBeNumbers = kinds.some(isDecimalText) && !kinds.includes('text');
  return { format: 'text', doubt: mayBeNumbers ? 'maybe-numbers' : undefined };
}

export function detectFormat(column: ColumnFacts): Detection {
  const { declaredType, kinds } = column;
  if (kinds.length === 0) return detectWithoutValues(column);
  if (kinds.every(isTextKind)) return detectText(column);
  if (!kinds.every(isNumberKind)) {
    const isMixed = kinds.some(isNumberKind) && kinds.some(isTextKind);
    return { format: 'stored', doubt: isMixed ? 'mixed' : undefined };
  }
  if (/BOOL|^BIT$/.test(declaredType) && kinds.every(kind => kind === 'bit'))
    return { format: 'boolean' };
  const doubt = kinds.includes('large-integer') ? 'large-integers' : undefined;
  return { format: 'decimal-point', doubt };
}

/** The type of the values without any conversion. */
function storedType({ declaredType, kinds }: ColumnFacts): SqlType {
  if (kinds.length === 0) return declaredType === 'BLOB' ? 'blob' : 'unknown';
  if (kinds.every(isNumberKind)) return numberType(declaredType, kinds);
  if (kinds.every(isTextKind)) return 'string';
  return kinds.every(kind => kind === 'blob') ? 'blob' : 'unknown';
}

const numberType = (declaredType: string, kinds: ValueKind[]): SqlType =>
  declaredType.includes('INT') && !kinds.includes('real') ? 'integer' : 'number';

/** Of several spellings, one with a time and without a zone is preferred, as SQLite writes it. */
function spellingOf({ declaredType, kinds }: ColumnFacts, format: Conversion): DateSpelling {
  const spellings = ['space', 'letter-t', 'offset', 'iso', 'day'] as const;
  const used = kinds.map(kind => (kind === 'date:sortable' ? 'date:iso' : kind));
  const isDay = declaredType === 'DATE' && format === 'date';
  return spellings.find(spelling => used.includes(`date:${spelling}`)) ?? (isDay ? 'day' : 'space');
}

function typeFor(
  column: ColumnFacts,
  format: DatabaseFormat,
): Omit<ColumnSchema, 'name' | 'nulls'> {
  const { declaredType, kinds } = column;
  const holdsText = kinds.some(isTextKind) || /CHAR|CLOB|TEXT/.test(declaredType);
  switch (format) {
    case 'stored':
      return { type: storedType(column) };
    case 'text':
      return { type: 'string', ...(!kinds.every(isTextKind) && { conversion: format }) };
    case 'boolean': {
      const holdsBits = !holdsText && kinds.every(kind => kind === 'bit');
      return { type: 'boolean', ...(!holdsBits && { conversion: format }) };
    }
    case 'decimal-point':
    case 'decimal-comma': {
      if (!holdsText && kinds.every(isNumberKind)) return { type: numberType(declaredType, kinds) };
      const scales = kinds.includes('digits') ? [0] : scalesOf(kinds);
      const minDecimals = scales.length > 0 ? Math.min(...scales) : 1;
      const writesText = holdsText && !kinds.some(isNumberKind);
      return { type: 'number', conversion: format, ...(writesText && { minDecimals }) };
    }
    case 'date':
    case 'date-utc':
      if (!column.isFilledInUtc && kinds.length === 1 && kinds[0] === 'date:sortable')
        return { type: 'date' };
      return { type: 'date', conversion: format, dateSpelling: spellingOf(column, format) };
    case 'day-first':
    case 'month-first':
      return { type: 'date', conversion: format };
  }
}

export function columnSchema(column: ColumnFacts, format: DatabaseFormat): ColumnSchema {
  const { name, kinds, isRequired, isGenerated } = column;
  const typed = typeFor(column, format);
  // As in a CSV file, empty text in a column of numbers or dates means no value.
  const hasBlanks = kinds.includes('empty') && typed.conversion && typed.type !== 'string';
  const nulls = isRequired && !hasBlanks ? 0 : asNull;
  return { name, nulls, ...typed, ...(isGenerated && { isGenerated }) };
}
