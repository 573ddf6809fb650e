import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import type {
  AnySymbol,
  EventSymbol,
  FieldSymbol,
  MemberSymbol,
  MethodSymbol,
  NamespaceSymbol,
  ParameterSymbol,
  PropertySymbol,
} from '../../symbols/members.ts';
import type { CoreTypes, NamedType, Type } from '../../symbols/types.ts';
import type { SyntaxTree } from '../../syntax/tree.ts';
import type { Span } from '../../text/span.ts';
import type { BoundCall, BoundExpression } from './expressions.ts';
import type { BoundBlock, DeclaresLocals } from './statements.ts';

/** A method, accessor, constructor, local function, lambda, or the top-level statements. */
export interface BoundFunction {
  readonly symbol: MethodSymbol;
  /** `=> value` has become a block with one `return`, expression statement or `throw`. */
  readonly body: BoundBlock;
  /** Set when the body has a `yield`. */
  readonly iteratorElementType: Type | undefined;
  /**
   * A constructor's call of `this(…)` or `base(…)`, written or implied, on a `this` or `base`
   * receiver. Absent when the base is `object`, and in a struct. Its locals are in the body's.
   */
  readonly constructorInitializer?: BoundCall;
}

/** A property's initialiser sets its backing field. A record's parameters initialise its properties. */
export interface BoundMemberInitializer extends DeclaresLocals {
  readonly member: FieldSymbol | PropertySymbol | EventSymbol;
  readonly value: BoundExpression;
}

export interface InterfaceImplementation {
  /** As a member of the constructed interface. */
  readonly interfaceMember: MemberSymbol;
  /** Explicit, implicit, inherited, or an interface's default body. Undefined if there is none. */
  readonly implementation: MemberSymbol | undefined;
}

export interface BoundType {
  readonly symbol: NamedType;
  /** Every body, with accessors and with default and primary constructors, whose bodies are empty. */
  readonly functions: readonly BoundFunction[];
  /** Static and instance ones, in the order in which they run. Constants have none. */
  readonly initializers: readonly BoundMemberInitializer[];
  /** What each `override` overrides directly. */
  readonly overrides: ReadonlyMap<MemberSymbol, MemberSymbol>;
  /** For the interfaces that the declaration lists, and those that they inherit. */
  readonly implementations: readonly InterfaceImplementation[];
  /** The primary constructor's parameters that members use, which must live in the instance. */
  readonly capturedParameters: ReadonlySet<ParameterSymbol>;
}

export type EntryPoint =
  /** Its symbol is a static method of `Program` with the parameter `args`. */
  | { readonly kind: 'topLevel'; readonly function: BoundFunction }
  | { readonly kind: 'main'; readonly method: MethodSymbol };

/** What the editor asks. Inside a lambda it holds the binding that won, or the best that failed. */
export interface SemanticModel {
  /** Every declaration and use of a name, in no particular order. */
  readonly names: readonly (Span & { readonly symbol: AnySymbol })[];
  /** Every expression that has a type of its own, before any conversion. */
  readonly expressions: readonly BoundExpression[];
  /** Every argument list, with its brackets, for signature help. */
  readonly calls: readonly (Span & {
    readonly candidates: readonly (MethodSymbol | PropertySymbol)[];
    readonly chosen: MethodSymbol | PropertySymbol | undefined;
    readonly isExtensionForm: boolean;
  })[];
  /** What a simple name could mean at a position, nearest first. */
  symbolsAt(position: number): AnySymbol[];
  /** What could follow a dot: accessible members, and for an instance the extension methods that fit. */
  membersAt(
    position: number,
    receiver: Type | NamespaceSymbol,
    access: 'instance' | 'static',
  ): AnySymbol[];
}

export interface BoundProgram {
  readonly syntax: SyntaxTree;
  readonly core: CoreTypes;
  /** The user's types, nested ones too, in declared order. */
  readonly types: readonly BoundType[];
  /** Undefined when the snippet only declares things. */
  readonly entryPoint: EntryPoint | undefined;
  /** Every `Main` that could be the entry point. */
  readonly mainMethods: readonly MethodSymbol[];
  /** The parser's and the binder's, in source order. Lower the program only if all are warnings. */
  readonly diagnostics: readonly Diagnostic[];
  readonly model: SemanticModel;
}

export interface BindOptions {
  /** The full name of the type whose `Main` runs. The default is the first. */
  readonly mainType?: string;
}

/** Tells what .NET has and our library lacks from a misspelling. Names have no arity. */
export interface DotNetNames {
  hasNamespace(fullName: string): boolean;
  hasType(namespace: string, name: string): boolean;
  /** The type's name is full, as in `System.Collections.Generic.List`. `set_X` asks for a setter that we lack. */
  hasMember(type: string, name: string): boolean;
  /** The simple names of each one's parameter types. */
  lackingOverloads(type: string, name: string): string[][];
}

/** The library's declarations, parsed once and shared by all programs. */
export interface Library {
  readonly core: CoreTypes;
  readonly globalNamespace: NamespaceSymbol;
  readonly dotNetNames: DotNetNames | undefined;
  /** Every type definition, nested ones too. */
  readonly types: readonly NamedType[];
  /** The faults found so far in the library's own sources, each with the index of its source. */
  readonly diagnostics: readonly (Diagnostic & { readonly source: number })[];
}
