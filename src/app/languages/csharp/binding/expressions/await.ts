import { unsupported } from '../../diagnostics/diagnostic.ts';
import { errors } from '../../diagnostics/errors.ts';
import { classChain, namedFormOf } from '../../symbols/inheritance.ts';
import type { Span } from '../../text/span.ts';
import { type Context, fail, report } from '../context.ts';
import { isTask } from '../conversions/target-types.ts';
import type { BoundExpression } from '../tree.ts';
import { errorValue, isErroneous } from '../values.ts';
import { groupNamed, isAvailable } from './calls.ts';

/** Checks that the function may wait. The top-level statements become async by waiting. */
export function allowAwait(context: Context, { start }: Span): void {
  const symbol = context.function?.symbol;
  const keyword = { start, end: start + 'await'.length };
  if (symbol?.methodKind === 'topLevel') symbol.isAsync = true;
  if (!symbol?.isAsync) report(context, keyword, errors.awaitOutsideAsync(symbol));
  else if (context.surroundings.isInLock) report(context, keyword, errors.awaitInLock());
}

export function awaitValue(
  context: Context,
  span: Span,
  operand: BoundExpression,
): BoundExpression {
  const { core } = context;
  if (isErroneous(operand.type)) return errorValue(span, [operand]);
  const awaitable = classChain(namedFormOf(core, operand.type)).find(
    type => type.isLibrary && (type.name.endsWith('Awaitable') || isTask(type)),
  );
  if (awaitable)
    return {
      kind: 'await',
      start: span.start,
      end: span.end,
      type: awaitable.typeArguments[0] ?? core.void,
      operand,
    };
  const hasAwaiter = isAvailable(context, groupNamed(context, operand, 'GetAwaiter', span));
  return fail(
    context,
    span,
    hasAwaiter
      ? unsupported('awaiting a type with its own GetAwaiter')
      : errors.notAwaitable(operand.type),
    [operand],
  );
}
