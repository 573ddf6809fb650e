import type { Span } from '../../text/span.ts';
import type { ParameterSyntax } from './declarations.ts';
import type {
  ArrayTypeSyntax,
  Identifier,
  Node,
  PredefinedTypeSyntax,
  TypeSyntax,
} from './names.ts';
import type { Designation, Pattern } from './patterns.ts';
import type { QueryExpression } from './queries.ts';
import type { Block } from './statements.ts';
import type { ConstantValue, LiteralType } from './tokens.ts';

export type RefKind = 'ref' | 'out' | 'in';
export type UnaryOperatorName = '+' | '-' | '!' | '~';
export type BinaryOperatorName =
  | '+'
  | '-'
  | '*'
  | '/'
  | '%'
  | '&'
  | '|'
  | '^'
  | '<<'
  | '>>'
  | '>>>'
  | '=='
  | '!='
  | '<'
  | '>'
  | '<='
  | '>='
  | '&&'
  | '||';

export interface LiteralExpression extends Node<'literal'> {
  readonly type: LiteralType;
  readonly value: ConstantValue;
}

export interface Interpolation extends Span {
  readonly expression: Expression;
  readonly alignment?: Expression;
  readonly format?: string;
}

export interface InterpolatedStringExpression extends Node<'interpolatedString'> {
  readonly parts: readonly (string | Interpolation)[];
}

export interface NameExpression extends Node<'name'> {
  readonly name: Identifier;
  readonly typeArguments?: readonly TypeSyntax[];
  readonly isGlobal?: boolean;
}

export interface MemberAccessExpression extends Node<'memberAccess'> {
  readonly receiver: Expression;
  readonly name: Identifier;
  readonly typeArguments?: readonly TypeSyntax[];
}

/** In `a?.b.c()`, `access` is `.b.c()`, with a `conditionalReceiver` node standing for `a`. */
export interface ConditionalAccessExpression extends Node<'conditionalAccess'> {
  readonly receiver: Expression;
  readonly access: Expression;
}

export interface Argument extends Span {
  readonly name?: Identifier;
  readonly refKind?: RefKind;
  readonly value: Expression;
}

/** The span includes the brackets. */
export interface ArgumentList extends Span {
  readonly items: readonly Argument[];
}

export interface InvocationExpression extends Node<'invocation'> {
  readonly target: Expression;
  readonly arguments: ArgumentList;
}

export interface ElementAccessExpression extends Node<'elementAccess'> {
  readonly receiver: Expression;
  readonly arguments: ArgumentList;
}

export interface UnaryExpression extends Node<'unary'> {
  readonly operator: UnaryOperatorName;
  readonly operand: Expression;
}

export interface IncrementExpression extends Node<'increment'> {
  readonly operator: '++' | '--';
  readonly isPrefix: boolean;
  readonly operand: Expression;
}

export interface BinaryExpression extends Node<'binary'> {
  readonly operator: BinaryOperatorName;
  readonly left: Expression;
  readonly right: Expression;
}

export interface CoalesceExpression extends Node<'coalesce'> {
  readonly left: Expression;
  readonly right: Expression;
}

export interface AssignmentExpression extends Node<'assignment'> {
  /** What precedes the `=` of a compound assignment. */
  readonly operator?: BinaryOperatorName | '??';
  readonly target: Expression;
  readonly value: Expression;
}

export interface ConditionalExpression extends Node<'conditional'> {
  readonly condition: Expression;
  readonly whenTrue: Expression;
  readonly whenFalse: Expression;
}

/** `(x)`, `x!`, `^x`, `await x`, `throw x`, `checked(x)` and `unchecked(x)`. */
export interface OperandExpression<Kind extends string> extends Node<Kind> {
  readonly operand: Expression;
}

export interface CastExpression extends Node<'cast'> {
  readonly type: TypeSyntax;
  readonly operand: Expression;
}

export interface AsExpression extends Node<'as'> {
  readonly operand: Expression;
  readonly type: TypeSyntax;
}

export interface IsExpression extends Node<'is'> {
  readonly operand: Expression;
  readonly pattern: Pattern;
}

