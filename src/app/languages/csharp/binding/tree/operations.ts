import type { MethodSymbol } from '../../symbols/members.ts';
import type { Type } from '../../symbols/types.ts';
import type { BinaryOperatorName, UnaryOperatorName } from '../../syntax/tree.ts';
import type { BoundExpression, BoundPlaceholder } from './expressions.ts';

interface Converts<Kind extends string> {
  readonly kind: Kind;
  readonly from: Type;
  readonly to: Type;
}

/** Between numeric types, `char` and enums. An enum counts as its underlying type. */
export interface NumericConversion<Kind extends string> extends Converts<Kind> {
  readonly isChecked: boolean;
}

/** One side or both are nullable. `underlying` converts the value, and unwrapping null throws. */
export interface NullableConversion extends Converts<'nullable'> {
  readonly underlying: Conversion;
}

/** Only an explicit one can fail. */
export interface ReferenceConversion extends Converts<'reference'> {
  readonly isExplicit: boolean;
}

export interface TupleConversion extends Converts<'tuple'> {
  readonly elements: readonly Conversion[];
}

/** `before`, `method`, then `after`. When lifted, null passes over the method. */
export interface UserDefinedConversion extends Converts<'userDefined'> {
  readonly before: Conversion;
  readonly method: MethodSymbol;
  readonly after: Conversion;
  readonly isLifted: boolean;
}

export type Conversion =
  | Converts<'identity'>
  | NumericConversion<'numeric'>
  | NumericConversion<'enum'>
  | NullableConversion
  | ReferenceConversion
  /** From a value type, nullable or not, or from any type parameter. */
  | Converts<'boxing'>
  /** To a value type, nullable or not, or to any type parameter. It can fail. */
  | Converts<'unboxing'>
  | TupleConversion
  | UserDefinedConversion;

interface Operator {
  /** What the operation is done in, never nullable: `int` for `byte + byte?`, the enum for `enum`. */
  readonly operandType: Type;
  readonly resultType: Type;
  /** The operands are nullable. A lifted `bool` `&` or `|` has three-valued logic. */
  readonly isLifted: boolean;
  readonly isChecked: boolean;
  /** Set for `userDefined`, which includes the operators that library types declare. */
  readonly method?: MethodSymbol;
}

export interface UnaryOperator extends Operator {
  readonly name: UnaryOperatorName | '++' | '--';
  readonly category: 'numeric' | 'bool' | 'enum' | 'userDefined';
}

export interface BinaryOperator extends Operator {
  readonly name: BinaryOperatorName;
  /**
   * `string` is equality. The operands of `concatenation` keep their own types, and are not boxed.
   * `reference` compares identity.
   */
  readonly category:
    | 'numeric'
    | 'bool'
    | 'enum'
    | 'string'
    | 'concatenation'
    | 'reference'
    | 'delegate'
    | 'userDefined';
  readonly leftType: Type;
  readonly rightType: Type;
}

/** How `foreach` or a spread reads its source. */
export type Iteration =
  | {
      /** The source of the last two has been converted to the interface, generic or not. */
      readonly kind: 'array' | 'string' | 'enumerable' | 'asyncEnumerable';
      readonly elementType: Type;
    }
  | {
      /** Any other `GetEnumerator`. `moveNext` and `dispose` include their `await`, if any. */
      readonly kind: 'pattern';
      readonly elementType: Type;
      readonly source: BoundPlaceholder;
      readonly getEnumerator: BoundExpression;
      readonly enumerator: BoundPlaceholder;
      readonly moveNext: BoundExpression;
      readonly current: BoundExpression;
      readonly dispose: BoundExpression | undefined;
    };

/** Takes `input` apart. */
export interface Deconstructor {
  readonly input: BoundPlaceholder;
  /** A call of `Deconstruct`, whose `out` arguments are `parts`. A tuple needs none. */
  readonly call: BoundExpression | undefined;
  /** One for each part, in order. */
  readonly parts: readonly BoundPlaceholder[];
}

/** C# evaluates the targets' receivers, then the value and all conversions, and then assigns. */
export type DeconstructionTarget =
  | { readonly kind: 'single'; readonly target: BoundExpression; readonly conversion: Conversion }
  | {
      readonly kind: 'nested';
      readonly deconstructor: Deconstructor;
      readonly targets: readonly DeconstructionTarget[];
    };
