import type { ComparisonOperator, EqualityRule, OperandType } from '../../../program/expression.ts';
import { Untranslatable } from '../errors.ts';
import * as sql from '../query/build.ts';
import type { Comparison, Sql } from '../query/tree.ts';
import { asNull, isNumeric, nullish, type SqlType, type Typed } from '../values.ts';
import { numberOf, scalarOf } from './convert.ts';
import { absenceOf, combine, presenceOf, recordOf } from './shapes.ts';
import { constant, isConstant, type RecordTerm, scalar, type Term } from './term.ts';

const familyOf = (type: SqlType): string => (isNumeric(type) ? 'number' : type);

export const areAlike = (a: Typed, b: Typed): boolean =>
  familyOf(a.type) === familyOf(b.type) ||
  [a, b].some(({ type }) => type === 'unknown' || type === 'null');

/** Values of different types are never equal, though SQLite would convert one of them. */
export function equalScalars(a: Sql, b: Sql, nullsMatch: boolean): Sql {
  const mayBothBeNull = nullsMatch && a.nulls !== 0 && b.nulls !== 0;
  if (!areAlike(a, b) || a.type === 'null' || b.type === 'null') {
    const tests = [a, b].map(side => (side.kind === 'literal' ? sql.trueValue : sql.isNull(side)));
    return mayBothBeNull ? sql.and(...tests) : sql.falseValue;
  }
  return sql.compare(a, mayBothBeNull ? 'IS' : '=', b);
}

/** LINQ's equality: by value, and null equals null. */
export function equalValues(a: Term, b: Term): Sql {
  const tests: Sql[] = [];
  combine(a, b, (left, right) => (tests.push(equalScalars(left, right, true)), left));
  return sql.and(...tests);
}

/** A null key matches nothing, but a composite key with a null part does. */
export function equalKeys(a: Term, b: Term): Sql {
  const isComposite = a.kind === 'optional' || recordOf(a) !== undefined;
  if (!isComposite) return equalScalars(scalarOf(a), scalarOf(b), false);
  return sql.and(presenceOf(a), equalValues(a, b));
}

function rowOf(term: Term): RecordTerm | undefined {
  return recordOf(term.kind === 'optional' ? term.value : term);
}

/** Rows of one table are the same object if they have the same key. */
function equalRows(a: RecordTerm, b: RecordTerm): Sql {
  const key = (a.table ?? b.table)?.schema.key ?? [];
  const tests = key.map(name => {
    const [left, right] = [a.fields.get(name), b.fields.get(name)];
    return left && right ? equalValues(left, right) : sql.falseValue;
  });
  if (tests.length === 0) {
    throw new Untranslatable(
      'this asks whether two objects are the same one, so compare their properties',
    );
  }
  return a.table && b.table && a.table !== b.table ? sql.falseValue : sql.and(...tests);
}

/** By the `strict` rule of equality, or else the `loose` one. */
export function equal(a: Term, b: Term, isStrict: boolean): Sql {
  const [left, right] = [absenceOf(a) & nullish, absenceOf(b) & nullish];
  const nullsMatch = Boolean(isStrict ? left & right : left && right);
  const other =
    presenceOf(a) === sql.falseValue ? b : presenceOf(b) === sql.falseValue ? a : undefined;
  if (other) return nullsMatch ? sql.not(presenceOf(other)) : sql.falseValue;

  const [first, second] = [rowOf(a), rowOf(b)];
  if (first && second) return equalRows(first, second);
  const [x, y] = [scalarOf(a), scalarOf(b)];
  if (!isStrict && !areAlike(x, y))
    throw new Untranslatable('this test would convert between types');
  return equalScalars(x, y, nullsMatch);
}

export function equality(a: Term, b: Term, rule: EqualityRule): Term {
  if (rule === 'structural') return scalar(equalValues(a, b));
  if (!isConstant(a) || !isConstant(b)) return scalar(equal(a, b, rule === 'strict'));
  // eslint-disable-next-line eqeqeq
  return constant(rule === 'strict' ? a.value === b.value : a.value == b.value);
}

interface Relation {
  symbol: Comparison;
  /** For dynamic operands that are known already. They may have any type. */
  holds(a: number, b: number): boolean;
}

const relations: Record<ComparisonOperator, Relation> = {
  less: { symbol: '<', holds: (a, b) => a < b },
  lessOrEqual: { symbol: '<=', holds: (a, b) => a <= b },
  greater: { symbol: '>', holds: (a, b) => a > b },
  greaterOrEqual: { symbol: '>=', holds: (a, b) => a >= b },
};

export function compare(a: Term, operator: ComparisonOperator, b: Term, type: OperandType): Term {
  const relation = relations[operator];
  if (type !== 'dynamic') return scalar(sql.compare(scalarOf(a), relation.symbol, scalarOf(b)));
  if (!isConstant(a) || !isConstant(b)) return scalar(compareDynamic(a, relation, b));
  return constant(relation.holds(a.value as number, b.value as number));
}

/** Null counts as 0 here, where SQL would drop the row. */
function compareDynamic(a: Term, { symbol, holds }: Relation, b: Term): Sql {
  const [x, y] = [scalarOf(a), scalarOf(b)];
  const asNumbers = (): Sql => sql.compare(numberOf(a), symbol, numberOf(b));
  if (!areAlike(x, y)) return asNumbers();

  const plain = sql.compare(x, symbol, y);
  if (!((x.nulls | y.nulls) & asNull)) return plain;

  const [known, open] = isConstant(a) ? [a, y] : isConstant(b) ? [b, x] : [];
  if (!known || known.value == null) {
    return x.type === 'string' || y.type === 'string' ? plain : asNumbers();
  }
  const number = Number(known.value);
  const holdsForNull = known === a ? holds(number, 0) : holds(0, number);
  return holdsForNull ? sql.or(plain, sql.isNull(open as Sql)) : plain;
}
