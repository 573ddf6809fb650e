import * as sql from '../../query/build.ts';
import type { Sql } from '../../query/tree.ts';
import { asNan, type SqlType } from '../../values.ts';
import { calculate } from '../arithmetic.ts';
import { numberOf, presentText, textOf, truthOf } from '../convert.ts';
import { constant, type Term } from '../term.ts';
import type { Methods } from './method.ts';

export const numberMethods: Methods = {
  toString: presentText,
  toFixed: (value, digits) =>
    sql.call('to_fixed', 'string', value, numberOf(digits ?? constant(0))),
};

type Translation = (...args: Term[]) => Sql;

/** A function that has an answer for every number, and keeps whole numbers whole. */
function total(name: string): Translation {
  return (...args) => {
    const operands = args.map(numberOf);
    const type: SqlType = operands.every(({ type }) => type === 'integer') ? 'integer' : 'number';
    const nulls = operands.some(operand => operand.nulls) ? asNan : 0;
    // With one argument, min and max would be the aggregates.
    if (operands.length === 1 && /^m(in|ax)$/.test(name)) return operands[0];
    return { ...sql.call(name, type, ...operands), nulls };
  };
}

function partial(name: string): Translation {
  return (...args) => ({ ...sql.call(name, 'number', ...args.map(numberOf)), nulls: asNan });
}

const totalFunctions = ['abs', 'sign', 'floor', 'ceil', 'trunc', 'min', 'max'] as const;
const partialFunctions = [
  'sqrt',
  'pow',
  'exp',
  'log2',
  'log10',
  'sin',
  'cos',
  'tan',
  'asin',
  'acos',
  'atan',
  'atan2',
] as const;

/** Keyed by the functions themselves, so that it does not matter what a snippet calls them. */
export const functions = new Map<unknown, Translation>([
  ...totalFunctions.map(name => [Math[name], total(name)] as const),
  ...partialFunctions.map(name => [Math[name], partial(name)] as const),
  [Math.log, partial('ln')],
  [
    Math.round,
    value => {
      // SQL's round takes a half away from zero; JavaScript takes it up.
      const raised = calculate(numberOf(value), '+', sql.literal('0.5', 'number'));
      return { ...sql.call('floor', 'number', raised), nulls: raised.nulls };
    },
  ],
  [Math.random, () => sql.literal('(random() / 18446744073709551616.0 + 0.5)', 'number')],
  [Number, numberOf],
  [String, textOf],
  [Boolean, truthOf],
]);
