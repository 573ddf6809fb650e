// How a language whose values are not JavaScript's own tells the dump what they are.
import type { FormattedScalar } from './nodes.ts';

/**
 * A value with its static type, for where the value alone does not tell: a character, an enum and
 * an integer may all be numbers at run time. It may be dumped, or be any child in a description.
 */
export class TypedValue<Type = unknown> {
  readonly value: unknown;
  readonly type: Type;

  constructor(value: unknown, type: Type) {
    this.value = value;
    this.type = type;
  }
}

/**
 * Is asked about every value, with the type of its `TypedValue` if it came in one. Where it gives
 * undefined, the value is shown as JavaScript's. What it throws spoils only that value's cell.
 */
export type LanguageDescriber<Type = never> = (
  value: unknown,
  type: Type | undefined,
) => Description | Substitute | undefined;

/** One of JavaScript's values to show in its place, such as an error, a promise or a string. */
export interface Substitute {
  readonly kind: 'substitute';
  readonly value: unknown;
}

export type Description = ScalarDescription | ObjectDescription | SequenceDescription;

export type ScalarDescription = { readonly kind: 'scalar' } & FormattedScalar;

export interface ObjectDescription {
  readonly kind: 'object' | 'tuple';
  /** As it is shown. An anonymous type has none. */
  readonly type?: string;
  /** The names of the properties, in the order in which they are shown. */
  readonly keys: readonly string[];
  /** Is called only for the properties that the limits admit. */
  read(key: string): unknown;
}

/** A lookup is a sequence whose elements are groupings. */
export type SequenceDescription = {
  /** As it is shown, with the type of the elements: `List<Movie>`. */
  readonly type: string;
  /** The number of elements, if it is known without enumerating them. */
  readonly count?: number;
} & (
  | { readonly kind: 'sequence'; readonly elements: Iterable<unknown> }
  | { readonly kind: 'asyncSequence'; readonly elements: AsyncIterable<unknown> }
  | {
      readonly kind: 'dictionary';
      /** What an entry's key and value are called, if not that. */
      readonly keys?: readonly [string, string];
      readonly elements: Iterable<readonly [unknown, unknown]>;
    }
  | { readonly kind: 'grouping'; readonly key: unknown; readonly elements: Iterable<unknown> }
);
