// How the trace sees a value, in any language. An inspector says what kind of value it is and what
// its parts are. The sandbox follows the parts to a summary, and the panel makes labels of that.

/** A summary holds at most this many fields of a record, and this many items of a list. */
export const maxFields = 12;
export const maxItems = 6;

export interface Scalar {
  /** A `string` is its bare text. `omitted` stands for parts that a summary has no room for. */
  kind: 'scalar' | 'string' | 'omitted';
  text: string;
}

export interface Fields<Part> {
  /** `variables` are the range variables of a query expression. */
  kind: 'record' | 'variables';
  typeName?: string;
  /** How it is written, if not as a list of fields. An XML element has its markup here. */
  caption?: string;
  /** A record that is written as its values in round brackets. */
  isTuple?: boolean;
  fields: [name: string, value: Part][];
}

export interface List<Part> {
  kind: 'list';
  /** Only a group has one. */
  key?: Part;
  /** The first of its `size` items. */
  items: Part[];
  size: number;
}

export interface Pair<Part> {
  kind: 'pair';
  key: Part;
  value: Part;
}

export interface TypedValue {
  value: unknown;
  /** From a `TracePlace`, or from the inspector's answer for the enclosing value. */
  type?: string;
}

export type ValueShape = Scalar | Fields<TypedValue> | List<TypedValue> | Pair<TypedValue>;

/** Looks one level into a value. It must run none of the user's code. */
export type Inspector = (value: unknown, type: string | undefined) => ValueShape | undefined;

/** A small copy of a value as it was at one moment. */
export type ValueSummary = Scalar | Fields<ValueSummary> | List<ValueSummary> | Pair<ValueSummary>;
