import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import type { Span } from '../../text/span.ts';
import type { Argument, ArgumentList, Expression, RefKind } from './expressions.ts';
import type { Identifier, NamedTypeSyntax, Node, TypeSyntax } from './names.ts';
import type { Block, Declarator, Statement } from './statements.ts';
import type { Token, Trivia } from './tokens.ts';

export type Modifier =
  | 'public'
  | 'private'
  | 'protected'
  | 'internal'
  | 'file'
  | 'static'
  | 'abstract'
  | 'virtual'
  | 'override'
  | 'sealed'
  | 'new'
  | 'readonly'
  | 'const'
  | 'volatile'
  | 'async'
  | 'partial'
  | 'required'
  | 'extern'
  | 'unsafe'
  | 'ref';

export interface AttributeSyntax extends Span {
  /** The `property` of `[property: JsonIgnore]`. */
  readonly target?: string;
  readonly name: Identifier;
  readonly arguments: readonly Argument[];
}

/** What may precede any declaration. */
export interface DeclarationHead {
  readonly doc: string | undefined;
  readonly attributes: readonly AttributeSyntax[];
  readonly modifiers: readonly Modifier[];
}

interface Declaration<Kind extends string> extends Node<Kind>, DeclarationHead {}

export interface ParameterSyntax extends Span {
  readonly attributes: readonly AttributeSyntax[];
  readonly refKind?: RefKind;
  readonly isParams?: boolean;
  readonly isThis?: boolean;
  /** Only a lambda's parameters may leave it out. */
  readonly type?: TypeSyntax;
  readonly name: Identifier;
  readonly defaultValue?: Expression;
}

export interface TypeParameterSyntax {
  readonly name: Identifier;
  readonly variance?: 'in' | 'out';
}

export interface ConstraintClause extends Span {
  readonly name: Identifier;
  readonly keywords: readonly ('class' | 'struct' | 'new' | 'notnull' | 'unmanaged' | 'default')[];
  readonly types: readonly TypeSyntax[];
}

export interface GenericSyntax {
  readonly typeParameters: readonly TypeParameterSyntax[];
  readonly constraints: readonly ConstraintClause[];
}

export interface FieldDeclaration extends Declaration<'field'> {
  readonly isEvent: boolean;
  readonly type: TypeSyntax;
  readonly declarators: readonly Declarator[];
}

/** An operator's name is its symbol. A conversion's name is `implicit` or `explicit`. */
export interface MethodDeclaration extends Declaration<'method'>, GenericSyntax {
  readonly form: 'ordinary' | 'operator' | 'conversion';
  readonly returnType: TypeSyntax;
  readonly explicitInterface?: NamedTypeSyntax;
  readonly name: Identifier;
  readonly parameters: readonly ParameterSyntax[];
  readonly body?: Block | Expression;
}

export interface ConstructorInitializer extends Span {
  readonly target: 'base' | 'this';
  readonly arguments: ArgumentList;
}

export interface ConstructorDeclaration extends Declaration<'constructor'> {
  readonly name: Identifier;
  readonly parameters: readonly ParameterSyntax[];
  readonly initializer?: ConstructorInitializer;
  readonly body?: Block | Expression;
}

export interface AccessorDeclaration extends Declaration<'accessor'> {
  readonly keyword: 'get' | 'set' | 'init' | 'add' | 'remove';
  readonly body?: Block | Expression;
}

/** A property, an indexer (named `this`), or an event with accessors. `=> value` is a `get` accessor. */
export interface PropertyDeclaration extends Declaration<'property'> {
  readonly form: 'property' | 'indexer' | 'event';
  readonly type: TypeSyntax;
  readonly explicitInterface?: NamedTypeSyntax;
  readonly name: Identifier;
  readonly parameters: readonly ParameterSyntax[];
  readonly accessors: readonly AccessorDeclaration[];
  readonly initializer?: Expression;
  /** Whether an accessor mentions `field`, which gives the property a backing field. */
  readonly usesField: boolean;
}

export interface EnumMemberDeclaration extends Declaration<'enumMember'> {
  readonly name: Identifier;
  readonly value?: Expression;
}

/** `extension<T>(IEnumerable<T> source) { }`. The receiver's name may be empty. */
export interface ExtensionDeclaration extends Declaration<'extension'>, GenericSyntax {
  readonly receiver: ParameterSyntax;
  readonly members: readonly MemberDeclaration[];
}

export type TypeKind = 'class' | 'struct' | 'interface' | 'enum' | 'delegate';

export interface TypeDeclaration extends Declaration<'type'>, GenericSyntax {
  readonly typeKind: TypeKind;
  readonly isRecord: boolean;
  readonly name: Identifier;
  /** Those of a primary constructor or of a delegate. */
  readonly parameters?: readonly ParameterSyntax[];
  /** A delegate's. */
  readonly returnType?: TypeSyntax;
  readonly baseTypes: readonly TypeSyntax[];
  readonly baseArguments?: ArgumentList;
  readonly members: readonly MemberDeclaration[];
}

export type MemberDeclaration =
  | FieldDeclaration
  | MethodDeclaration
  | ConstructorDeclaration
  | PropertyDeclaration
  | EnumMemberDeclaration
  | ExtensionDeclaration
  | TypeDeclaration;

export interface UsingDirective extends Node<'usingDirective'> {
  readonly isGlobal: boolean;
  readonly isStatic: boolean;
  readonly alias?: Identifier;
  readonly target: TypeSyntax;
}

export interface NamespaceBody extends Span {
  readonly usings: readonly UsingDirective[];
  readonly namespaces: readonly NamespaceDeclaration[];
  readonly types: readonly TypeDeclaration[];
}

export interface NamespaceDeclaration extends Node<'namespace'>, NamespaceBody {
  readonly path: readonly Identifier[];
}

/** The part of a snippet under one `// File: Name.cs` line, or the whole of a snippet with none. */
export interface SourceFile extends Node<'file'>, NamespaceBody {
  readonly name: string | undefined;
  readonly statements: readonly Statement[];
  /** Members with no class around them. They become static members of `Program`. */
  readonly members: readonly MemberDeclaration[];
  /** A last expression with no `;`, which is dumped. */
  readonly result?: Expression;
}

export interface SyntaxTree {
  readonly text: string;
  readonly files: readonly SourceFile[];
  readonly tokens: readonly Token[];
  readonly trivia: readonly Trivia[];
  readonly diagnostics: readonly Diagnostic[];
}
