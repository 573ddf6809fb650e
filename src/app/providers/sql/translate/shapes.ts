// Terms that are made of several scalars: records, and what may be missing.
import { isKeyValuePair } from '../../../../engine/host.ts';
import { Untranslatable } from '../errors.ts';
import * as sql from '../query/build.ts';
import type { ResultColumn, Source, Sql } from '../query/tree.ts';
import { asUndefined, commonType, type Nulls, type SqlType, typeOf } from '../values.ts';
import { scalarOf } from './convert.ts';
import {
  constant,
  isConstant,
  type OptionalTerm,
  type RecordTerm,
  scalar,
  type Term,
} from './term.ts';

/** A plain object or an array that is known already counts as a record too. */
export function recordOf(term: Term): RecordTerm | undefined {
  if (term.kind === 'record') return term;
  if (!isConstant(term) || typeof term.value !== 'object' || term.value === null) return undefined;
  const { value } = term;
  const isArray = Array.isArray(value);
  if (!isArray && Object.getPrototypeOf(value) !== Object.prototype) return undefined;
  const fields = new Map(Object.entries(value).map(([key, part]) => [key, constant(part, key)]));
  return {
    kind: 'record',
    form: isKeyValuePair(value) ? 'pair' : isArray ? 'tuple' : 'object',
    fields,
  };
}

function mapFields(record: RecordTerm, change: (field: Term, name: string) => Term): RecordTerm {
  const fields = Array.from(record.fields, ([key, field]) => [key, change(field, key)] as const);
  return { ...record, fields: new Map(fields) };
}

/** What to call the column for a field. The items of a tuple keep the names that they have. */
export function columnName({ form }: RecordTerm, key: string): string {
  return form === 'object' ? key : form === 'pair' ? ['key', 'value'][Number(key)] : '';
}

export const ownName = (value: Sql): string =>
  value.kind === 'column' || value.kind === 'aggregate' ? value.name : 'value';

export function mapScalars(term: Term, change: (value: Sql, name: string) => Sql, name = ''): Term {
  switch (term.kind) {
    case 'scalar':
      return scalar(change(scalarOf(term), name || ownName(term.sql)));
    case 'record':
      return {
        ...mapFields(term, (field, key) => mapScalars(field, change, columnName(term, key))),
        storedKey: term.storedKey?.map(part => mapScalars(part, change, 'key')),
      };
    case 'optional': {
      const isPresent = change(term.isPresent, 'found');
      return { ...term, isPresent, value: mapScalars(term.value, change) as RecordTerm };
    }
    case 'sequence':
      return term.key ? { ...term, key: mapScalars(term.key, change, 'key') } : term;
    case 'deferred':
      return { ...term, operands: term.operands.map(part => mapScalars(part, change)) };
    case 'constant':
    case 'lambda':
      return term;
  }
}

export function scalarsOf(term: Term): ResultColumn[] {
  const columns: ResultColumn[] = [];
  mapScalars(term, (value, name) => (columns.push({ name, sql: value }), value));
  return columns;
}

/** The fields to copy from an object. A missing object has none. */
export function fieldsOf(term: Term): [string, Term][] {
  if (isNothing(term)) return [];
  if (term.kind === 'optional') return fieldsOf(term.value);
  if (term.kind === 'record') return [...term.fields];
  if (!isConstant(term)) throw new Untranslatable('only an object can be spread here');
  return Object.entries(term.value as object).map(([key, value]) => [key, constant(value, key)]);
}

export function holdsSequence(term: Term): boolean {
  if (term.kind === 'optional') return holdsSequence(term.value);
  if (term.kind === 'record') return [...term.fields.values()].some(holdsSequence);
  if (term.kind === 'deferred') return term.operands.some(holdsSequence);
  return term.kind === 'sequence';
}

function refuseDeferred(term: Term): void {
  if (term.kind === 'deferred') throw term.refusal();
  if (term.kind === 'optional') refuseDeferred(term.value);
  if (term.kind === 'record') term.fields.forEach(refuseDeferred);
}

/** The columns that decide whether two values are equal. */
export function identityOf(term: Term): ResultColumn[] {
  refuseDeferred(term);
  if (holdsSequence(term))
    throw new Untranslatable('SQL cannot compare values that hold a sequence');
  return scalarsOf(term);
}

