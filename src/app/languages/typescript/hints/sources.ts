// What a query reads: whether that ends, and whether it can be read again.
import ts from 'typescript';
import type { Snippet } from '../service/project.ts';
import { isLazyCall } from './operators.ts';
import { asMethodCall, unwrap } from './tree.ts';
import { originOf } from './variables.ts';

const generators = /^(range|repeat|sequence|infiniteSequence|empty)$/;
const addingElements = /^(concat|union|unionBy|selectMany)$/;

/** A longer range is usually read only in part, so keeping it in a list would be a waste. */
const maxKeptRange = 100_000;

export interface Pipeline {
  /** What the first operator reads; or that operator, if it makes its own elements. */
  source: ts.Expression;
  /** The lazy calls, last first. */
  steps: ts.CallExpression[];
}

export function pipelineOf(snippet: Snippet, query: ts.Expression): Pipeline {
  const steps: ts.CallExpression[] = [];
  let source = query;
  while (isLazyCall(snippet, source) && !steps.includes(source)) {
    const call = asMethodCall(source);
    const input = call ? call.receiver : source.arguments.at(0);
    if (!input || generators.test(nameOf(source))) break;
    steps.push(source);
    const origin = originOf(snippet, unwrap(input));
    source = isLazyCall(snippet, origin) ? origin : input;
  }
  return { source, steps };
}

function nameOf(call: ts.Node): string {
  return asMethodCall(call)?.name.text ?? '';
}

/** Whether the source is an iterator, which is used up by one reading. */
export function isOneShot({ checker }: Snippet, { source }: Pipeline): boolean {
  return checker.getTypeAtLocation(source).getProperty('next') !== undefined;
}

/** Whether the query is known to end, and so can be kept in a list. */
export function isBounded(snippet: Snippet, { source, steps }: Pipeline): boolean {
  const { checker } = snippet;
  for (const step of steps) {
    const argument = step.arguments.at(0);
    if (!argument) continue;
    const type = checker.getTypeAtLocation(argument);
    if (nameOf(step) === 'take' && type.flags & ts.TypeFlags.NumberLike) return true;
    const added = type.getCallSignatures().at(0)?.getReturnType() ?? type;
    if (addingElements.test(nameOf(step)) && !isCollection(snippet, added)) return false;
  }
  if (!isLazyCall(snippet, source)) {
    return isCollection(snippet, checker.getTypeAtLocation(source));
  }
  const isSmall = (argument: ts.Expression): boolean => {
    const type = checker.getTypeAtLocation(argument);
    return type.isNumberLiteral() && Math.abs(type.value) <= maxKeptRange;
  };
  return nameOf(source) !== 'infiniteSequence' && source.arguments.every(isSmall);
}

function isCollection({ checker }: Snippet, type: ts.Type): boolean {
  // A generator function has a `length` too.
  if (type.getCallSignatures().length > 0) return false;
  const apparent = checker.getApparentType(type);
  return ['length', 'size'].some(name => apparent.getProperty(name));
}
