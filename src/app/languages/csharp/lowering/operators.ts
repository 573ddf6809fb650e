import type {
  BinaryOperator,
  BoundBinary,
  BoundExpression,
  UnaryOperator,
} from '../binding/tree.ts';
import * as js from '../javascript/build.ts';
import type { Expression } from '../javascript/tree.ts';
import type { MethodSymbol } from '../symbols/members.ts';
import { specialOf, withoutNullable } from '../symbols/type-facts.ts';
import { isLong, lowerConstant } from './constants.ts';
import { lifted } from './conversions.ts';
import { callSupport } from './module.ts';
import { keywordOf } from './numeric-conversions.ts';
import { comparisons, numericBinary, numericUnary } from './numeric-operators.ts';
import type { Scope } from './scope.ts';
import { callOperator } from './static-calls.ts';
import { textOf } from './strings.ts';
import { lowerType } from './types.ts';

/** A longer chain is cut into steps, since browsers parse nested operators by recursion. */
const maxChainLength = 50;

/** Generic math in a checked context overflows as the type argument itself would. */
function applyUserOperator(
  scope: Scope,
  operator: UnaryOperator | BinaryOperator,
  ...operands: Expression[]
): Expression {
  const method = operator.method as MethodSymbol;
  const { type } = method.parameters[0];
  if (!operator.isChecked || !method.isAbstract || type.kind !== 'typeParameter')
    return callOperator(scope, method, ...operands);
  return callSupport(
    'callCheckedOperatorOf',
    lowerType(scope, type),
    js.literal(scope.module.keyOf(method)),
    ...operands,
  );
}

function plainUnary(scope: Scope, operator: UnaryOperator, operand: Expression): Expression {
  const { name, category, operandType, isChecked } = operator;
  if (category === 'userDefined') return applyUserOperator(scope, operator, operand);
  if (category === 'bool') return js.not(operand);
  const type = keywordOf(operandType);
  const one = type === 'decimal' ? { mantissa: 1n, scale: 0 } : isLong(operandType) ? 1n : 1;
  return numericUnary(name, operand, lowerConstant(scope, one), type, isChecked);
}

export function applyUnary(scope: Scope, operator: UnaryOperator, operand: Expression): Expression {
  return operator.isLifted
    ? lifted(scope, operand, value => plainUnary(scope, operator, value))
    : plainUnary(scope, operator, operand);
}

function boolOperation(left: Expression, name: string, right: Expression): Expression {
  // These two evaluate both sides.
  if (name === '&' || name === '|')
    return js.binary(js.binary(left, name, right), '===', js.literal(1));
  return js.binary(left, name === '^' ? '!==' : (comparisons[name] ?? name), right);
}

function delegateOperation(left: Expression, name: string, right: Expression): Expression {
  if (name === '+' || name === '-')
    return callSupport(name === '+' ? 'combine' : 'remove', left, right);
  const equal = callSupport('delegatesEqual', left, right);
  return name === '==' ? equal : js.not(equal);
}

/** `a && b` on a user's type is `false(a) ? a : a & b`. */
function userOperation(
  scope: Scope,
  left: Expression,
  binary: BinaryOperator,
  right: Expression,
): Expression {
  const { name } = binary;
  if (name !== '&&' && name !== '||') return applyUserOperator(scope, binary, left, right);
  const operator = binary.method as MethodSymbol;
  const [decides] = operator.containingType.membersNamed(name === '&&' ? 'op_False' : 'op_True');
  const steps: Expression[] = [];
  const saved = scope.save(steps, left);
  const result = js.conditional(
    callOperator(scope, decides as MethodSymbol, saved),
    saved,
    callOperator(scope, operator, saved, right),
  );
  return js.sequence(...steps, result);
}

function plainBinary(
  scope: Scope,
  left: Expression,
  operator: BinaryOperator,
  right: Expression,
): Expression {
  const { name, operandType, leftType, rightType, isChecked } = operator;
  switch (operator.category) {
    case 'numeric':
    case 'enum':
      return numericBinary(left, name, right, keywordOf(operandType), isChecked);
    case 'bool':
      return boolOperation(left, name, right);
    case 'string':
    case 'reference':
      return js.binary(left, name === '==' ? '===' : '!==', right);
    case 'concatenation':
      return js.binary(textOf(scope, left, leftType), '+', textOf(scope, right, rightType));
    case 'delegate':
      return delegateOperation(left, name, right);
    case 'userDefined':
      return userOperation(scope, left, operator, right);
  }
}

function liftedBinary(
  scope: Scope,
  left: Expression,
  operator: BinaryOperator,
  right: Expression,
): Expression {
  const { name, category, resultType } = operator;
  const eitherIsNull = js.binary(js.isNull(left), '||', js.isNull(right));
  const applied = plainBinary(scope, left, operator, right);
  if (category === 'bool' && (name === '&' || name === '|')) {
    // One side can decide, even if the other is null.
    const deciding = js.literal(name === '|');
    const isDecided = js.binary(
      js.binary(left, '===', deciding),
      '||',
      js.binary(right, '===', deciding),
    );
    return js.conditional(
      isDecided,
      deciding,
      js.conditional(eitherIsNull, js.nullLiteral, applied),
    );
  }
  const comparison =
    specialOf(withoutNullable(resultType)) === 'bool' ? comparisons[name] : undefined;
  if (!comparison) return js.conditional(eitherIsNull, js.nullLiteral, applied);
  const withNull =
    name === '==' || name === '!=' ? js.binary(left, comparison, right) : js.literal(false);
  return js.conditional(eitherIsNull, withNull, applied);
}

export function applyBinary(
  scope: Scope,
  left: Expression,
  operator: BinaryOperator,
  right: Expression,
): Expression {
  if (!operator.isLifted) return plainBinary(scope, left, operator, right);
  const steps: Expression[] = [];
  const result = liftedBinary(scope, scope.save(steps, left), operator, scope.save(steps, right));
  return js.sequence(...steps, result);
}

export function lowerBinary(scope: Scope, last: BoundBinary): Expression {
  const chain: BoundBinary[] = [];
  let first: BoundExpression = last;
  for (; first.kind === 'binary' && first.constant === undefined; first = first.left)
    chain.push(first);

  const steps: Expression[] = [];
  let result = scope.value(first);
  chain.reverse().forEach(({ operator, right }, index) => {
    if (index % maxChainLength === maxChainLength - 1) result = scope.save(steps, result);
    result = applyBinary(scope, result, operator, scope.value(right));
  });
  return js.sequence(...steps, result);
}
