import type {
  ElementSymbol,
  EventSymbol,
  FieldSymbol,
  LocalSymbol,
  MethodSymbol,
  ParameterSymbol,
  PropertySymbol,
} from '../../symbols/members.ts';
import type { Type } from '../../symbols/types.ts';
import type { ConstantValue, Ordering, QueryClause } from '../../syntax/tree.ts';
import type { Span } from '../../text/span.ts';
import type {
  BinaryOperator,
  Conversion,
  DeconstructionTarget,
  Iteration,
  UnaryOperator,
} from './operations.ts';
import type { BoundPattern } from './patterns.ts';
import type { BoundFunction } from './program.ts';

interface Typed<Kind extends string> extends Span {
  readonly kind: Kind;
  readonly type: Type;
  /** When it is not undefined, this is the whole value, whatever the kind of node. */
  readonly constant?: ConstantValue;
}

interface WithOperand<Kind extends string> extends Typed<Kind> {
  readonly operand: BoundExpression;
}

/** A temporary variable that an enclosing node sets. Every use is the same object. */
export type BoundPlaceholder = Typed<'placeholder'>;

/** Evaluates `value` into `placeholder`, and gives `body`. */
export interface BoundLet extends Typed<'let'> {
  readonly placeholder: BoundPlaceholder;
  readonly value: BoundExpression;
  readonly body: BoundExpression;
}

export interface BoundLocal extends Typed<'local'> {
  readonly local: LocalSymbol;
}

export interface BoundParameter extends Typed<'parameter'> {
  readonly parameter: ParameterSymbol;
}

/** A static member has no receiver. That of a type parameter's type is not boxed. */
interface MemberUse<Kind extends string> extends Typed<Kind> {
  readonly receiver: BoundExpression | undefined;
  /** The `T` of `T.Zero`: a static abstract member, which the type argument implements. */
  readonly constrainedTo?: Type;
}

export interface BoundArguments {
  /** One for each parameter, in their order, converted, with defaults and `params` filled in. */
  readonly arguments: readonly BoundExpression[];
  /** Indexes into `arguments`, present when named arguments are written out of order. */
  readonly evaluationOrder?: readonly number[];
}

export interface BoundField extends MemberUse<'field'> {
  readonly field: FieldSymbol;
}

/** An indexer has arguments. */
export interface BoundProperty extends MemberUse<'property'>, BoundArguments {
  readonly property: PropertySymbol;
}

/** `field` in an accessor, or a constructor's write to a property that has no setter. */
export interface BoundBackingField extends MemberUse<'backingField'> {
  readonly property: PropertySymbol;
}

/** The delegate of an event with no accessors. With accessors, `+=` is a call of the adder. */
export interface BoundEvent extends MemberUse<'event'> {
  readonly event: EventSymbol;
}

/** An element of a tuple, or a property of an anonymous type. */
export interface BoundElement extends Typed<'element'> {
  readonly receiver: BoundExpression;
  readonly element: ElementSymbol;
}

export interface BoundArrayElement extends Typed<'arrayElement'> {
  readonly array: BoundExpression;
  /** Each is an `int`, `uint`, `long` or `ulong`. */
  readonly indexes: readonly BoundExpression[];
}

/** `items[^1]`. `length` and `access` read `instance`, and `access` reads the `int` `offset`. */
export interface BoundIndexAccess extends Typed<'indexAccess'> {
  readonly receiver: BoundExpression;
  readonly index: BoundExpression;
  readonly instance: BoundPlaceholder;
  readonly length: BoundExpression;
  readonly offset: BoundPlaceholder;
  readonly access: BoundExpression;
}

/** `items[1..^1]`. `slice` calls `Substring` or `Slice`, and an array has none. */
export interface BoundRangeAccess extends Typed<'rangeAccess'> {
  readonly receiver: BoundExpression;
  readonly range: BoundExpression;
  readonly instance: BoundPlaceholder;
  readonly length: BoundExpression;
  readonly offset: BoundPlaceholder;
  readonly count: BoundPlaceholder;
  readonly slice: BoundExpression | undefined;
}

/**
 * Also of a local function, and of a delegate through its `Invoke`. A virtual method is named by the
 * last override that the receiver's type knows, and is dispatched unless the receiver is `base`.
 */
