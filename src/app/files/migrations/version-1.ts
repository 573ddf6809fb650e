import type { DataType, Field } from '../../data/data-type.ts';
import type { DataFile, Part } from '../../data/files/data-file.ts';
import type { ColumnSchema, TableSchema } from '../../data/files/table-schema.ts';
import { parseVersion1Type } from './version-1-type.ts';

interface Version1Field {
  name: string;
  type: string;
}

interface Version1Part extends Pick<Part, 'name' | 'rowCount'> {
  fields: Version1Field[];
}

/** Version 1 stored types as text, and no reader version. */
export interface Version1File extends Omit<DataFile, 'type' | 'parts' | 'readerVersion'> {
  type: string;
  parts: Version1Part[];
}

/** The rows do not depend on the type, so a text that cannot be parsed must not cost the file. */
function toDataType(text: string): DataType {
  try {
    return parseVersion1Type(text);
  } catch {
    return { kind: 'unknown' };
  }
}

function toField({ name, type }: Version1Field): Field {
  const whenPresent = type.replace(/ \| undefined$/, '');
  const field = { name, type: toDataType(whenPresent) };
  return whenPresent === type ? field : { ...field, isOptional: true };
}

/** An XML file listed its elements as fields: the name `<book>` with the type `1,200 elements`. */
function toXmlPart({ fields }: Version1Part): Part {
  const elements = fields.map(({ name, type }) => ({
    name: name.slice(1, -1),
    count: Number(type.replace(/\D/g, '')),
  }));
  return { fields: [], elements };
}

/** Version 1 had a type for date text that is not ISO's, and took it for UTC. */
function toColumn(column: ColumnSchema): ColumnSchema {
  if ((column.type as string) !== 'dateText') return column;
  return { ...column, type: 'date', conversion: 'date-utc', dateSpelling: 'space' };
}

const toTable = (table: TableSchema): TableSchema => ({
  ...table,
  columns: table.columns.map(toColumn),
});

const isVersion1 = (file: DataFile | Version1File): file is Version1File =>
  typeof file.type === 'string';

/** A stored file in today's form. Its rows, settings and notes stay as they are. */
export function migrateFile(file: DataFile | Version1File): DataFile {
  if (!isVersion1(file)) return file;
  const parts = file.parts.map(part =>
    file.kind === 'xml' ? toXmlPart(part) : { ...part, fields: part.fields.map(toField) },
  );
  const tables = file.tables && { tables: file.tables.map(toTable) };
  return { ...file, type: toDataType(file.type), parts, ...tables, readerVersion: 1 };
}
