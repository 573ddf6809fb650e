import type { Span } from '../../text/span.ts';

/** A `decimal`, worth `mantissa / 10 ** scale`. */
export interface DecimalValue {
  readonly mantissa: bigint;
  readonly scale: number;
  /** The sign of `-0m` shows when it becomes a double. */
  readonly isNegativeZero?: boolean;
}

/**
 * A value known at compile time. `long` and `ulong` are bigints. The other numeric types are numbers,
 * and so is `char`, as its code unit. An enum's value is that of its underlying type.
 */
export type ConstantValue = null | boolean | number | bigint | string | DecimalValue;

export type LiteralType =
  | 'null'
  | 'bool'
  | 'char'
  | 'string'
  | 'int'
  | 'uint'
  | 'long'
  | 'ulong'
  | 'float'
  | 'double'
  | 'decimal';

/**
 * An interpolated string is a run of tokens: `stringStart`, then `stringText`s and holes, then
 * `stringEnd`. A hole is `holeStart`, ordinary tokens, perhaps a `holeFormat`, and `holeEnd`.
 * A `>` is always a token by itself: the parser joins `>>` and `>=`.
 */
export type TokenKind =
  | 'identifier'
  | 'keyword'
  | 'punctuation'
  | 'literal'
  | 'stringStart'
  | 'stringText'
  | 'holeStart'
  | 'holeFormat'
  | 'holeEnd'
  | 'stringEnd'
  | 'endOfFile';

export interface Token extends Span {
  readonly kind: TokenKind;
  /** The spelling of a word or of punctuation, with any leading `@`. Empty for other tokens. */
  readonly text: string;
  /** An identifier's name, a literal's value, or the characters of a string's text or format. */
  readonly value: ConstantValue;
  readonly literalType: LiteralType | undefined;
  readonly startsLine: boolean;
  /** The `///` comment before the token, without its slashes. */
  readonly doc: string | undefined;
}

/** What lies between tokens, apart from white space. `disabledText` is what an `#if` leaves out. */
export interface Trivia extends Span {
  readonly kind: 'lineComment' | 'blockComment' | 'docComment' | 'directive' | 'disabledText';
}