export interface BoundCall extends MemberUse<'call'>, BoundArguments {
  readonly method: MethodSymbol;
  /** Written as `first.Method(…)`. The call is static all the same. */
  readonly isExtensionForm: boolean;
}

/** An argument passed by reference. An `in` argument is passed as a plain value instead. */
export interface BoundReference extends WithOperand<'reference'> {
  readonly refKind: 'ref' | 'out';
}

/** A method group as a delegate. `isExtensionForm` makes the receiver its first argument. */
export interface BoundDelegateCreation extends MemberUse<'delegateCreation'> {
  readonly method: MethodSymbol;
  readonly isExtensionForm: boolean;
}

/** `type` is `delegateType`, or `Expression<>` of it. */
export interface BoundLambda extends Typed<'lambda'> {
  readonly function: BoundFunction;
  readonly delegateType: Type;
  readonly isExpressionTree: boolean;
}

export interface BoundConversion extends WithOperand<'conversion'> {
  readonly conversion: Conversion;
}

export interface BoundUnary extends WithOperand<'unary'> {
  readonly operator: UnaryOperator;
}

/** A chain such as `a + b + …` nests on the left without limit, so walk it with a loop. */
export interface BoundBinary extends Typed<'binary'> {
  readonly operator: BinaryOperator;
  readonly left: BoundExpression;
  readonly right: BoundExpression;
}

/** `x == null` or `x != null`, where no user-defined operator applies. */
export interface BoundNullTest extends WithOperand<'nullTest'> {
  readonly isNegated: boolean;
}

/** `conversion` takes the left value, unwrapped if nullable, to `type`. */
export interface BoundCoalesce extends Typed<'coalesce'> {
  readonly left: BoundExpression;
  readonly conversion: Conversion;
  readonly right: BoundExpression;
}

export interface BoundConditional extends Typed<'conditional'> {
  readonly condition: BoundExpression;
  readonly whenTrue: BoundExpression;
  readonly whenFalse: BoundExpression;
}

/** `placeholder` is the receiver, unwrapped if nullable. `access` has been converted to `type`. */
export interface BoundConditionalAccess extends Typed<'conditionalAccess'> {
  readonly receiver: BoundExpression;
  readonly placeholder: BoundPlaceholder;
  readonly access: BoundExpression;
}

export interface BoundAssignment<Kind extends string = 'assignment'> extends Typed<Kind> {
  readonly target: BoundExpression;
  readonly value: BoundExpression;
}

/** `target = resultConversion(operator(targetConversion(target), value))` */
export interface BoundCompoundAssignment extends BoundAssignment<'compoundAssignment'> {
  readonly operator: BinaryOperator;
  readonly targetConversion: Conversion;
  readonly resultConversion: Conversion;
}

/** `target = resultConversion(operator(targetConversion(target)))`. A `byte` is counted in `int`. */
export interface BoundIncrement extends Typed<'increment'> {
  readonly target: BoundExpression;
  readonly isPrefix: boolean;
  readonly operator: UnaryOperator;
  readonly targetConversion: Conversion;
  readonly resultConversion: Conversion;
}

/** Its value is the tuple of what was assigned. */
export interface BoundDeconstruction extends Typed<'deconstruction'> {
  readonly target: DeconstructionTarget;
  readonly value: BoundExpression;
}

/** The braces after `new` or `with`, as assignments and calls of `Add` on `instance`. */
export interface BoundInitializer {
  readonly instance: BoundPlaceholder;
  readonly steps: readonly BoundExpression[];
}

export interface BoundObjectCreation extends Typed<'objectCreation'>, BoundArguments {
  /** Absent for `new T()`, and for the `new S()` of a struct that declares none, which is its default. */
  readonly method: MethodSymbol | undefined;
  readonly initializer: BoundInitializer | undefined;
}

export interface BoundWith extends WithOperand<'with'> {
  readonly initializer: BoundInitializer;
}

export interface BoundArrayCreation extends Typed<'arrayCreation'> {
  /** One for each dimension. They are constants when there are elements. */
  readonly sizes: readonly BoundExpression[];
  /** Flat, row by row. */
  readonly elements: readonly BoundExpression[] | undefined;
}

