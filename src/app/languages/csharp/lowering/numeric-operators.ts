import * as js from '../javascript/build.ts';
import type { Expression } from '../javascript/tree.ts';
import type { TypeKeyword } from '../syntax/tree.ts';
import { callSupport } from './module.ts';
import { callGlobal, checkRange, wrapBigint, wrapNumber } from './numeric-conversions.ts';

export const comparisons: Record<string, string | undefined> = {
  '==': '===',
  '!=': '!==',
  '<': '<',
  '<=': '<=',
  '>': '>',
  '>=': '>=',
};

const decimalMethods: Record<string, string> = {
  '+': 'add',
  '-': 'subtract',
  '*': 'multiply',
  '/': 'divide',
  '%': 'remainder',
};

const isPositiveLiteral = (value: Expression): boolean =>
  value.kind === 'name' && /^[1-9]/.test(value.text);

function integerOperation(
  left: Expression,
  name: string,
  right: Expression,
  type: TypeKeyword,
  isChecked: boolean,
): Expression {
  const plain = js.binary(left, name, right);
  switch (name) {
    case '/':
    case '%':
      if (isPositiveLiteral(right)) return wrapNumber(plain, type);
      return wrapNumber(callSupport(name === '/' ? 'divide' : 'remainder', left, right), type);
    case '+':
    case '-':
    case '*':
      if (isChecked) return wrapNumber(checkRange(plain, type), type);
      if (name !== '*') return wrapNumber(plain, type);
      // A product can have more bits than a double keeps.
      return type === 'int'
        ? callGlobal('Math.imul', left, right)
        : wrapNumber(callGlobal('Math.imul', left, right), type);
    case '>>':
      return js.binary(left, type === 'uint' ? '>>>' : '>>', right);
    default:
      return type === 'int' && name !== '>>>' ? plain : wrapNumber(plain, type);
  }
}

function longOperation(
  left: Expression,
  name: string,
  right: Expression,
  type: TypeKeyword,
  isChecked: boolean,
): Expression {
  const plain = js.binary(left, name, right);
  const count = callGlobal('BigInt', js.binary(right, '&', js.literal(63)));
  switch (name) {
    case '/':
    case '%':
      return isPositiveLiteral(right)
        ? plain
        : callSupport(name === '/' ? 'divideLong' : 'remainderLong', left, right);
    case '+':
    case '-':
    case '*':
      return isChecked ? checkRange(plain, type) : wrapBigint(plain, type);
    case '<<':
    case '>>':
      return wrapBigint(js.binary(left, name, count), type);
    case '>>>':
      return wrapBigint(js.binary(wrapBigint(left, 'ulong'), '>>', count), type);
    default:
      return plain;
  }
}

/** A binary operator, done in one of the numeric types. */
export function numericBinary(
  left: Expression,
  name: string,
  right: Expression,
  type: TypeKeyword,
  isChecked: boolean,
): Expression {
  const comparison = comparisons[name];
  if (type === 'decimal') {
    if (!comparison) return js.callMethod(left, decimalMethods[name], right);
    return js.binary(js.callMethod(left, 'compare', right), comparison, js.literal(0));
  }
  if (comparison) return js.binary(left, comparison, right);
  if (type === 'double') return js.binary(left, name, right);
  if (type === 'float') return callGlobal('Math.fround', js.binary(left, name, right));
  const operation = type === 'long' || type === 'ulong' ? longOperation : integerOperation;
  return operation(left, name, right, type, isChecked);
}

/** `one` is 1 in the same type. */
export function numericUnary(
  name: string,
  operand: Expression,
  one: Expression,
  type: TypeKeyword,
  isChecked: boolean,
): Expression {
  const isLong = type === 'long' || type === 'ulong';
  switch (name) {
    case '++':
    case '--':
      return numericBinary(operand, name[0], one, type, isChecked);
    case '~':
      return (isLong ? wrapBigint : wrapNumber)(js.unary('~', operand), type);
    case '-':
      if (type === 'decimal') return js.callMethod(operand, 'negate');
      if (type === 'double' || type === 'float') return js.unary('-', operand);
      return numericBinary(js.literal(isLong ? 0n : 0), '-', operand, type, isChecked);
    default:
      return operand;
  }
}
