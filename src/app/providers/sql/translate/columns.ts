// The columns of a table as SQL, with the conversions that give them their types.
import type { ColumnSchema } from '../../../data/files/table-schema.ts';
import { converterOf } from '../columns/conversions.ts';
import * as sql from '../query/build.ts';
import type { Source, Sql } from '../query/tree.ts';

export function storedValue(source: Source, { name, type, nulls, conversion }: ColumnSchema): Sql {
  return { kind: 'column', source, name, type, nulls, conversion };
}

export function convertedValue(source: Source, column: ColumnSchema): Sql {
  const stored = storedValue(source, column);
  if (column.conversion === 'text') return sql.cast(stored, 'TEXT');
  const converter = converterOf(column);
  if (!converter) return stored;
  return { ...sql.call(converter.functionName, column.type, stored), nulls: column.nulls };
}

/** The stored column if `value` is nothing but its conversion, and else `value` itself. */
export function withoutConversion(value: Sql): Sql {
  if (value.kind !== 'call' || value.operands[0]?.kind !== 'column') return value;
  const [stored] = value.operands;
  const isConversion = stored.kind === 'column' && converterOf(stored)?.functionName === value.name;
  return isConversion && stored.type === value.type ? { ...stored, nulls: value.nulls } : value;
}
