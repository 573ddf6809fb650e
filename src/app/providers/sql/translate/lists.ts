// Lists in memory that a query uses.
import { hasOwnComparer } from '../../own-comparer.ts';
import { isOneShot } from '../../../../engine/host.ts';
import { Dictionary, Enumerable, from, HashSet, Lookup } from '../../../../engine/index.ts';
import { Untranslatable } from '../errors.ts';
import * as sql from '../query/build.ts';
import type { Source, Sql } from '../query/tree.ts';
import { asFalse, encode, nullish, typeOf, typeOfAll } from '../values.ts';
import { areAlike, equal, equalValues } from './comparisons.ts';
import { scalarOf } from './convert.ts';
import { filter } from './rows.ts';
import {
  constant,
  type Constant,
  isConstant,
  knownValue,
  queryOf,
  type Rows,
  scalar,
  sequence,
  type Sequence,
  type Term,
} from './term.ts';

/** A longer list is sent as one JSON parameter. */
const maxParameters = 50;

const notInDatabase =
  'the database cannot see a list of objects in memory; use a table of db, or add asQueryable() to the list';

const isIterable = (value: unknown): value is Iterable<unknown> =>
  typeof (value as Iterable<unknown> | undefined)?.[Symbol.iterator] === 'function';

/** Any other iterable may give its methods a meaning of its own. */
export const isKnownList = (value: unknown): boolean =>
  isIterable(value) &&
  (ArrayBuffer.isView(value) ||
    isOneShot(value) ||
    [Array, Set, Map, Enumerable].some(type => value instanceof type));

function toJson(item: unknown): string {
  const value = encode(item);
  if (value === Infinity || value === -Infinity) return value > 0 ? '9e999' : '-9e999';
  return JSON.stringify(value);
}

function rowsOfList(items: unknown[], name?: string): Rows {
  const typed = typeOfAll(items);
  if (!typed || typed.type === 'blob') throw new Untranslatable(notInDatabase);
  const array = scalarOf(constant(`[${items.map(toJson).join(',')}]`, name));
  const source: Source = { kind: 'each', array };
  return {
    ...sql.selectFrom(source),
    element: scalar({ kind: 'column', source, name: 'value', ...typed }),
  };
}

export function sequenceOf(term: Term): Sequence {
  if (term.kind === 'sequence') return term;
  if (term.kind === 'deferred') throw term.refusal();
  if (term.kind === 'optional' && term.value.kind === 'sequence') {
    const { value, isPresent } = term;
    return sequence(() => filter(value.open(), () => isPresent));
  }
  const known = queryOf(term) ?? knownValue(term);
  if (known?.kind === 'sequence') return known;
  if (!known || !isIterable(known.value))
    throw new Untranslatable('SQL needs a query or a known list here');
  const list = known.value;
  return sequence(() => rowsOfList(from(list).toArray(), known.name));
}

/** Searches a collection with the equality that the collection itself would use. */
export function isMember(
  collection: Constant,
  search: 'contains' | 'containsStrictly' | 'containsKey',
  item: Term,
): Sql {
  const { value, name } = collection;
  const isKeyed = [HashSet, Dictionary, Lookup].some(type => value instanceof type);
  if (isKeyed && hasOwnComparer(value as Set<unknown>)) {
    throw new Untranslatable(
      "the database compares in its own way, and cannot call this collection's comparer",
    );
  }
  if (search !== 'containsKey') return isInList(collection, item, search === 'contains');
  const keys =
    value instanceof Lookup ? value.select(group => group.key) : (value as Set<unknown>).keys();
  return isInList(constant(keys, name), item, isKeyed);
}

/** With `byValue`, equality is structural, and else strict. */
function isInList({ value: list, name }: Constant, item: Term, byValue: boolean): Sql {
  const items = from(list as Iterable<unknown>).toArray();
  const matches = (other: unknown): Sql =>
    byValue ? equalValues(constant(other), item) : equal(constant(other), item, true);
  if (item.kind !== 'scalar' && !isConstant(item)) {
    if (items.length > maxParameters) throw new Untranslatable(notInDatabase);
    return sql.or(...items.map(matches));
  }

  const value = scalarOf(item);
  const present = items.filter(other => {
    const typed = typeOf(other);
    return typed?.nulls === 0 && areAlike(typed, value);
  });
  const missing = value.nulls & nullish ? [...new Set(items.filter(other => other == null))] : [];
  return sql.or(isAmong(value, present, name), ...missing.map(matches));
}

function isAmong(value: Sql, items: unknown[], name = 'item'): Sql {
  if (items.length === 0) return sql.falseValue;
  let list: Sql;
  if (items.length <= maxParameters) {
    list = sql.call(
      '',
      value.type,
      ...items.map((item, at) => scalarOf(constant(item, name + at))),
    );
  } else {
    const { element, ...select } = rowsOfList(items, name);
    list = sql.subquery(select, scalarOf(element));
  }
  return { ...sql.compare(value, 'IN', list), nulls: value.nulls && asFalse };
}
