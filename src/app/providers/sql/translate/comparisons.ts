import { Refusal } from '../failures.ts';
import * as sql from '../query/build.ts';
import type { Sql } from '../query/tree.ts';
import { asNull, isDate, isNumeric, nullish, type SqlType, type Typed } from '../values.ts';
import { millisecondsOf, numberOf, scalarOf } from './convert.ts';
import { absenceOf, combine, presenceOf, recordOf } from './shapes.ts';
import { isConstant, type RecordTerm, type Term } from './term.ts';

const familyOf = (type: SqlType): string =>
  isNumeric(type) ? 'number' : isDate(type) ? 'date' : type;

export const areAlike = (a: Typed, b: Typed): boolean =>
  familyOf(a.type) === familyOf(b.type) ||
  [a, b].some(({ type }) => type === 'unknown' || type === 'null');

/** Dates that may be written in different ways are compared as times. */
function comparable(a: Sql, b: Sql): Sql[] {
  return a.type === 'dateText' || b.type === 'dateText' ? [a, b].map(millisecondsOf) : [a, b];
}

/** Values of different types are never equal, though SQLite would convert one of them. */
export function equalScalars(a: Sql, b: Sql, nullsMatch: boolean): Sql {
  const mayBothBeNull = nullsMatch && a.nulls !== 0 && b.nulls !== 0;
  if (!areAlike(a, b) || a.type === 'null' || b.type === 'null') {
    const tests = [a, b].map(side => (side.kind === 'literal' ? sql.trueValue : sql.isNull(side)));
    return mayBothBeNull ? sql.and(...tests) : sql.falseValue;
  }
  const [left, right] = comparable(a, b);
  return sql.compare(left, mayBothBeNull ? 'IS' : '=', right);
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
    throw new Refusal('=== asks whether two objects are one, so compare their properties');
  }
  return a.table && b.table && a.table !== b.table ? sql.falseValue : sql.and(...tests);
}

/** JavaScript's `===`, or `==`. */
export function equal(a: Term, b: Term, isStrict: boolean): Sql {
  const [left, right] = [absenceOf(a) & nullish, absenceOf(b) & nullish];
  const nullsMatch = Boolean(isStrict ? left & right : left && right);
  const other =
    presenceOf(a) === sql.falseValue ? b : presenceOf(b) === sql.falseValue ? a : undefined;
  if (other) return nullsMatch ? sql.not(presenceOf(other)) : sql.falseValue;

  const [first, second] = [rowOf(a), rowOf(b)];
  if (first && second) return equalRows(first, second);
  const [x, y] = [scalarOf(a), scalarOf(b)];
  if (!isStrict && !areAlike(x, y)) throw new Refusal('== would convert between types here');
  return equalScalars(x, y, nullsMatch);
}

export type Relation = '<' | '<=' | '>' | '>=';

export const relations: Record<Relation, (a: number, b: number) => boolean> = {
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
};

/** JavaScript takes null for 0 here, where SQL would drop the row. */
export function relate(a: Term, relation: Relation, b: Term): Sql {
  const [x, y] = [scalarOf(a), scalarOf(b)];
  const asNumbers = (): Sql => sql.compare(numberOf(a), relation, numberOf(b));
  if (!areAlike(x, y)) return asNumbers();

  const [left, right] = comparable(x, y);
  const plain = sql.compare(left, relation, right);
  if (!((x.nulls | y.nulls) & asNull)) return plain;

  const [known, open] = isConstant(a) ? [a, y] : isConstant(b) ? [b, x] : [];
  if (!known || known.value == null) {
    return x.type === 'string' || y.type === 'string' ? plain : asNumbers();
  }
  const number = Number(known.value);
  const holdsForNull =
    known === a ? relations[relation](number, 0) : relations[relation](0, number);
  return holdsForNull ? sql.or(plain, sql.isNull(open as Sql)) : plain;
}