/** A tuple or an anonymous object. The names are in its type. */
export interface BoundElements<Kind extends string> extends Typed<Kind> {
  readonly elements: readonly BoundExpression[];
}

export interface BoundSpread extends Span {
  readonly kind: 'spread';
  readonly source: BoundExpression;
  readonly iteration: Iteration;
  readonly conversion: Conversion;
}

/** `[a, ..b]`. With no builder it makes an array. */
export interface BoundCollection extends Typed<'collection'> {
  readonly elementType: Type;
  readonly elements: readonly (BoundExpression | BoundSpread)[];
  /** `creation` gives `instance`, and `add` runs with each element as `item`. */
  readonly builder?: {
    readonly creation: BoundExpression;
    readonly instance: BoundPlaceholder;
    readonly item: BoundPlaceholder;
    readonly add: BoundExpression;
  };
}

/** The value keeps its own type, and is not boxed. */
export interface BoundInterpolation {
  readonly value: BoundExpression;
  readonly alignment: number | undefined;
  readonly format: string | undefined;
}

export interface BoundInterpolatedString extends Typed<'interpolatedString'> {
  readonly parts: readonly (string | BoundInterpolation)[];
}

/** Each end is an `Index`. */
export interface BoundRange extends Typed<'range'> {
  readonly from: BoundExpression | undefined;
  readonly to: BoundExpression | undefined;
}

export interface BoundIs extends WithOperand<'is'> {
  readonly pattern: BoundPattern;
}

export interface BoundSwitchArm extends Span {
  readonly locals: readonly LocalSymbol[];
  readonly pattern: BoundPattern;
  readonly guard: BoundExpression | undefined;
  readonly value: BoundExpression;
}

export interface BoundSwitchExpression extends WithOperand<'switchExpression'> {
  readonly arms: readonly BoundSwitchArm[];
}

export interface BoundTypeOf extends Typed<'typeof'> {
  readonly operandType: Type;
}

/** `expression` is the query as ordinary calls. `steps` says which clause made which of them. */
export interface BoundQuery extends Typed<'query'> {
  readonly expression: BoundExpression;
  readonly steps: readonly {
    readonly clause: QueryClause | Ordering;
    readonly call: BoundExpression;
  }[];
}

/** What could not be bound, with whatever parts of it could. It occurs only beside a diagnostic. */
export interface BoundError extends Typed<'error'> {
  readonly children: readonly BoundExpression[];
}

export type BoundExpression =
  /** Its value is `constant`. Also a `nameof`, a `sizeof`, and `null` as any type that has it. */
  | Typed<'literal'>
  | Typed<'default'>
  | Typed<'this'>
  | Typed<'base'>
  | Typed<'discard'>
  | BoundPlaceholder
  | BoundLet
  | BoundLocal
  | BoundParameter
  | BoundField
  | BoundProperty
  | BoundBackingField
  | BoundEvent
  | BoundElement
  | BoundArrayElement
  | BoundIndexAccess
  | BoundRangeAccess
  | BoundCall
  | BoundReference
  | BoundDelegateCreation
  | BoundLambda
  | BoundConversion
  /** The operand has been boxed if it was a value. */
  | WithOperand<'as'>
  | BoundUnary
  | BoundBinary
  | BoundNullTest
  | BoundCoalesce
  | BoundConditional
  | BoundConditionalAccess
  | BoundAssignment
  /** `??=`. On an `int?` with an `int` value, `value` is an `int?` and `type` is `int`. */
  | BoundAssignment<'coalesceAssignment'>
  | BoundCompoundAssignment
  | BoundIncrement
  | BoundDeconstruction
  | BoundObjectCreation
  | BoundWith
  | BoundArrayCreation
  | BoundElements<'tuple'>
  | BoundElements<'anonymousObject'>
  | BoundCollection
  | BoundInterpolatedString
  | WithOperand<'fromEnd'>
  | BoundRange
  | BoundIs
  | BoundSwitchExpression
  | BoundTypeOf
  /** The operand is one of the library's awaitable types. */
  | WithOperand<'await'>
  | WithOperand<'throwExpression'>
  | BoundQuery
  | BoundError;
