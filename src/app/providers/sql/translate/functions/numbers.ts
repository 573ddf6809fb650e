import * as sql from '../../query/build.ts';
import type { checks } from '../../storage/checks.ts';
import { asNan, type SqlType } from '../../values.ts';
import { asInteger, calculate } from '../arithmetic.ts';
import { numberOf } from '../convert.ts';
import { constant, isOmitted } from '../term.ts';
import { isoDate } from './dates.ts';
import type { ConvertingFunction, Method } from './method.ts';

/** The driver gives every number back as a real. */
function check(name: keyof typeof checks): Method {
  return value => sql.call(name, 'number', value);
}

const checkDivisor =
  (name: keyof typeof checks): Method =>
  value =>
    value.kind === 'parameter' && value.value !== 0 ? value : check(name)(value);

export const numberMethods = {
  'number.toFixedText': (value, digits) =>
    sql.call('to_fixed', 'string', value, numberOf(isOmitted(digits) ? constant(0) : digits)),
  'number.toInteger': asInteger,
  'number.toDecimal': value => sql.call('to_decimal', 'number', value),
  'number.toCharacter': code => sql.call('char', 'string', code),
  'number.toDate': milliseconds =>
    isoDate(calculate(milliseconds, 'divide', sql.literal('1000.0', 'number')), 'unixepoch'),
  'number.checkInt32': check('int32'),
  'number.checkInt53': check('int53'),
  'number.checkDivisor': checkDivisor('divisor'),
  'number.checkRealDivisor': checkDivisor('real_divisor'),
} satisfies Record<string, Method>;

/** For a function that has an answer for every number, and gives an integer for integers. */
function integerPreserving(name: string): ConvertingFunction {
  return (...args) => {
    const operands = args.map(numberOf);
    const type: SqlType = operands.every(({ type }) => type === 'integer') ? 'integer' : 'number';
    const nulls = operands.some(operand => operand.nulls) ? asNan : 0;
    // With one argument, min and max would be the aggregates.
    if (operands.length === 1 && /^m(in|ax)$/.test(name)) return operands[0];
    return { ...sql.call(name, type, ...operands), nulls };
  };
}

/** For a function that may have no answer, which SQLite gives as NULL. */
function realValued(name: string): ConvertingFunction {
  return (...args) => ({ ...sql.call(name, 'number', ...args.map(numberOf)), nulls: asNan });
}

export const mathFunctions = {
  'number.abs': integerPreserving('abs'),
  'number.sign': integerPreserving('sign'),
  'number.floor': integerPreserving('floor'),
  'number.ceiling': integerPreserving('ceil'),
  'number.truncate': integerPreserving('trunc'),
  'number.min': integerPreserving('min'),
  'number.max': integerPreserving('max'),
  'number.sqrt': realValued('sqrt'),
  'number.power': realValued('pow'),
  'number.exp': realValued('exp'),
  'number.naturalLog': realValued('ln'),
  'number.log2': realValued('log2'),
  'number.log10': realValued('log10'),
  'number.sin': realValued('sin'),
  'number.cos': realValued('cos'),
  'number.tan': realValued('tan'),
  'number.asin': realValued('asin'),
  'number.acos': realValued('acos'),
  'number.atan': realValued('atan'),
  'number.atan2': realValued('atan2'),
  'number.roundHalfUp'(value) {
    // SQL's own round takes a half away from zero.
    const raised = calculate(numberOf(value), 'add', sql.literal('0.5', 'number'));
    return { ...sql.call('floor', 'number', raised), nulls: raised.nulls };
  },
  'number.random': () => sql.literal('(random() / 18446744073709551616.0 + 0.5)', 'number'),
} satisfies Record<string, ConvertingFunction>;
