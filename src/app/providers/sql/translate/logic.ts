// Logic and choices. A later operand is translated only if it may matter.
import * as sql from '../query/build.ts';
import { asFalse, missingValue, nullish } from '../values.ts';
import { scalarOf, truthOf } from './convert.ts';
import { absenceOf, choose, isNothing, presenceOf, sharedType } from './shapes.ts';
import { constant, isConstant, scalar, type Term } from './term.ts';

function isBoolean(term: Term): boolean {
  if (isConstant(term)) return typeof term.value === 'boolean';
  return term.kind === 'scalar' && term.sql.type === 'boolean' && (term.sql.nulls & ~asFalse) === 0;
}

export function not(operand: Term): Term {
  return isConstant(operand) ? constant(!operand.value) : scalar(sql.not(truthOf(operand)));
}

/** The value, or the fallback where the value is missing. */
export function orElse(value: Term, fallback: () => Term): Term {
  if (isNothing(value)) return fallback();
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

/** With `isTest`, only the truth of the result matters, so its operands may be of any type. */
export function logical(
  left: Term,
  operator: 'and' | 'or',
  readRight: () => Term,
  isTest: boolean,
): Term {
  const test = truthOf(left);
  const isAnd = operator === 'and';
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
