// Describes data without a language. Each language makes its own declarations from these types.
// They are stored with a file, so add to them and never change what is there.

export type DataType =
  | { kind: 'text' }
  | { kind: 'boolean' }
  | NumberType
  /** A date with a time of day. */
  | { kind: 'date' }
  /** A date alone. Its value is the start of that day in local time. */
  | { kind: 'day' }
  | { kind: 'bytes' }
  /** Never anything but null. */
  | { kind: 'null' }
  /** Any value: none was seen, or they are too varied to describe. */
  | { kind: 'unknown' }
  | { kind: 'nullable'; type: DataType }
  /** Two or more types, of which none is a union, nullable or null. Make one with `unionOf`. */
  | { kind: 'union'; options: readonly DataType[] }
  | { kind: 'list'; item: DataType }
  | RecordType
  /** Values under text keys that are data themselves, and so are not listed. */
  | { kind: 'dictionary'; value: DataType }
  /** The root element of an XML document. */
  | { kind: 'xml' }
  | { kind: 'database'; tables: readonly TableType[] };

export type NumberType =
  | { kind: 'integer'; bits: 32 | 64 }
  /** An amount with a few decimal places, such as money. */
  | { kind: 'decimal' }
  /** A floating-point number. */
  | { kind: 'real' };

export interface RecordType {
  kind: 'record';
  /** The bundled data names its records. Those of a file have no name. */
  name?: string;
  fields: readonly Field[];
}

export interface Field {
  name: string;
  type: DataType;
  /** Whether some records lack the field, which differs from holding null. */
  isOptional?: boolean;
  /** Markdown, for the editor's hover. */
  description?: string;
}

export interface TableType {
  name: string;
  columns: readonly Field[];
  /** A view can be queried but not changed. */
  isView: boolean;
}

export const nullable = (type: DataType): DataType => unionOf([type, { kind: 'null' }]);

export const listOf = (item: DataType): DataType => ({ kind: 'list', item });

export const recordOf = (fields: readonly Field[]): DataType => ({ kind: 'record', fields });

function optionsOf(type: DataType): readonly DataType[] {
  if (type.kind === 'nullable') return [...optionsOf(type.type), { kind: 'null' }];
  return type.kind === 'union' ? type.options : [type];
}

/** The type of a value that has one of these types. */
export function unionOf(types: readonly DataType[]): DataType {
  const all = types.flatMap(optionsOf);
  if (all.length === 0 || all.some(({ kind }) => kind === 'unknown')) return { kind: 'unknown' };
  const present = all.filter(({ kind }) => kind !== 'null');
  if (present.length === 0) return { kind: 'null' };
  const options = [...new Map(present.map(type => [JSON.stringify(type), type])).values()];
  const type: DataType = options.length === 1 ? options[0] : { kind: 'union', options };
  return present.length < all.length ? { kind: 'nullable', type } : type;
}
