import { type Diagnostic, diagnosticAt, type Problem } from '../diagnostics/diagnostic.ts';
import type {
  AnySymbol,
  LabelSymbol,
  MemberSymbol,
  MethodSymbol,
  NamespaceSymbol,
  ParameterSymbol,
  PropertySymbol,
} from '../symbols/members.ts';
import type { CoreTypes, NamedType, Type } from '../symbols/types.ts';
import type { Block, ConstantValue, Expression, Statement } from '../syntax/tree.ts';
import type { Span } from '../text/span.ts';
import { type LocalScope, localScope, type Scope } from './scope.ts';
import type {
  BoundBlock,
  BoundExpression,
  BoundPlaceholder,
  BoundStatement,
  DotNetNames,
  SemanticModel,
} from './tree.ts';
import { errorValue, type Meaning, type Value } from './values.ts';

export type Mutable<T> = { -readonly [Key in keyof T]: T[Key] };

/** The rules that recur. They are reached through the context so that their files form no cycle. */
export interface Rules {
  meaning(context: Context, syntax: Expression): Meaning;
  statement(context: Context, syntax: Statement): BoundStatement;
  block(context: Context, syntax: Block): BoundBlock;
  /** The collection that a `params` parameter receives. */
  collection(context: Context, span: Span, elements: readonly Value[]): Value;
}

/** What is shared by all the code of one snippet, or of the library. */
export interface Compilation {
  readonly core: CoreTypes;
  readonly globalNamespace: NamespaceSymbol;
  readonly isLibrary: boolean;
  readonly dotNetNames: DotNetNames | undefined;
  readonly rules: Rules;
  /** Where each member was declared, for binding its body. */
  readonly memberContexts: Map<MemberSymbol, Context>;
  readonly capturedParameters: Set<ParameterSymbol>;
  topLevelScope?: LocalScope;
}

export interface ScopeRecord extends Span {
  readonly context: Context;
  /** It has no closing brace, so it also holds the white space after it. */
  readonly isOpenEnded: boolean;
}

/** What binding finds besides the tree. A lambda has its own for each binding that is tried. */
export class Findings {
  readonly diagnostics: Diagnostic[] = [];
  readonly names: SemanticModel['names'][number][] = [];
  readonly expressions: BoundExpression[] = [];
  readonly calls: SemanticModel['calls'][number][] = [];
  readonly scopes: ScopeRecord[] = [];
  /** Checks that must wait until every declaration is resolved. */
  readonly lateChecks: (() => Diagnostic | undefined)[] = [];

  get hasErrors(): boolean {
    return this.diagnostics.some(({ severity }) => severity !== 'warning');
  }

  add(other: Findings): void {
    append(this.diagnostics, other.diagnostics);
    append(this.names, other.names);
    append(this.expressions, other.expressions);
    append(this.calls, other.calls);
    append(this.scopes, other.scopes);
    append(this.lateChecks, other.lateChecks);
  }
}

function append<T>(target: T[], items: readonly T[]): void {
  for (const item of items) target.push(item);
}

/** A `return` whose value is converted once the function's return type is known. */
export interface PendingReturn {
  readonly statement: Mutable<Extract<BoundStatement, { kind: 'return' }>>;
  readonly value: Value | undefined;
  readonly context: Context;
}

export interface FunctionState {
  readonly symbol: Mutable<MethodSymbol>;
  readonly parent: FunctionState | undefined;
  /** A `static` lambda or local function, which may capture nothing. */
  readonly isStatic: boolean;
  readonly returns: PendingReturn[];
  iteratorElementType: Type | undefined;
}

export interface SwitchTargets {
  readonly type: Type;
  /** `default:` has no value. */
  readonly cases: readonly {
    readonly value: ConstantValue | undefined;
    readonly label: LabelSymbol;
  }[];
}

/** Where a statement is, as far as jumps care. */
export interface Surroundings {
  readonly canBreak?: boolean;
  readonly canContinue?: boolean;
  readonly switch?: SwitchTargets;
  readonly isInCatch?: boolean;
  readonly isInFinally?: boolean;
  readonly isInTryWithCatch?: boolean;
  readonly isInLock?: boolean;
}

/** Everything about a place in the code that binding it depends on. */
export interface Context {
  readonly compilation: Compilation;
  readonly core: CoreTypes;
  readonly text: string;
  readonly findings: Findings;
  readonly scope: Scope;
  readonly containingType: NamedType | undefined;
  /** The property whose accessor this is. */
  readonly property: PropertySymbol | undefined;
  readonly function: FunctionState | undefined;
  /** Why there is no `this`, or that there is. Inside `nameof` none is needed. */
  readonly instance:
    'available' | 'static' | 'fieldInitializer' | 'constructorInitializer' | 'nameof';
  readonly overflow: 'checked' | 'unchecked' | undefined;
  readonly surroundings: Surroundings;
  readonly conditionalReceiver: BoundPlaceholder | undefined;
}

export type LocalContext = Context & { readonly scope: LocalScope };

export const rootContext = (
  compilation: Compilation,
  text: string,
  findings: Findings,
  scope: Scope,
): Context => ({
  compilation,
  core: compilation.core,
  text,
  findings,
  scope,
  containingType: undefined,
  property: undefined,
  function: undefined,
  instance: 'static',
  overflow: undefined,
  surroundings: {},
  conditionalReceiver: undefined,
});

export function enterScope(context: Context, span: Span, isOpenEnded = false): LocalContext {
  const inner = { ...context, scope: localScope(context.scope, context.function) };
  recordScope(inner, span, isOpenEnded);
  return inner;
}

export const within = <C extends Context>(context: C, changes: Surroundings): C => ({
  ...context,
  surroundings: { ...context.surroundings, ...changes },
});

export function recordScope(context: Context, { start, end }: Span, isOpenEnded = false): void {
  if (!context.compilation.isLibrary)
    context.findings.scopes.push({ start, end, context, isOpenEnded });
}

export function recordName(context: Context, { start, end }: Span, symbol: AnySymbol): void {
  if (end > start && !context.compilation.isLibrary)
    context.findings.names.push({ start, end, symbol });
}

export function recordValue<T extends Meaning>(context: Context, meaning: T): T {
  const bound: Meaning = meaning;
  if (bound.kind !== 'pending' && bound.kind !== 'typeName' && bound.kind !== 'namespaceName')
    context.findings.expressions.push(bound);
  return meaning;
}

export function report(context: Context, span: Span, problem: Problem): void {
  context.findings.diagnostics.push(diagnosticAt(span, problem));
}

export function fail(
  context: Context,
  span: Span,
  problem: Problem,
  children?: readonly BoundExpression[],
): BoundExpression {
  report(context, span, problem);
  return errorValue(span, children);
}
