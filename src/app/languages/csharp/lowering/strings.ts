import type {
  BoundExpression,
  BoundInterpolatedString,
  BoundInterpolation,
} from '../binding/tree.ts';
import * as js from '../javascript/build.ts';
import type { Expression } from '../javascript/tree.ts';
import { specialOf, withoutNullable } from '../symbols/type-facts.ts';
import type { Type } from '../symbols/types.ts';
import { toObject } from './conversions.ts';
import type { Scope } from './scope.ts';
import { isPrimitive, lowerType } from './types.ts';

const empty = js.literal('');

function orEmpty(text: Expression): Expression {
  const isText =
    text.kind === 'name'
      ? text.text.startsWith('"')
      : text.kind === 'binary' && text.operator === '+';
  return isText ? text : js.binary(text, '??', empty);
}

/** An operand of `+`, which calls `ToString` and treats null as empty. */
export function textOf(scope: Scope, value: Expression, type: Type): Expression {
  if (specialOf(type) === 'string' || type.kind === 'null') return orEmpty(value);
  if (type.kind === 'typeParameter' || isPrimitive(withoutNullable(type))) {
    return js.callMethod(lowerType(scope, type), 'format', value);
  }
  return orEmpty(
    js.call({
      kind: 'member',
      object: toObject(scope, value, type),
      name: 'ToString',
      isOptional: true,
    }),
  );
}

function format(scope: Scope, node: BoundExpression, pattern: string | undefined): Expression {
  const value = scope.value(node);
  if (specialOf(node.type) === 'string') return orEmpty(value);
  const known =
    node.type.kind === 'named' && node.type.typeKind === 'delegate'
      ? toObject(scope, value, node.type)
      : value;
  return js.callMethod(
    lowerType(scope, node.type),
    'format',
    known,
    ...(pattern === undefined ? [] : [js.literal(pattern)]),
  );
}

function lowerHole(
  scope: Scope,
  { value, alignment, format: pattern }: BoundInterpolation,
): Expression {
  const text = format(scope, value, pattern);
  if (!alignment) return text;
  return js.callMethod(
    text,
    alignment > 0 ? 'padStart' : 'padEnd',
    js.literal(Math.abs(alignment)),
  );
}

export function lowerInterpolatedString(
  scope: Scope,
  { parts }: BoundInterpolatedString,
): Expression {
  const [first = empty, ...others] = parts.map(part =>
    typeof part === 'string' ? js.literal(part) : lowerHole(scope, part),
  );
  return others.reduce((left, right) => js.binary(left, '+', right), first);
}
