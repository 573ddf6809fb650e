import { errors } from '../../diagnostics/errors.ts';
import type { LabelSymbol } from '../../symbols/members.ts';
import type { Block, Statement } from '../../syntax/tree.ts';
import type { Span } from '../../text/span.ts';
import { type Context, enterScope, type LocalContext, recordName, report } from '../context.ts';
import { declareLocalFunction } from '../functions/local-functions.ts';
import { reserve } from '../locals.ts';
import type { Scope } from '../scope.ts';
import type { BoundBlock, BoundStatement } from '../tree.ts';
import { bindLocalDeclaration } from './local-declarations.ts';

export function bindBlock(outer: Context, syntax: Block): BoundBlock {
  const context = enterScope(outer, syntax);
  declareAhead(context, syntax.statements);
  return blockOf(context, syntax, bindStatements(context, syntax.statements));
}

export const blockOf = (
  { scope }: LocalContext,
  { start, end }: Span,
  statements: readonly BoundStatement[],
): BoundBlock => ({
  kind: 'block',
  start,
  end,
  locals: scope.locals,
  statements,
});

/** Labels and local functions can be used before they are declared, and the names of locals cannot. */
export function declareAhead(context: LocalContext, statements: readonly Statement[]): void {
  for (let statement of statements) {
    for (; statement.kind === 'labeled'; statement = statement.statement) {
      const { label } = statement;
      const symbol: LabelSymbol = { kind: 'label', name: label.text, declaration: label };
      if (lookupLabel(context, label.text))
        report(context, label, errors.duplicateLabel(label.text));
      (context.scope.labels ??= new Map()).set(label.text, symbol);
      recordName(context, label, symbol);
    }
    if (statement.kind === 'localFunction') declareLocalFunction(context, statement.method);
    if (statement.kind === 'localDeclaration')
      for (const { name } of statement.declarators) reserve(context, name);
  }
}

export function lookupLabel(context: Context, name: string): LabelSymbol | undefined {
  for (
    let scope: Scope = context.scope;
    scope.kind === 'local' && scope.function === context.function;
    scope = scope.parent
  ) {
    const label = scope.labels?.get(name);
    if (label) return label;
  }
  return undefined;
}

/** A declaration or a label becomes several statements of the same block. */
export function bindStatements(
  context: Context,
  statements: readonly Statement[],
): BoundStatement[] {
  const bound: BoundStatement[] = [];
  for (let statement of statements) {
    for (; statement.kind === 'labeled'; statement = statement.statement) {
      const label = lookupLabel(context, statement.label.text);
      if (label)
        bound.push({ kind: 'label', start: statement.start, end: statement.label.end, label });
    }
    if (statement.kind === 'localDeclaration')
      bound.push(...bindLocalDeclaration(context, statement));
    else if (statement.kind !== 'empty')
      bound.push(context.compilation.rules.statement(context, statement));
  }
  return bound;
}

/** The body of an `if` or a loop. It is a scope of its own, also without braces. */
export function bindEmbedded(outer: Context, syntax: Statement): BoundStatement {
  if (syntax.kind === 'block') return bindBlock(outer, syntax);
  const context = enterScope(outer, syntax);
  declareAhead(context, [syntax]);
  return withLocals(context, outer.compilation.rules.statement(context, syntax));
}

export const withLocals = (context: LocalContext, statement: BoundStatement): BoundStatement =>
  context.scope.locals.length > 0 ? blockOf(context, statement, [statement]) : statement;
