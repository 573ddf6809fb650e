import type { BoundExpression } from '../binding/tree.ts';
import type {
  AccessorDeclaration,
  ConstantValue,
  ConstructorDeclaration,
  EnumMemberDeclaration,
  FieldDeclaration,
  MethodDeclaration,
  PropertyDeclaration,
  RefKind,
} from '../syntax/tree.ts';
import type { Span } from '../text/span.ts';
import type { Accessibility, Declared, NamedType, Type, TypeParameter } from './types.ts';

interface Member extends Declared {
  /** Constructed, when the member is: `List<int>` for `Add(int)`. */
  readonly containingType: NamedType;
  readonly accessibility: Accessibility;
  /** Constants are static too. */
  readonly isStatic: boolean;
  /** An interface's member is abstract without a body, and virtual with one. */
  readonly isAbstract: boolean;
  readonly isVirtual: boolean;
  readonly isOverride: boolean;
  readonly isSealed: boolean;
  /** The `IEnumerable` of `IEnumerable.GetEnumerator`. Lookups pass over such a member. */
  readonly explicitInterface: NamedType | undefined;
}

export type MethodKind =
  | 'ordinary'
  | 'constructor'
  | 'staticConstructor'
  | 'operator'
  | 'conversion'
  | 'getter'
  | 'setter'
  | 'adder'
  | 'remover'
  | 'delegateInvoke'
  | 'localFunction'
  | 'lambda'
  | 'topLevel';

/** A method that the compiler declares. Those of records have no bound body. */
export type SynthesizedMethod =
  | 'defaultConstructor'
  | 'primaryConstructor'
  | 'recordCopyConstructor'
  | 'recordEquals'
  | 'recordEqualsObject'
  | 'recordGetHashCode'
  | 'recordToString'
  | 'recordPrintMembers'
  | 'recordDeconstruct'
  | 'recordEquality'
  | 'recordInequality';

export interface MethodSymbol extends Member {
  readonly kind: 'method';
  readonly methodKind: MethodKind;
  /** As declared, before any substitution. Only definitions can be compared with `===`. */
  readonly definition: MethodSymbol;
  readonly typeParameters: readonly TypeParameter[];
  readonly typeArguments: readonly Type[];
  /** A setter's, adder's or remover's last is `value`. */
  readonly parameters: readonly ParameterSymbol[];
  /** `void` for a constructor. */
  readonly returnType: Type;
  readonly isAsync: boolean;
  /** A static method whose first parameter is the receiver. */
  readonly isExtension: boolean;
  /**
   * Set on a member of an `extension` block, which is given as a static method with the block's type
   * parameters and receiver before its own. A static one has no receiver parameter.
   */
  readonly extensionBlock?: { readonly receiverType: Type; readonly isProperty: boolean };
  readonly synthesized?: SynthesizedMethod;
  readonly syntax?: MethodDeclaration | ConstructorDeclaration | AccessorDeclaration;
}

export interface FieldSymbol extends Member {
  readonly kind: 'field';
  readonly definition: FieldSymbol;
  readonly type: Type;
  readonly isReadOnly: boolean;
  readonly isRequired: boolean;
  /** An enum's members are constant fields. */
  readonly isConst: boolean;
  constantValue(): ConstantValue | undefined;
  readonly syntax: FieldDeclaration | EnumMemberDeclaration;
}

/** A property or, with parameters, an indexer. */
export interface PropertySymbol extends Member {
  readonly kind: 'property';
  readonly definition: PropertySymbol;
  readonly type: Type;
  readonly parameters: readonly ParameterSymbol[];
  /** An accessor with no bound body reads or writes the backing field. */
  readonly getter: MethodSymbol | undefined;
  readonly setter: MethodSymbol | undefined;
  readonly isInitOnly: boolean;
  readonly isRequired: boolean;
  /** True for the user's automatic properties, and for those that mention `field`. */
  readonly hasBackingField: boolean;
  /** Absent when a record's parameter declares the property. */
  readonly syntax?: PropertyDeclaration;
}

/** Without accessors, an event is a field that holds a delegate. */
export interface EventSymbol extends Member {
  readonly kind: 'event';
  readonly definition: EventSymbol;
  readonly type: Type;
  readonly adder: MethodSymbol | undefined;
  readonly remover: MethodSymbol | undefined;
  readonly syntax: FieldDeclaration | PropertyDeclaration;
}

export type MemberSymbol = MethodSymbol | FieldSymbol | PropertySymbol | EventSymbol;

export interface ParameterSymbol extends Declared {
  readonly kind: 'parameter';
  readonly type: Type;
  readonly refKind: RefKind | undefined;
  readonly isParams: boolean;
  /** Present on an optional parameter. Calls have it filled in already. */
  readonly defaultValue: (() => BoundExpression) | undefined;
}

export interface LocalSymbol {
  readonly kind: 'local';
  readonly name: string;
  readonly declaration: Span;
  readonly localKind: 'variable' | 'const' | 'foreach' | 'using';
  readonly type: Type;
  readonly constant: ConstantValue | undefined;
}

/** An element of a tuple, or a property of an anonymous type. */
export interface ElementSymbol {
  readonly kind: 'element';
  readonly name: string;
  readonly index: number;
  readonly type: Type;
}

/** Only the editor sees these: the bound tree reads a lambda's parameter instead. */
export interface RangeVariableSymbol {
  readonly kind: 'rangeVariable';
  readonly name: string;
  readonly declaration: Span;
  readonly type: Type;
}

export interface LabelSymbol {
  readonly kind: 'label';
  readonly name: string;
  readonly declaration: Span;
}

export interface NamespaceSymbol {
  readonly kind: 'namespace';
  readonly name: string;
  readonly fullName: string;
  readonly namespaces: Map<string, NamespaceSymbol>;
  /** Several types share a name when their numbers of type parameters differ. */
  readonly types: Map<string, NamedType[]>;
  /** The library's namespace of the same name, which the user's extends. */
  readonly library: NamespaceSymbol | undefined;
}

export type AnySymbol =
  | Type
  | MemberSymbol
  | ParameterSymbol
  | LocalSymbol
  | ElementSymbol
  | RangeVariableSymbol
  | LabelSymbol
  | NamespaceSymbol;
