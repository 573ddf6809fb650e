import type { ArithmeticOperator, NumberType } from '../../../program/expression.ts';
import { Untranslatable } from '../errors.ts';
import * as sql from '../query/build.ts';
import type { Sql } from '../query/tree.ts';
import { asNan, isDate, nullish } from '../values.ts';
import { concatenate, numberOf, scalarOf } from './convert.ts';
import { constant, isConstant, scalar, type Term } from './term.ts';

/** For dynamic operands that are known already. They may have any type, whatever is declared here. */
const inMemory: Record<ArithmeticOperator, (a: number, b: number) => unknown> = {
  add: (a, b) => a + b,
  subtract: (a, b) => a - b,
  multiply: (a, b) => a * b,
  divide: (a, b) => a / b,
  remainder: (a, b) => a % b,
  power: (a, b) => a ** b,
};

export function negate(operand: Term, type: NumberType | 'dynamic'): Term {
  if (type === 'dynamic' && isConstant(operand)) return constant(-(operand.value as number));
  const value = type === 'dynamic' ? numberOf(operand) : scalarOf(operand);
  return scalar({
    kind: 'prefix',
    operator: '-',
    operands: [value],
    type: value.type,
    nulls: value.nulls,
  });
}

export function arithmetic(
  left: Term,
  operator: ArithmeticOperator,
  right: Term,
  type: NumberType | 'dynamic',
): Term {
  if (type === 'dynamic') return dynamicArithmetic(left, operator, right);
  const [a, b] = [scalarOf(left), scalarOf(right)];
  const calculateAs = { integer: calculateIntegers, real: calculate, decimal: calculateDecimals };
  const result = calculateAs[type](a, operator, b);
  return scalar({ ...result, nulls: result.nulls | ((a.nulls | b.nulls) & nullish) });
}

function dynamicArithmetic(left: Term, operator: ArithmeticOperator, right: Term): Term {
  if (isConstant(left) && isConstant(right)) {
    return constant(inMemory[operator](left.value as number, right.value as number));
  }
  if (operator === 'add') {
    const types = [left, right].map(side => scalarOf(side).type);
    if (types.some(type => type === 'string' || isDate(type)))
      return scalar(concatenate([left, right]));
    if (types.includes('unknown'))
      throw new Untranslatable('+ cannot tell whether to add or to join here');
  }
  return scalar(calculate(numberOf(left), operator, numberOf(right)));
}

const isReal = (value: Sql): boolean =>
  value.type === 'number' &&
  (value.kind === 'parameter' || (value.kind === 'binary' && value.operator === '/'));

export const asInteger = (value: Sql): Sql =>
  value.type === 'integer' ? value : sql.cast(value, 'INTEGER');

/** Floating-point arithmetic. Where there is no answer, as in a division by zero, it gives NULL. */
export function calculate(a: Sql, operator: ArithmeticOperator, b: Sql): Sql {
  const type = a.type === 'integer' && b.type === 'integer' ? 'integer' : 'number';
  const nulls = a.nulls || b.nulls ? asNan : 0;
  const nullsOfQuotient = b.kind === 'parameter' && b.value !== 0 ? nulls : asNan;
  switch (operator) {
    case 'add':
      return { ...sql.binary(a, '+', b, type), nulls };
    case 'subtract':
      return { ...sql.binary(a, '-', b, type), nulls };
    case 'multiply':
      return { ...sql.binary(a, '*', b, type), nulls };
    case 'divide': {
      // Between two integers, SQL would drop the fraction.
      const dividend = isReal(a) || isReal(b) ? a : sql.cast(a, 'REAL');
      return { ...sql.binary(dividend, '/', b, 'number'), nulls: nullsOfQuotient };
    }
    case 'remainder': {
      const rest = type === 'integer' ? sql.binary(a, '%', b, type) : sql.call('mod', type, a, b);
      return { ...rest, nulls: nullsOfQuotient };
    }
    case 'power':
      return { ...sql.call('pow', 'number', a, b), nulls: asNan };
  }
}

function calculateIntegers(a: Sql, operator: ArithmeticOperator, b: Sql): Sql {
  const [left, right] = [asInteger(a), asInteger(b)];
  const result = calculate(left, operator, right);
  if (operator !== 'divide') return result;
  return { ...sql.binary(left, '/', right, 'integer'), nulls: result.nulls };
}

/** SQLite has no decimals, so functions of our own remove the error of each floating-point step. */
function calculateDecimals(a: Sql, operator: ArithmeticOperator, b: Sql): Sql {
  const result = calculate(a, operator, b);
  const exact =
    operator === 'divide' || operator === 'power'
      ? sql.call('to_decimal', 'number', result)
      : sql.call(`decimal_${operator}`, 'number', a, b);
  return { ...exact, nulls: result.nulls };
}
