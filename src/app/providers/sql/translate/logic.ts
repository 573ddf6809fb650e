// Logic and choices. A later operand is translated only if it may matter.
import * as sql from '../query/build.ts';
import { asFalse, missingValue, nullish } from '../values.ts';
import { scalarOf, truthOf } from './convert.ts';
import { absenceOf, choose, isNothing, presenceOf, sharedType } from './shapes.ts';
import {
  constant,
  type Deferred,
  hasApproximation,
  isConstant,
  scalar,
  type Term,
} from './term.ts';

function isBoolean(term: Term): boolean {
  if (isConstant(term)) return typeof term.value === 'boolean';
  return term.kind === 'scalar' && term.sql.type === 'boolean' && (term.sql.nulls & ~asFalse) === 0;
}

export function not(operand: Term): Term {
  return isConstant(operand) ? constant(!operand.value) : scalar(sql.not(truthOf(operand)));
}

/** Undefined unless one of the operands is deferred, which the choice among them must then be too. */
function deferredChoice(
  operands: Term[],
  choice: Pick<Deferred, 'compute' | 'approximate'>,
): Deferred | undefined {
  const cause = operands.find(operand => operand.kind === 'deferred');
  return cause && { kind: 'deferred', operands, refusal: cause.refusal, ...choice };
}

/** The value, or the fallback where the value is missing. */
export function orElse(value: Term, readFallback: () => Term): Term {
  if (isNothing(value)) return readFallback();
  if (value.kind !== 'deferred' && !(absenceOf(value) & nullish)) return value;
  const fallback = readFallback();
  const deferred = deferredChoice([value, fallback], {
    compute: ([first, second]) => first() ?? second(),
    approximate: ([first, second]) => orElse(first, () => second),
  });
  if (deferred) return deferred;
  if (value.kind !== 'scalar') {
    const present = value.kind === 'optional' ? value.value : value;
    return choose(presenceOf(value), present, fallback);
  }
  const other = scalarOf(fallback);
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
  if (!hasApproximation(condition))
    return deferredConditional([condition, then(), otherwise()]) as Deferred;
  const test = truthOf(condition);
  if (test === sql.trueValue || test === sql.falseValue)
    return test === sql.trueValue ? then() : otherwise();
  const [first, second] = [then(), otherwise()];
  if (isTest) return scalar(sql.when(test, truthOf(first), truthOf(second)));
  return deferredConditional([scalar(test), first, second]) ?? choose(test, first, second);
}

function deferredConditional(operands: Term[]): Deferred | undefined {
  return deferredChoice(operands, {
    compute: ([test, then, otherwise]) => (test() ? then() : otherwise()),
    approximate: ([test, then, otherwise]) => choose(truthOf(test), then, otherwise),
  });
}
