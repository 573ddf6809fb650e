// `files.Sales`: the stored content of each file as C# values. data/declare-files.ts declares them.
import { unpackXmlFile } from '../../../../../sandbox/packs/xml/xml-files.ts';
import { type DataType, listOf } from '../../../../../data/data-type.ts';
import type { PackedDate } from '../../../../../data/files/content/dates.ts';
import type { PackedDocument } from '../../../../../data/files/content/json.ts';
import {
  type PackedSheet,
  type PackedTable,
  unpackTable,
} from '../../../../../data/files/content/tables.ts';
import type { FileDescription, FileKind } from '../../../../../data/files/data-file.ts';
import { parseIsoDate } from '../../../../../data/files/parse-date.ts';
import { fileTypes } from '../../../data/file-types.ts';
import { arrayOf, arrayType } from '../../core/arrays.ts';
import { box } from '../../core/boxing.ts';
import { host } from '../../core/host.ts';
import { objectType } from '../../core/objects.ts';
import { definitionOf } from '../../core/registry.ts';
import { defineType } from '../../core/runtime-type.ts';
import type { Value } from '../../core/type-spec.ts';
import { Dictionary, dictionaryType } from '../../library/collections/dictionary.ts';
import { DateTime, dateTimeType, kinds } from '../../library/dates/date-time.ts';
import {
  defineRowClass,
  type Mapping,
  mappingOf,
  toDateTime,
} from '../../library/linq-lab/data.ts';
import { Decimal } from '../../library/numbers/decimal.ts';
import {
  boolType,
  byteType,
  decimalType,
  doubleType,
  intType,
  longType,
} from '../../library/numbers/types.ts';
import { stringType } from '../../library/text/string.ts';
import { databaseClasses } from './databases.ts';

/** The shortest digits of a stored number are the ones that the file has, less any zeros at the end. */
function toDecimal(value: number): Decimal {
  const [whole, fraction = ''] = String(value).split('.');
  return Decimal.of(BigInt(whole + fraction), fraction.length);
}

/** As `DateTime.Parse` would read it: as written, or in local time if it names a zone. */
function readDate(value: PackedDate): DateTime {
  const packed = typeof value === 'string' ? (parseIsoDate(value) ?? value) : value;
  const date = toDateTime(new Date(packed));
  return typeof packed === 'number'
    ? date
    : DateTime.of(date.dayNumber, date.time, kinds.Utc).ToLocalTime();
}

/** A value of a column that has several types. */
function toObject(value: unknown): Value {
  if (value == null || typeof value === 'string') return value ?? null;
  if (typeof value === 'boolean') return box(boolType, value);
  if (typeof value === 'number')
    return Object.is(value, value | 0) ? box(intType, value) : box(doubleType, value);
  const any: DataType = { kind: 'unknown' };
  const type: DataType = Array.isArray(value) ? listOf(any) : { kind: 'dictionary', value: any };
  return mappingOf(type, fileMapping).convert(value as never);
}

function dictionaryMapping({ type, convert }: Mapping): Mapping {
  return {
    type: dictionaryType.of(stringType, type),
    convert(entries: Record<string, never>) {
      const dictionary = new Dictionary(stringType, type).init();
      for (const [key, value] of Object.entries(entries)) dictionary.AddEntry(key, convert(value));
      return dictionary;
    },
  };
}

function fileMapping(data: DataType): Mapping | undefined {
  switch (data.kind) {
    case 'boolean':
      return { type: boolType, convert: value => value };
    case 'integer':
      // The bitwise or turns -0 into 0.
      return data.bits === 64
        ? { type: longType, convert: BigInt }
        : { type: intType, convert: (value: number) => value | 0 };
    case 'decimal':
      return { type: decimalType, convert: toDecimal };
    case 'date':
    case 'day':
      return { type: dateTimeType, convert: readDate };
    case 'bytes':
      return {
        type: arrayType(byteType),
        convert: (bytes: Uint8Array) => arrayOf(byteType, [...bytes]),
      };
    case 'dictionary':
      return dictionaryMapping(mappingOf(data.value, fileMapping));
    case 'null':
    case 'unknown':
    case 'union':
      return { type: objectType, convert: toObject };
    default:
      return undefined;
  }
}

/** The dates stay packed, because JavaScript's would lose the hour that clocks skip. */
const rowsOf = (table: PackedTable): unknown =>
  unpackTable(table.map(column => ({ ...column, isDate: false })));

function plainValueOf(kind: FileKind, stored: unknown): unknown {
  if (kind === 'json') return (stored as PackedDocument).value;
  if (kind === 'csv') return rowsOf(stored as PackedTable);
  const sheets = (stored as PackedSheet[]).map(([name, table]) => [name, rowsOf(table)] as const);
  return sheets.length === 1 ? sheets[0][1] : Object.fromEntries(sheets);
}

/** `contents` has those of the files that the program uses, by name. Each is unpacked when it is first read. */
export function defineFiles(
  files: readonly FileDescription[],
  contents: ReadonlyMap<string, string>,
): void {
  const { properties, classes } = fileTypes(files);
  for (const record of classes) defineRowClass(record, fileMapping);

  for (const { file, database } of properties)
    if (database) databaseClasses.set(file.name, database);

  const getters = properties.map(({ file: { kind, name: storedName }, name, type, database }) => {
    function unpack(): Value {
      if (database) return definitionOf(`LinqLab.Sql.${database.className}`).of().allocate();
      const content = contents.get(storedName) as string;
      if (kind === 'xml') return unpackXmlFile(content);
      return mappingOf(type, fileMapping).convert(plainValueOf(kind, JSON.parse(content)) as never);
    }
    let value: Value;
    return [name, () => (value ??= host().untimed?.(unpack) ?? unpack())];
  });
  defineType({ name: 'LinqLab.files', kind: 'class', statics: Object.fromEntries(getters) });
}
