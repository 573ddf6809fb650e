// `&&`, `||` and `?:`, whose later operands are read only if they may matter.
import * as sql from '../query/build.ts';
import { asFalse, missingValue } from '../values.ts';
import { orElse } from './arithmetic.ts';
import { truthOf } from './convert.ts';
import { choose } from './shapes.ts';
import { constant, isConstant, scalar, type Term } from './term.ts';

function isBoolean(term: Term): boolean {
  if (isConstant(term)) return typeof term.value === 'boolean';
  return term.kind === 'scalar' && term.sql.type === 'boolean' && (term.sql.nulls & ~asFalse) === 0;
}

/** With `isTest`, only the truth of the result matters, so its operands may be of any type. */
export function logical(
  left: Term,
  operator: '&&' | '||',
  readRight: () => Term,
  isTest: boolean,
): Term {
  const test = truthOf(left);
  const isAnd = operator === '&&';
  if (test === sql.trueValue || test === sql.falseValue)
    return (test === sql.trueValue) === isAnd ? readRight() : left;

  const right = readRight();
  if (isTest || (isBoolean(left) && isBoolean(right))) {
    return scalar((isAnd ? sql.and : sql.or)(test, truthOf(right)));
  }
  if (left.kind !== 'optional')
    return isAnd ? choose(test, right, left) : choose(test, left, right);
  return isAnd
    ? choose(test, right, constant(missingValue(left.nulls)))
    : orElse(left, () => right);
}

export function conditional(
  condition: Term,
  then: () => Term,
  otherwise: () => Term,
  isTest: boolean,
): Term {
  const test = truthOf(condition);
  if (test === sql.trueValue || test === sql.falseValue)
    return test === sql.trueValue ? then() : otherwise();
  if (!isTest) return choose(test, then(), otherwise());
  return scalar(sql.when(test, truthOf(then()), truthOf(otherwise())));
}
