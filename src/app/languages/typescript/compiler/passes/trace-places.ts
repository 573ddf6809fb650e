import type { AnyNode, CallExpression, MemberExpression } from 'acorn';
import jsTokens from 'js-tokens';
import type { TracePlace, TraceSite } from '../../../../program/trace.ts';
import type { Span } from '../edits.ts';
import { type OperatorCall, segmentAt, toSourceSpan } from '../../query/translation.ts';
import type { PassContext } from './pass.ts';

export type MethodCall = CallExpression & { callee: MemberExpression };

/** A call's receiver is the whole chain before it, so trimming long ones would take quadratic time. */
const maxTrimmedLength = 2000;
const filler = /^(\s+|\/\/.*|\/\*[^]*|\??\.|[,!])$/;
const fromClause = /\bfrom\s+[\p{ID_Continue}$]+\s+in\s+$/u;

/** A source map has only start positions, so this trims what follows an expression off its span. */
function expressionWithin(code: string, { start, end }: Span): Span {
  if (end - start > maxTrimmedLength) return { start, end };
  const span = { start, end: start };
  let offset = start;
  let depth = 0;
  for (const { value } of jsTokens(code.slice(start, end))) {
    offset += value.length;
    if (value === '(') depth++;
    if (value === ')' && depth > 0) depth--;
    else if (value === ')') span.start = Math.max(0, code.lastIndexOf('(', span.start - 1));
    if (depth === 0 && !filler.test(value)) span.end = offset;
  }
  return span;
}

/** Whether a callback was written by the translator to carry range variables along. */
function yieldsRangeVariables(callback: AnyNode | undefined, context: PassContext): boolean {
  if (callback?.type !== 'ArrowFunctionExpression') return false;
  if (callback.body.type !== 'ObjectExpression') return false;
  const offset = context.origins.translatedOffset(callback.body.start);
  return offset !== undefined && segmentAt(context.translation, offset).kind !== 'copy';
}

/** Widens the source of a query expression from `students` to `from s in students`. */
function withFromClause({ start, end }: Span, source: string): TracePlace {
  const prefix = fromClause.exec(source.slice(Math.max(0, start - 100), start))?.[0];
  if (!prefix) return { start, end };
  return { start: start - prefix.length, end, label: source.slice(start, end) };
}

function separatorBefore(clause: OperatorCall | undefined): string {
  if (!clause) return '.';
  // Each key of an `orderby` after the first is a call of `thenBy`.
  return clause.name.startsWith('thenBy') ? ', ' : ' ';
}

/** Finds a call, its receiver and its arguments in the snippet as the user wrote it. */
export function locateCall(
  call: MethodCall,
  context: PassContext,
): Omit<TraceSite, 'operator' | 'name' | 'isInCallback'> | undefined {
  const { origins, translation, source } = context;
  const name = origins.translatedOffset(call.callee.property.start);
  if (name === undefined) return undefined;
  const startOf = (node: AnyNode): number => origins.translatedOffset(node.start) ?? name;
  const expression = (node: AnyNode, end: number): Span =>
    toSourceSpan(translation, expressionWithin(translation.code, { start: startOf(node), end }));

  const close = origins.translatedOffset(call.end - ')'.length) ?? name;
  const clause = translation.calls.find(({ generated }) => generated === name);
  const { start, end } = clause ?? toSourceSpan(translation, { start: name, end: close + 1 });
  const receiver = expression(call.callee.object, name);
  return {
    call: { start, end, separator: separatorBefore(clause) },
    receiver: clause ? withFromClause(receiver, source) : receiver,
    args: call.arguments
      .slice(0, 2)
      .map((node, index) =>
        expression(node, call.arguments[index + 1] ? startOf(call.arguments[index + 1]) : close),
      ),
    yieldsRangeVariables:
      clause !== undefined && yieldsRangeVariables(call.arguments.at(-1), context),
  };
}
