/** The plain tree that a value becomes. All of it survives JSON. */
export interface Snapshot {
  readonly root: ValueNode;
  readonly limits: DumpLimits;
}

export interface DumpLimits {
  readonly rows: number;
  readonly depth: number;
}

/** A place in the snippet. Both numbers start at 1. */
export interface SourcePosition {
  readonly line: number;
  readonly column: number;
}

export type ValueNode = Scalar | TaggedNode;

/** A value that JSON can carry is its own node. */
export type Scalar = string | number | boolean | null;

export type TaggedNode =
  | LiteralNode
  | LongTextNode
  | DateNode
  | FormattedNode
  | ObjectNode
  | CollectionNode
  | ErrorNode
  | ThrownNode
  | PromiseNode
  | CycleNode
  | UnreadNode
  | BenchNode
  | XmlNode
  | ChartNode;

/** A value that JSON cannot carry, as code would write it. */
export interface LiteralNode {
  readonly kind: 'undefined' | 'number' | 'bigint' | 'symbol' | 'function' | 'regexp';
  readonly text: string;
}

export interface LongTextNode {
  readonly kind: 'longText';
  readonly start: string;
  readonly length: number;
}

export interface DateNode {
  readonly kind: 'date';
  /** Milliseconds since 1970, or null for an invalid date. */
  readonly time: number | null;
}

/** A simple value that its language has formatted. `text` is shown, and `value` is exported. */
export type FormattedScalar = { readonly text: string; readonly value: string } &
  /** `value` is exact, in plain digits: `-12.50`. */
  (
    | { readonly form: 'number' }
    /** `value` is a day or a time with no zone: `2025-01-31`, `2025-01-31T19:00:00.5`. */
    | { readonly form: 'date' }
    /** A time of day or a duration, in milliseconds. */
    | { readonly form: 'time' | 'duration'; readonly ms: number }
    /** Text that sorts by a number, as a character or an enum's name does. */
    | { readonly form: 'label'; readonly sortKey: number }
  );

export type FormattedNode = { readonly kind: 'formatted' } & FormattedScalar;

/** The limit that ended a value early. */
export type Cut = 'rows' | 'depth' | 'size';

/** What objects of one kind have in common. */
export interface Shape {
  /** The name of the class. Plain objects have none. */
  readonly type?: string;
  readonly keys: readonly string[];
  readonly isTuple?: true;
}

export interface ObjectNode extends Shape {
  readonly kind: 'object';
  readonly values: readonly ValueNode[];
  readonly cut?: Cut;
}

/** The `type` of a dictionary's entries. */
export const pairType = 'KeyValuePair';

/** An object in a collection: the index of its shape, then its values. */
export type PackedObject = readonly [shape: number, ...values: ValueNode[]];

export type Item = ValueNode | PackedObject;

export interface CollectionNode {
  readonly kind: 'collection';
  readonly type: string;
  /** Set when `type` names the type of the elements too, as `List<Movie>` does. */
  readonly namesElementType?: true;
  /** Only a grouping has one. */
  readonly key?: ValueNode;
  readonly items: readonly Item[];
  readonly shapes?: readonly Shape[];
  /** Absent when `items` holds every element. */
  readonly end?: CollectionEnd;
}

export type CollectionEnd =
  | { readonly kind: 'cut'; readonly cut: Cut; readonly total?: number | 'infinite' }
  | { readonly kind: 'failed'; readonly error: ValueNode }
  | { readonly kind: 'loading' };

export interface ErrorNode {
  readonly kind: 'error';
  readonly name: string;
  readonly message: string;
  readonly hint?: string;
  /** Innermost first. */
  readonly frames: readonly SourcePosition[];
  /** The properties that the error has beyond the usual ones. */
  readonly details?: ValueNode;
  readonly cause?: ValueNode;
  /** The errors inside an `AggregateError`. */
  readonly errors?: ValueNode;
}

/** Stands where reading a value threw. */
export interface ThrownNode {
  readonly kind: 'thrown';
  readonly error: ValueNode;
}

export type PromiseNode =
  | { readonly kind: 'promise'; readonly state: 'pending' }
  | {
      readonly kind: 'promise';
      readonly state: 'fulfilled' | 'rejected';
      readonly value: ValueNode;
    };

/** Stands where a value contains itself. */
export interface CycleNode {
  readonly kind: 'cycle';
  readonly type: string;
}

/** Stands for a sequence that was not read, because it can be read only once. */
export interface UnreadNode {
  readonly kind: 'unread';
  readonly type: string;
}

/** Times are those of one call. `lowMs` and `highMs` are the quartiles. */
export interface BenchEntry {
  readonly name: string;
  readonly medianMs: number;
  readonly lowMs: number;
  readonly highMs: number;
  /** The least difference in the time of one call that the clock could show. */
  readonly resolutionMs: number;
  readonly calls: number;
}

export interface BenchNode {
  readonly kind: 'bench';
  readonly entries: readonly BenchEntry[];
}

/** A node or an attribute of LINQ to XML. Its texts are escaped already. */
export interface XmlNode {
  readonly kind: 'xml';
  readonly type: string;
  /** A document has several. */
  readonly parts: readonly XmlPart[];
  /** How its markup begins, on one line. */
  readonly start: string;
  /** The first limit that any of its parts met. */
  readonly cut?: Cut;
}

export type XmlPart = XmlElement | XmlLeaf;

export interface XmlElement {
  readonly kind: 'element';
  readonly name: string;
  readonly attributes: readonly (readonly [name: string, value: string])[];
  /** Absent for `<name />`. */
  readonly children?: readonly XmlPart[];
}

export interface XmlLeaf {
  /** A `gap` stands for the nodes that a limit left out. */
  readonly kind: 'text' | 'cdata' | 'comment' | 'instruction' | 'attribute' | 'gap';
  readonly markup: string;
}

export const chartTypes = ['bar', 'line', 'area', 'scatter', 'histogram'] as const;
export type ChartType = (typeof chartTypes)[number];

export interface ChartNode {
  readonly kind: 'chart';
  readonly type: ChartType;
  readonly title?: string;
  readonly labels: { readonly x?: string; readonly y?: string; readonly series?: string };
  /** What each `x` is: text, a number, or milliseconds since 1970. */
  readonly scale: 'category' | 'number' | 'date';
  /** The names of the series. Empty if the points are not divided into any. */
  readonly series: readonly string[];
  readonly points: readonly ChartPoint[];
  /** What was left out, in sentences. */
  readonly notes: readonly string[];
  /** Whether some bar stands for several elements. */
  readonly isSummed: boolean;
}

export interface ChartPoint {
  readonly x: string | number;
  /** Null is a gap in a line. */
  readonly y: number | null;
  readonly series?: string;
  /** Where the bin of a histogram ends. */
  readonly xEnd?: number;
}

export function isScalar(item: Item): item is Scalar {
  return item === null || typeof item !== 'object';
}

export function isPacked(item: Item): item is PackedObject {
  return Array.isArray(item);
}

export function hasKind<Kind extends TaggedNode['kind']>(
  item: Item | undefined,
  kind: Kind,
): item is TaggedNode & { kind: Kind } {
  return item !== undefined && !isScalar(item) && !isPacked(item) && item.kind === kind;
}

/** The element that an item of `collection` stands for. */
export function unpack(item: Item, { shapes = [] }: CollectionNode): ValueNode {
  if (!isPacked(item)) return item;
  const [shape, ...values] = item;
  return { kind: 'object', ...shapes[shape], values };
}
