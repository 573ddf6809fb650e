import type { LocalSymbol } from '../../symbols/members.ts';
import type { Type } from '../../symbols/types.ts';
import type { Span } from '../../text/span.ts';
import type { BoundExpression, BoundPlaceholder } from './expressions.ts';
import type { Conversion, Deconstructor } from './operations.ts';

interface Matches<Kind extends string> extends Span {
  readonly kind: Kind;
  readonly inputType: Type;
  /** What a matching value is known to be. */
  readonly narrowedType: Type;
}

/** Fails on null, then tests the type if it must, then converts the input to `narrowedType`. */
interface Narrows<Kind extends string> extends Matches<Kind> {
  /** The test is of the value as an object: `inputType` may be a type parameter. */
  readonly needsTypeTest: boolean;
  readonly conversion: Conversion;
}

/** `_` and `var x`, which match null too. */
export interface BoundAnyPattern extends Matches<'any'> {
  readonly variable: LocalSymbol | undefined;
}

/** A constant or relational pattern. `value` is a constant of `narrowedType`. NaN equals NaN. */
export interface BoundComparisonPattern extends Narrows<'comparison'> {
  readonly operator: '==' | '<' | '<=' | '>' | '>=';
  readonly value: BoundExpression;
}

export interface BoundSubpattern {
  readonly value: BoundExpression;
  readonly pattern: BoundPattern;
}

/** A type, positional or property pattern. */
export interface BoundObjectPattern extends Narrows<'object'> {
  /** The narrowed value. It is also the deconstructor's input. */
  readonly instance: BoundPlaceholder;
  readonly deconstructor: Deconstructor | undefined;
  /** Each value is a part of the deconstructor, or a member of `instance`. */
  readonly subpatterns: readonly BoundSubpattern[];
  readonly variable: LocalSymbol | undefined;
}

export interface BoundListPattern extends Narrows<'list'> {
  readonly instance: BoundPlaceholder;
  readonly length: BoundExpression;
  /** The length must equal this or, with a slice, be at least this. */
  readonly minimumLength: number;
  readonly hasSlice: boolean;
  /** Each value indexes or slices `instance`. */
  readonly subpatterns: readonly BoundSubpattern[];
  readonly variable: LocalSymbol | undefined;
}

export interface BoundNotPattern extends Matches<'not'> {
  readonly pattern: BoundPattern;
}

export interface BoundOrPattern extends Matches<'or'> {
  readonly left: BoundPattern;
  readonly right: BoundPattern;
}

export interface BoundAndPattern extends Matches<'and'> {
  readonly left: BoundPattern;
  /** Takes the input to what `left` narrowed it to, which is the input of `right`. */
  readonly conversion: Conversion;
  readonly right: BoundPattern;
}

export type BoundPattern =
  | BoundAnyPattern
  | Matches<'null'>
  | BoundComparisonPattern
  | BoundObjectPattern
  | BoundListPattern
  | BoundNotPattern
  | BoundOrPattern
  | BoundAndPattern;