export interface SwitchArm extends Span {
  readonly pattern: Pattern;
  readonly guard?: Expression;
  readonly value: Expression;
}

export interface SwitchExpression extends Node<'switchExpression'> {
  readonly operand: Expression;
  readonly arms: readonly SwitchArm[];
}

export interface RangeExpression extends Node<'range'> {
  readonly from?: Expression;
  readonly to?: Expression;
}

/** A lambda or an anonymous method. Only `delegate { }` has no parameter list. */
export interface LambdaExpression extends Node<'lambda'> {
  readonly parameters: readonly ParameterSyntax[] | undefined;
  readonly returnType?: TypeSyntax;
  readonly isAsync: boolean;
  readonly isStatic: boolean;
  readonly body: Block | Expression;
}

export interface TupleExpression extends Node<'tuple'> {
  readonly elements: readonly Argument[];
}

/** `out var x`, and the `var (a, b)` or `int a` of a deconstruction. */
export interface DeclarationExpression extends Node<'declaration'> {
  readonly type: TypeSyntax;
  readonly designation: Designation;
}

/**
 * The braces of an object, collection or array initialiser. A member is set by an `assignment` to a
 * `name` or to an `indexInitializer`.
 */
export interface InitializerExpression extends Node<'initializer'> {
  readonly elements: readonly Expression[];
}

/** The `[key]` of `{ [key] = value }`. */
export interface IndexInitializer extends Node<'indexInitializer'> {
  readonly arguments: ArgumentList;
}

/** `new()` has no type. */
export interface ObjectCreationExpression extends Node<'objectCreation'> {
  readonly type?: TypeSyntax;
  readonly arguments?: ArgumentList;
  readonly initializer?: InitializerExpression;
}

/** `new[] { }` has no type. */
export interface ArrayCreationExpression extends Node<'arrayCreation'> {
  readonly type?: ArrayTypeSyntax;
  readonly rank: number;
  readonly sizes: readonly Expression[];
  readonly initializer?: InitializerExpression;
}

export interface AnonymousObjectExpression extends Node<'anonymousObject'> {
  readonly members: readonly Argument[];
}

export interface CollectionExpression extends Node<'collection'> {
  readonly elements: readonly (Expression | OperandExpression<'spread'>)[];
}

export interface WithExpression extends Node<'with'> {
  readonly operand: Expression;
  readonly initializer: InitializerExpression;
}

export interface DefaultExpression extends Node<'default'> {
  readonly type?: TypeSyntax;
}

export interface TypeOperatorExpression<Kind extends string> extends Node<Kind> {
  readonly type: TypeSyntax;
}

export type Expression =
  | LiteralExpression
  | InterpolatedStringExpression
  | NameExpression
  | PredefinedTypeSyntax
  | Node<'this'>
  | Node<'base'>
  | MemberAccessExpression
  | ConditionalAccessExpression
  | Node<'conditionalReceiver'>
  | InvocationExpression
  | ElementAccessExpression
  | UnaryExpression
  | IncrementExpression
  | BinaryExpression
  | CoalesceExpression
  | AssignmentExpression
  | ConditionalExpression
  | OperandExpression<'parenthesized'>
  | OperandExpression<'nullForgiving'>
  | OperandExpression<'fromEnd'>
  | OperandExpression<'await'>
  | OperandExpression<'throwExpression'>
  | OperandExpression<'checked'>
  | OperandExpression<'unchecked'>
  | CastExpression
  | AsExpression
  | IsExpression
  | SwitchExpression
  | RangeExpression
  | LambdaExpression
  | TupleExpression
  | DeclarationExpression
  | InitializerExpression
  | IndexInitializer
  | ObjectCreationExpression
  | ArrayCreationExpression
  | AnonymousObjectExpression
  | CollectionExpression
  | WithExpression
  | DefaultExpression
  | TypeOperatorExpression<'typeof'>
  | TypeOperatorExpression<'sizeof'>
  | QueryExpression
  /** The parser has reported why there is no expression here. */
  | Node<'missing'>;
