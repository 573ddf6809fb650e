import type { NamespaceSymbol, ParameterSymbol, MethodSymbol } from '../symbols/members.ts';
import { containsType } from '../symbols/type-facts.ts';
import { errorType, type NamedType, type Type } from '../symbols/types.ts';
import type { ConstantValue, Identifier, RefKind } from '../syntax/tree.ts';
import type { Span } from '../text/span.ts';
import type { BoundExpression, BoundPlaceholder } from './tree.ts';

/** An expression whose meaning depends on the type that is wanted of it. */
interface Awaiting<Form extends string> extends Span {
  readonly kind: 'pending';
  readonly form: Form;
  /** Its own type, if it has one. */
  readonly type: Type | undefined;
  /** What a message calls it. */
  readonly description: string;
  /** Reports nothing and changes nothing, so that overloads can be tried. */
  fits(type: Type): boolean;
  /** Reports why, if it does not fit. Exactly one call of this or of `natural` ends its binding. */
  convert(type: Type): BoundExpression;
  /** Its meaning where no type is wanted. */
  natural(): BoundExpression;
}

interface AwaitingDelegate<Form extends string> extends Awaiting<Form> {
  /** What it would return with these parameters. */
  returnTypeFor(parameters: readonly ParameterSymbol[]): Type | undefined;
  /** The `Func` or `Action` that `var` would give it. */
  functionType(): Type | undefined;
}

export interface PendingLambda extends AwaitingDelegate<'lambda'> {
  readonly isAsync: boolean;
  readonly explicitTypes: readonly Type[] | undefined;
  /** Whether only its body could keep it from fitting. */
  hasShapeOf(type: Type): boolean;
  /** Binds the body as well as it can after a call has failed. Tells whether it reported anything. */
  recover(type: Type): boolean;
}

export interface MethodGroup extends Span {
  readonly name: Identifier;
  readonly typeArguments: readonly Type[] | undefined;
  /** Without extension methods, which are searched only if none of these applies. */
  readonly methods: readonly MethodSymbol[];
  readonly receiver: BoundExpression | undefined;
  /** The type before the dot, or that of the receiver. Undefined for a simple name. */
  readonly receiverType: Type | undefined;
  /** The enclosing type in which a simple name was found. */
  readonly owner?: NamedType;
  /** `either` is for a simple name, and for a receiver that is named like its type. */
  readonly access: 'instance' | 'static' | 'either';
}

export interface PendingMethodGroup extends AwaitingDelegate<'methodGroup'> {
  readonly group: MethodGroup;
}

/** A collection's spread stands among its elements as a placeholder of the type that it yields. */
export interface PendingElements<Form extends string> extends Awaiting<Form> {
  readonly elements: readonly Value[];
}

export type Pending =
  | PendingLambda
  | PendingMethodGroup
  | PendingElements<'tuple'>
  | PendingElements<'collection'>
  | Awaiting<'branches'>
  | Awaiting<'default'>
  | Awaiting<'new'>
  | Awaiting<'throw'>
  | Awaiting<'variable'>;

export type Value = BoundExpression | Pending;

/** What an expression stands for. Before a dot it may be a type or a namespace. */
export type Meaning =
  | Value
  | (Span & { readonly kind: 'typeName'; readonly type: Type })
  | (Span & { readonly kind: 'namespaceName'; readonly namespace: NamespaceSymbol });

export interface CallArgument {
  readonly value: Value;
  readonly name?: Identifier;
  readonly refKind?: RefKind;
}

export const literal = (
  { start, end }: Span,
  type: Type,
  constant: ConstantValue,
): BoundExpression => ({
  kind: 'literal',
  start,
  end,
  type,
  constant,
});

export const placeholder = ({ start, end }: Span, type: Type): BoundPlaceholder => ({
  kind: 'placeholder',
  start,
  end,
  type,
});

export const errorValue = (
  { start, end }: Span,
  children: readonly BoundExpression[] = [],
  type: Type = errorType,
): BoundExpression => ({
  kind: 'error',
  start,
  end,
  type,
  children,
});

/** A mistake about such a type has been reported already, so nothing more is said. */
export const isErroneous = (type: Type | undefined): boolean =>
  type !== undefined && containsType(type, part => part.kind === 'error');
