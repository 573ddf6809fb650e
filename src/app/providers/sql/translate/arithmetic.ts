// JavaScript's unary and binary operators.
import { Refusal } from '../failures.ts';
import * as sql from '../query/build.ts';
import type { Sql } from '../query/tree.ts';
import { asNan, isDate, nullish } from '../values.ts';
import { equal, relate, type Relation, relations } from './comparisons.ts';
import { concatenate, numberOf, scalarOf } from './convert.ts';
import { absenceOf, choose, presenceOf, sharedType } from './shapes.ts';
import { constant, isConstant, scalar, type Term } from './term.ts';

/** For operands that are known already. They have any type; `number` is what TypeScript allows. */
const binaryOperations: Record<string, ((a: number, b: number) => unknown) | undefined> = {
  ...relations,
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
  '**': (a, b) => a ** b,
  '&': (a, b) => a & b,
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
  '<<': (a, b) => a << b,
  '>>': (a, b) => a >> b,
  '>>>': (a, b) => a >>> b,
  '===': (a, b) => a === b,
  '!==': (a, b) => a !== b,
  // eslint-disable-next-line eqeqeq
  '==': (a, b) => a == b,
  // eslint-disable-next-line eqeqeq
  '!=': (a, b) => a != b,
  in: (a, b) => a in (b as unknown as object),
  instanceof: (a, b) => (a as unknown) instanceof (b as unknown as typeof Object),
};

const unaryOperations: Record<string, ((a: number) => unknown) | undefined> = {
  '-': a => -a,
  '+': a => +a,
  '~': a => ~a,
  typeof: a => typeof a,
  void: () => undefined,
};

const noOperator = (operator: string): Refusal =>
  new Refusal(`SQL has nothing that works like the operator ${operator}`);

export function unary(operator: string, operand: Term): Term {
  const compute = unaryOperations[operator];
  if (compute && isConstant(operand)) return constant(compute(operand.value as number));
  if (operator !== '-' && operator !== '+') throw noOperator(operator);
  const value = numberOf(operand);
  const { type, nulls } = value;
  return scalar(
    operator === '+' ? value : { kind: 'prefix', operator, operands: [value], type, nulls },
  );
}

export function binary(left: Term, operator: string, right: Term): Term {
  const compute = binaryOperations[operator];
  if (compute && isConstant(left) && isConstant(right)) {
    return constant(compute(left.value as number, right.value as number));
  }
  if (operator in relations) return scalar(relate(left, operator as Relation, right));
  if (/^[=!]=/.test(operator)) {
    const test = equal(left, right, operator.length === 3);
    return scalar(operator.startsWith('!') ? sql.not(test) : test);
  }
  if (operator === '+') {
    const types = [left, right].map(side => scalarOf(side).type);
    if (types.some(type => type === 'string' || isDate(type)))
      return scalar(concatenate([left, right]));
    if (types.includes('unknown'))
      throw new Refusal('+ cannot tell whether to add or to join here');
  }
  return scalar(calculate(numberOf(left), operator, numberOf(right)));
}

const isReal = (value: Sql): boolean =>
  (value.kind === 'binary' && value.operator === '/') ||
  (value.kind === 'parameter' && value.type === 'number');

/** Where there is no answer, as in a division by zero, SQLite gives NULL. */
export function calculate(a: Sql, operator: string, b: Sql): Sql {
  const type = a.type === 'integer' && b.type === 'integer' ? 'integer' : 'number';
  const nulls = a.nulls || b.nulls ? asNan : 0;
  const afterDividing = b.kind === 'parameter' && b.value !== 0 ? nulls : asNan;
  switch (operator) {
    case '+':
    case '-':
    case '*':
      return { ...sql.binary(a, operator, b, type), nulls };
    case '/': {
      // Between two integers, SQL would drop the fraction.
      const dividend = isReal(a) || isReal(b) ? a : sql.cast(a, 'REAL');
      return { ...sql.binary(dividend, '/', b, 'number'), nulls: afterDividing };
    }
    case '%': {
      const rest = type === 'integer' ? sql.binary(a, '%', b, type) : sql.call('mod', type, a, b);
      return { ...rest, nulls: afterDividing };
    }
    case '**':
      return { ...sql.call('pow', 'number', a, b), nulls: asNan };
    default:
      throw noOperator(operator);
  }
}

/** `value ?? fallback()` */
export function orElse(value: Term, fallback: () => Term): Term {
  if (!(absenceOf(value) & nullish)) return value;
  if (value.kind !== 'scalar') {
    const present = value.kind === 'optional' ? value.value : value;
    return choose(presenceOf(value), present, fallback());
  }
  const other = scalarOf(fallback());
  const type = sharedType(value.sql, other);
  if (other.type === 'null') return scalar({ ...value.sql, nulls: other.nulls });
  return scalar(sql.coalesce(value.sql, other, type));
}
