import type {
  BoundComparisonPattern,
  BoundExpression,
  BoundListPattern,
  BoundObjectPattern,
  BoundPattern,
  BoundSwitchExpression,
} from '../binding/tree.ts';
import * as js from '../javascript/build.ts';
import type { Expression } from '../javascript/tree.ts';
import type { LocalSymbol } from '../symbols/members.ts';
import { isValueType, specialOf } from '../symbols/type-facts.ts';
import { deconstruct } from './assignments.ts';
import { convert, toObject } from './conversions.ts';
import { callSupport } from './module.ts';
import { callGlobal, keywordOf } from './numeric-conversions.ts';
import { numericBinary } from './numeric-operators.ts';
import type { Scope } from './scope.ts';
import { lowerType } from './types.ts';

type Narrowing = BoundComparisonPattern | BoundObjectPattern | BoundListPattern;

/** Steps as a condition that always holds. */
export const perform = (...steps: Expression[]): Expression =>
  steps.length > 0 ? js.sequence(...steps, js.trueLiteral) : js.trueLiteral;

const bind = (scope: Scope, variable: LocalSymbol | undefined, value: Expression): Expression =>
  variable ? perform(js.assign(js.variable(scope.nameOf(variable)), value)) : js.trueLiteral;

function hasType(
  scope: Scope,
  { inputType, narrowedType, needsTypeTest }: Narrowing,
  input: Expression,
): Expression {
  if (needsTypeTest)
    return callSupport(
      'isInstance',
      lowerType(scope, narrowedType),
      toObject(scope, input, inputType),
    );
  return isValueType(inputType) && inputType.kind !== 'nullable'
    ? js.trueLiteral
    : js.isNotNull(input);
}

function compare(
  scope: Scope,
  { operator, value, narrowedType, conversion }: BoundComparisonPattern,
  input: Expression,
): Expression {
  const narrowed = convert(scope, input, conversion);
  if (Number.isNaN(value.constant)) return callGlobal('Number.isNaN', narrowed);
  if (['string', 'bool'].includes(specialOf(narrowedType) ?? ''))
    return js.binary(narrowed, '===', scope.value(value));
  return numericBinary(narrowed, operator, scope.value(value), keywordOf(narrowedType), false);
}

function matchParts(
  scope: Scope,
  pattern: BoundObjectPattern | BoundListPattern,
  input: Expression,
): Expression {
  const narrowed = convert(scope, input, pattern.conversion);
  const isPlain =
    pattern.kind === 'object' && !pattern.deconstructor && pattern.subpatterns.length === 0;
  if (isPlain) return bind(scope, pattern.variable, narrowed);

  const instance = scope.define(pattern.instance);
  const conditions = [perform(js.assign(instance, narrowed))];
  if (pattern.kind === 'list') {
    conditions.push(
      js.binary(
        scope.value(pattern.length),
        pattern.hasSlice ? '>=' : '===',
        js.literal(pattern.minimumLength),
      ),
    );
  } else if (pattern.deconstructor) {
    conditions.push(perform(...deconstruct(scope, pattern.deconstructor)));
  }
  for (const { value, pattern: part } of pattern.subpatterns)
    conditions.push(lowerIs(scope, value, part));
  return js.all([...conditions, bind(scope, pattern.variable, instance)]);
}

/** `input` is read several times, so it must be a name. */
export function match(scope: Scope, pattern: BoundPattern, input: Expression): Expression {
  switch (pattern.kind) {
    case 'any':
      return bind(scope, pattern.variable, input);
    case 'null':
      return js.isNull(input);
    case 'comparison':
      return js.all([hasType(scope, pattern, input), compare(scope, pattern, input)]);
    case 'object':
    case 'list':
      return js.all([hasType(scope, pattern, input), matchParts(scope, pattern, input)]);
    case 'not':
      return js.not(match(scope, pattern.pattern, input));
    case 'or':
      return js.binary(match(scope, pattern.left, input), '||', match(scope, pattern.right, input));
    case 'and':
      return js.all([
        match(scope, pattern.left, input),
        scope.reusing(convert(scope, input, pattern.conversion), narrowed =>
          match(scope, pattern.right, narrowed),
        ),
      ]);
  }
}

export const lowerIs = (
  scope: Scope,
  operand: BoundExpression,
  pattern: BoundPattern,
): Expression => scope.reusing(scope.value(operand), input => match(scope, pattern, input));

export const matchWithGuard = (
  scope: Scope,
  pattern: BoundPattern,
  guard: BoundExpression | undefined,
  input: Expression,
): Expression =>
  js.all([match(scope, pattern, input), guard ? scope.value(guard) : js.trueLiteral]);

export function lowerSwitchExpression(
  scope: Scope,
  { operand, arms }: BoundSwitchExpression,
): Expression {
  const steps: Expression[] = [];
  const input = scope.save(steps, scope.value(operand));
  const lowered = arms.map(({ locals, pattern, guard, value }) => {
    scope.declare(locals);
    return { condition: matchWithGuard(scope, pattern, guard, input), value: scope.value(value) };
  });
  const result = lowered.reduceRight<Expression | undefined>(
    (otherwise, { condition, value }) =>
      condition === js.trueLiteral
        ? value
        : js.conditional(condition, value, otherwise ?? noMatch()),
    undefined,
  );
  return js.sequence(...steps, result ?? noMatch());

  function noMatch(): Expression {
    return callSupport('noMatchingArm', toObject(scope, input, operand.type));
  }
}
