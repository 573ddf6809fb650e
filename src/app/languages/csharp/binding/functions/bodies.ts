import { errors } from '../../diagnostics/errors.ts';
import type { MethodSymbol } from '../../symbols/members.ts';
import { isVoid } from '../../symbols/type-facts.ts';
import { errorType, type Type } from '../../symbols/types.ts';
import type { Block, Expression } from '../../syntax/tree.ts';
import type { Span } from '../../text/span.ts';
import {
  type Context,
  enterScope,
  type FunctionState,
  type LocalContext,
  type Mutable,
  type PendingReturn,
  report,
} from '../context.ts';
import { convert } from '../conversions/convert.ts';
import { taskResultOf } from '../conversions/target-types.ts';
import { abandon, bindValue, withOwnType } from '../operands.ts';
import type { BoundBlock, BoundExpression, BoundFunction, BoundStatement } from '../tree.ts';
import type { Value } from '../values.ts';
import { declareParameters } from './signatures.ts';

export type FunctionContext = LocalContext & { readonly function: FunctionState };

/** Starts a function, with its parameters in scope. */
export function enterFunction(
  outer: Context,
  symbol: Mutable<MethodSymbol>,
  span: Span,
  isStatic = false,
  isOpenEnded = false,
): FunctionContext {
  const state: FunctionState = {
    symbol,
    parent: outer.function,
    isStatic,
    returns: [],
    iteratorElementType: undefined,
  };
  const context = enterScope(
    { ...outer, function: state, surroundings: {} },
    span,
    isOpenEnded,
  ) as FunctionContext;
  declareParameters(context, symbol.parameters);
  return context;
}

export function pendingReturn(
  context: Context,
  { start, end }: Span,
  value: Value | undefined,
): BoundStatement {
  const statement: PendingReturn['statement'] = { kind: 'return', start, end, value: undefined };
  context.function?.returns.push({ statement, value, context });
  return statement;
}

/** What the `return`s of a function must give. */
export function resultTypeOf({ core }: Context, { isAsync, returnType }: MethodSymbol): Type {
  return !isAsync || isVoid(returnType)
    ? returnType
    : (taskResultOf(core, returnType) ?? errorType);
}

export function completeReturns(
  { symbol, returns, iteratorElementType }: FunctionState,
  type: Type,
): void {
  for (const { statement, value, context } of returns) {
    const keyword = { start: statement.start, end: statement.start + 'return'.length };
    if (iteratorElementType) report(context, keyword, errors.returnInIterator());
    else if (value && isVoid(type)) report(context, keyword, errors.returnWithValue(symbol));
    else if (!value && !isVoid(type) && type.kind !== 'error')
      report(context, keyword, errors.returnWithoutValue(type));
    statement.value =
      value &&
      (iteratorElementType || isVoid(type) ? abandon(value) : convert(context, value, type));
  }
}

/** Whether an expression does something, as it must to stand as a statement. */
export function isStatementExpression(syntax: Expression): boolean {
  if (syntax.kind === 'conditionalAccess') return isStatementExpression(syntax.access);
  return ['invocation', 'assignment', 'increment', 'await', 'objectCreation', 'missing'].includes(
    syntax.kind,
  );
}

/** Binds an expression for its effect alone. */
export function asEffect(
  context: Context,
  syntax: Expression,
  value: Value = bindValue(context, syntax),
): BoundExpression {
  if (isStatementExpression(syntax)) return withOwnType(context, value);
  if (value.kind !== 'error' && value.type?.kind !== 'error')
    report(
      context,
      syntax,
      errors.notAStatement(value.kind === 'pending' && value.form === 'methodGroup'),
    );
  return abandon(value);
}

/** The one statement of `=> value`. A query's lambdas have no syntax, and always return. */
export function expressionBody(
  context: Context,
  syntax: Expression | undefined,
  value: Value,
  type: Type,
): BoundStatement {
  const { start, end } = value;
  if (value.kind === 'pending' && value.form === 'throw') {
    const thrown = value.convert(type);
    return {
      kind: 'throw',
      start,
      end,
      value: thrown.kind === 'throwExpression' ? thrown.operand : thrown,
    };
  }
  if (syntax && isVoid(type))
    return {
      kind: 'expressionStatement',
      start,
      end,
      expression: asEffect(context, syntax, value),
    };
  return { kind: 'return', start, end, value: convert(context, value, type) };
}

/** The block of a function, with the locals that were declared outside its braces. */
export function bodyOf(
  { scope }: LocalContext,
  { start, end }: Span,
  statements: readonly BoundStatement[],
  locals: BoundBlock['locals'] = [],
): BoundBlock {
  return { kind: 'block', start, end, locals: [...scope.locals, ...locals], statements };
}

export function bindBody(context: FunctionContext, syntax: Block | Expression): BoundFunction {
  const state = context.function;
  const { symbol } = state;
  for (const parameter of symbol.parameters) parameter.defaultValue?.();
  const type = resultTypeOf(context, symbol);
  let body: BoundBlock;
  if (syntax.kind === 'block') {
    const block = context.compilation.rules.block(context, syntax);
    completeReturns(state, type);
    body = bodyOf(context, syntax, block.statements, block.locals);
  } else
    body = bodyOf(context, syntax, [
      expressionBody(context, syntax, bindValue(context, syntax), type),
    ]);
  if (type.kind === 'error' && symbol.returnType.kind !== 'error' && !state.iteratorElementType)
    report(context, symbol.declaration, errors.asyncReturnType());
  return { symbol, body, iteratorElementType: state.iteratorElementType };
}
