import type { AnyNode, CallExpression, MemberExpression } from 'acorn';
import jsTokens from 'js-tokens';
import type { Site } from '../../../../sandbox/packs/trace/site.ts';
import type { Span } from '../edits.ts';
import { segmentAt, toSourceSpan } from '../../query/translation.ts';
import type { PassContext } from './pass.ts';

export type MethodCall = CallExpression & { callee: MemberExpression };

/** Every call of a chain has the whole chain before it, so long ones are not read again. */
const longestTrimmed = 2000;
const filler = /^(\s+|\/\/.*|\/\*[^]*|\??\.|[,!])$/;
const fromClause = /\bfrom\s+[\p{ID_Continue}$]+\s+in\s+$/u;

/** A source map tells only where things start, so an expression is cut out of what follows it. */
function expressionWithin(code: string, { start, end }: Span): Span {
  if (end - start > longestTrimmed) return { start, end };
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
function packsVariables(callback: AnyNode | undefined, context: PassContext): boolean {
  if (callback?.type !== 'ArrowFunctionExpression') return false;
  if (callback.body.type !== 'ObjectExpression') return false;
  const offset = context.origins.translatedOffset(callback.body.start);
  return offset !== undefined && segmentAt(context.translation, offset).kind !== 'copy';
}

/** Finds a call, its receiver and its arguments in the snippet as the user wrote it. */
export function locateCall(
  call: MethodCall,
  context: PassContext,
): Omit<Site, 'name' | 'isInCallback'> | undefined {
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
  if (clause) {
    const before = source.slice(Math.max(0, receiver.start - 100), receiver.start);
    receiver.start -= fromClause.exec(before)?.[0].length ?? 0;
  }
  return {
    span: { start, end },
    receiver,
    args: call.arguments
      .slice(0, 2)
      .map((node, index) =>
        expression(node, call.arguments[index + 1] ? startOf(call.arguments[index + 1]) : close),
      ),
    packsVariables: clause !== undefined && packsVariables(call.arguments.at(-1), context),
  };
}
