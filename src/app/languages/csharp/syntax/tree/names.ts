import type { Span } from '../../text/span.ts';

export interface Node<Kind extends string> extends Span {
  readonly kind: Kind;
}

/** `text` has no leading `@`. It is empty where the parser expected a name and found none. */
export interface Identifier extends Span {
  readonly text: string;
}

export type TypeKeyword =
  | 'bool'
  | 'byte'
  | 'sbyte'
  | 'short'
  | 'ushort'
  | 'int'
  | 'uint'
  | 'long'
  | 'ulong'
  | 'float'
  | 'double'
  | 'decimal'
  | 'char'
  | 'string'
  | 'object'
  | 'void';

export interface PredefinedTypeSyntax extends Node<'predefinedType'> {
  readonly keyword: TypeKeyword;
}

/** `List<int>`, `System.Text`, `global::System`, and also `var`. */
export interface NamedTypeSyntax extends Node<'namedType'> {
  readonly qualifier?: NamedTypeSyntax;
  readonly name: Identifier;
  readonly typeArguments?: readonly TypeSyntax[];
  readonly isGlobal?: boolean;
}

export interface ArrayTypeSyntax extends Node<'arrayType'> {
  readonly element: TypeSyntax;
  readonly rank: number;
}

export interface NullableTypeSyntax extends Node<'nullableType'> {
  readonly underlying: TypeSyntax;
}

export interface TupleTypeSyntax extends Node<'tupleType'> {
  readonly elements: readonly { readonly type: TypeSyntax; readonly name?: Identifier }[];
}

export type TypeSyntax =
  | PredefinedTypeSyntax
  | NamedTypeSyntax
  | ArrayTypeSyntax
  | NullableTypeSyntax
  | TupleTypeSyntax
  /** The gap in `typeof(List<>)`. */
  | Node<'omittedType'>
  /** The parser has reported why there is no type here. */
  | Node<'missingType'>;
