import type { ConstantValue, TypeDeclaration, TypeKeyword, TypeKind } from '../syntax/tree.ts';
import type { Span } from '../text/span.ts';
import type { ElementSymbol, MemberSymbol } from './members.ts';

export type Accessibility = 'public' | 'internal' | 'protected' | 'private';

/**
 * Attributes are not resolved. The name has no `Attribute` suffix. An argument is a literal's value,
 * or else the dotted name that it spells, as in `nameof(X)`, `typeof(X)` or `Color.Red`.
 */
export interface Attribute {
  readonly name: string;
  readonly arguments: readonly ConstantValue[];
  readonly namedArguments: Readonly<Record<string, ConstantValue>>;
}

export interface Declared {
  readonly name: string;
  /** The span of the name where it is declared. For a library symbol it is not in the snippet. */
  readonly declaration: Span;
  readonly isLibrary: boolean;
  /** The `///` comment, as XML. */
  readonly doc: string | undefined;
  readonly attributes: readonly Attribute[];
}

/** A class, struct, interface, enum or delegate. Each construction exists once, so `===` compares. */
export interface NamedType extends Declared {
  readonly kind: 'named';
  readonly typeKind: TypeKind;
  /** The keyword of a predefined type. */
  readonly special: TypeKeyword | undefined;
  /** Dotted, and empty for the global namespace. */
  readonly namespace: string;
  readonly containingType: NamedType | undefined;
  /** `List<T>` for `List<int>`. A definition is its own definition. */
  readonly definition: NamedType;
  /** Its own, without those of the containing type. A definition's arguments are its parameters. */
  readonly typeParameters: readonly TypeParameter[];
  readonly typeArguments: readonly Type[];
  readonly accessibility: Accessibility;
  readonly isStatic: boolean;
  readonly isAbstract: boolean;
  readonly isSealed: boolean;
  readonly isReadOnly: boolean;
  readonly isRecord: boolean;
  /** One for each part of a partial type. */
  readonly syntax: readonly TypeDeclaration[];
  readonly baseType: NamedType | undefined;
  /** Those that the declaration lists. See also `allInterfaces`. */
  readonly interfaces: readonly NamedType[];
  readonly enumUnderlyingType: NamedType | undefined;
  /** Definitions, also when this type is constructed. */
  readonly nestedTypes: readonly NamedType[];
  /** Declared and synthesised members in declared order, without inherited ones and accessors. */
  members(): readonly MemberSymbol[];
  /** Resolves these alone. Constructors are `.ctor`, indexers `this[]`, operators `op_Addition`… */
  membersNamed(name: string): readonly MemberSymbol[];
}

export interface ArrayType {
  readonly kind: 'array';
  readonly element: Type;
  readonly rank: number;
}

/** `T?` for a value type. `Nullable<T>` is always given in this form, and `string?` is `string`. */
export interface NullableType {
  readonly kind: 'nullable';
  readonly underlying: Type;
}

/** `ValueTuple<…>` is always given in this form, flat at any length. Unnamed elements are `ItemN`. */
export interface TupleType {
  readonly kind: 'tuple';
  readonly elements: readonly ElementSymbol[];
}

/** There is one for each list of names and types. */
export interface AnonymousType {
  readonly kind: 'anonymous';
  readonly elements: readonly ElementSymbol[];
}

export interface TypeParameter extends Declared {
  readonly kind: 'typeParameter';
  readonly owner: 'type' | 'method';
  readonly ordinal: number;
  readonly variance: 'in' | 'out' | undefined;
  readonly hasClassConstraint: boolean;
  readonly hasStructConstraint: boolean;
  readonly hasNewConstraint: boolean;
  readonly constraintTypes: readonly Type[];
}

/** The type of `null` where nothing converts it, as in `"a" + null`. */
export interface NullType {
  readonly kind: 'null';
}

/** The type of whatever has been reported already. It occurs only beside a diagnostic. */
export interface ErrorType {
  readonly kind: 'error';
}

export type Type =
  | NamedType
  | ArrayType
  | NullableType
  | TupleType
  | AnonymousType
  | TypeParameter
  | NullType
  | ErrorType;

export const nullType: NullType = { kind: 'null' };
export const errorType: ErrorType = { kind: 'error' };

/** The library's types that the language itself refers to: `core.int`, `core.type('System.Index')`. */
export interface CoreTypes extends Readonly<Record<TypeKeyword, NamedType>> {
  /** A definition by its full name and number of type parameters. It throws if there is none. */
  type(fullName: string, arity?: number): NamedType;
  find(fullName: string, arity?: number): NamedType | undefined;
}