/** The same value where `isPresent` holds, else nothing. ColumnTypes of `source` are NULL there anyway. */
export function onlyIf(
  isPresent: Sql,
  term: Term,
  source?: Source,
  nulls: Nulls = asUndefined,
): Term {
  if (isPresent === sql.trueValue) return term;
  const guard = (part: Term): Term => onlyIf(isPresent, part, source);
  const record = recordOf(term);
  if (record) return { kind: 'optional', isPresent, nulls, value: mapFields(record, guard) };
  if (term.kind === 'sequence') return { kind: 'optional', isPresent, nulls, value: term };
  if (term.kind === 'optional') {
    const { value } = onlyIf(isPresent, term.value, source) as OptionalTerm;
    const both = sql.definite(sql.and(isPresent, term.isPresent));
    return { kind: 'optional', isPresent: both, nulls: nulls | term.nulls, value };
  }
  const value = scalarOf(term);
  const isGuarded = value.kind === 'column' && value.source === source;
  const guarded = isGuarded ? value : sql.when(isPresent, value, sql.nullValue);
  return scalar({ ...guarded, nulls: value.nulls | nulls });
}

export function sharedType(a: Sql, b: Sql): SqlType {
  const type = commonType(a.type, b.type);
  if (!type) throw new Untranslatable(`one column cannot hold both a ${a.type} and a ${b.type}`);
  return type;
}

export const isNothing = (term: Term): boolean =>
  isConstant(term) ? term.value == null : term.kind === 'scalar' && term.sql.type === 'null';

/** One term from two of the same shape, with `merge` applied to each pair of their scalars. */
export function combine(
  a: Term,
  b: Term,
  merge: (a: Sql, b: Sql, name: string) => Sql,
  name = '',
): Term {
  const [first, second] = [a, b].map(term =>
    recordOf(term.kind === 'optional' ? term.value : term),
  );
  const model = first ?? second;
  if (!model) {
    const [left, right] = [scalarOf(a), scalarOf(b)];
    return scalar(merge(left, right, name || ownName(left)));
  }

  const fits = (term: Term, record?: RecordTerm): boolean =>
    record
      ? record.fields.size === model.fields.size &&
        [...record.fields.keys()].every(key => model.fields.has(key))
      : isNothing(term);
  if (!fits(a, first) || !fits(b, second))
    throw new Untranslatable('both sides need the same properties');

  const fieldOf = (record: RecordTerm | undefined, key: string): Term =>
    record?.fields.get(key) ?? constant(undefined);
  const value = mapFields(model, (_, key) =>
    combine(fieldOf(first, key), fieldOf(second, key), merge, columnName(model, key)),
  );
  const isOneTable = !first || !second || first.table === second.table;
  const keyOf = (record: RecordTerm | undefined, at: number): Term =>
    record?.storedKey?.[at] ?? constant(undefined);
  value.table = isOneTable ? model.table : undefined;
  value.storedKey =
    value.table &&
    model.storedKey?.map((_, at) => combine(keyOf(first, at), keyOf(second, at), merge, 'key'));

  const nulls = absenceOf(a) | absenceOf(b);
  if (!nulls) return value;
  return {
    kind: 'optional',
    isPresent: merge(presenceOf(a), presenceOf(b), 'found'),
    nulls,
    value,
  };
}

/** The same value, made of nothing but records and scalars. */
export const flattened = (term: Term): Term => combine(term, term, value => value);

/** What a term may be when it is missing. */
export function absenceOf(term: Term): Nulls {
  if (term.kind === 'deferred') throw term.refusal();
  if (term.kind === 'scalar') return scalarOf(term).nulls;
  if (isConstant(term)) return typeOf(term.value)?.nulls ?? 0;
  return term.kind === 'optional' ? term.nulls : 0;
}

export function presenceOf(term: Term): Sql {
  if (term.kind === 'deferred') throw term.refusal();
  if (isNothing(term)) return sql.falseValue;
  if (term.kind === 'scalar') return sql.not(sql.isNull(scalarOf(term)));
  return term.kind === 'optional' ? term.isPresent : sql.trueValue;
}

export function choose(test: Sql, then: Term, otherwise: Term): Term {
  if (test === sql.trueValue || test === sql.falseValue)
    return test === sql.trueValue ? then : otherwise;
  return combine(then, otherwise, (a, b) => sql.when(test, a, b, sharedType(a, b)));
}
