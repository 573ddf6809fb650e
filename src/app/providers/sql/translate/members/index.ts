// Properties and methods of values that depend on a row.
import { Refusal } from '../../failures.ts';
import * as sql from '../../query/build.ts';
import type { Sql } from '../../query/tree.ts';
import { asUndefined, isDate, isNumeric } from '../../values.ts';
import { equal, equalKeys } from '../comparisons.ts';
import { presentText, scalarOf } from '../convert.ts';
import { isKnownList, isMember, sequenceOf } from '../lists.ts';
import { applyNested } from '../operators/index.ts';
import { filter, rowsOfTable } from '../rows.ts';
import { onlyIf } from '../shapes.ts';
import {
  constant,
  type Constant,
  isConstant,
  type RecordTerm,
  type Rows,
  scalar,
  type Sequence,
  type Term,
} from '../term.ts';
import { dateMethods } from './dates.ts';
import { callMethod, type Methods } from './method.ts';
import { numberMethods } from './numbers.ts';
import { indexInto, lengthOf, stringMethods } from './strings.ts';

const nothing = scalar({ ...sql.nullValue, nulls: asUndefined });

/** The rows of a child table that belong to a row, such as an order's `lines`. */
export function childRows({ table, fields }: RecordTerm, name: string): Sequence | undefined {
  const list = table?.schema.lists?.find(other => other.name === name);
  const child = list && table?.sibling?.(list.table);
  if (!table || !list || !child) return undefined;
  const key = fields.get(table.schema.key[0]) as Term;
  const open = (): Rows => {
    const rows = filter(rowsOfTable(child), row =>
      equalKeys(propertyOf(row, constant(list.foreignKey)), key),
    );
    return list.valueColumn
      ? { ...rows, element: propertyOf(rows.element, constant(list.valueColumn)) }
      : rows;
  };
  return { kind: 'sequence', open };
}

function fieldOf(record: RecordTerm, name: string): Term {
  const { form, fields } = record;
  const key = form === 'pair' && /^(key|value)$/.test(name) ? (name === 'key' ? '0' : '1') : name;
  if (form !== 'object' && name === 'length') return constant(fields.size);
  const field = fields.get(key) ?? childRows(record, name);
  if (field) return field;
  throw new Refusal(`there is no ${name} here, only ${[...fields.keys()].join(', ')}`);
}

export function propertyOf(owner: Term, key: Term): Term {
  if (owner.kind === 'scalar' && owner.sql.type === 'null') return nothing;
  const isText = isConstant(owner)
    ? typeof owner.value === 'string'
    : owner.kind === 'scalar' && owner.sql.type === 'string';
  if (!isConstant(key)) {
    if (isText) return scalar(indexInto(scalarOf(owner), key));
    throw new Refusal('SQL cannot choose a property by a value of the row');
  }

  const name = String(key.value);
  switch (owner.kind) {
    case 'constant':
      return constant(
        (owner.value as Record<PropertyKey, unknown>)[key.value as PropertyKey],
        name,
      );
    case 'record':
      return fieldOf(owner, name);
    case 'optional': {
      const property = propertyOf(owner.value, key);
      const isGuarded = owner.value.kind === 'record' && property.kind !== 'sequence';
      return isGuarded ? property : onlyIf(owner.isPresent, property);
    }
    case 'sequence':
      if (name === 'key' && owner.key) return owner.key;
      if (name === 'length') return applyNested('count', owner, []);
      break;
    case 'scalar':
      if (name === 'length' && (isText || owner.sql.type === 'blob'))
        return scalar(lengthOf(owner.sql));
      if (isText && typeof key.value === 'number') return scalar(indexInto(owner.sql, key));
  }
  throw new Refusal(`SQL has no counterpart of ${name}`);
}

function methodsOf({ type }: Sql): Methods {
  if (isDate(type)) return dateMethods;
  if (isNumeric(type)) return numberMethods;
  return type === 'string' ? stringMethods : { toString: presentText };
}

function callOnConstant(receiver: Constant, name: string, args: Term[]): Term {
  const { value } = receiver;
  if (typeof value === 'string' || typeof value === 'number')
    return callOn(scalar(scalarOf(receiver)), name, args);
  if (!isKnownList(value)) throw new Refusal(`the database cannot call ${name}`);
  if (args.length === 1 && ['includes', 'has', 'contains'].includes(name))
    return scalar(isMember(receiver, name, args[0]));
  return applyNested(name, sequenceOf(receiver), args);
}

/** A call that cannot simply be made, since its receiver or an argument depends on a row. */
export function callOn(receiver: Term, name: string, args: Term[]): Term {
  switch (receiver.kind) {
    case 'constant':
      return callOnConstant(receiver, name, args);
    case 'sequence':
      return applyNested(name, receiver, args);
    case 'optional':
      return onlyIf(receiver.isPresent, callOn(receiver.value, name, args));
    case 'scalar': {
      const value = scalarOf(receiver);
      if (value.type === 'null') return nothing;
      const result = callMethod(methodsOf(value), name, value, args);
      // A call on nothing gives undefined, as with `?.`.
      return scalar(value.nulls ? { ...result, nulls: asUndefined } : result);
    }
    case 'record':
      if (receiver.form === 'tuple' && name === 'includes' && args.length === 1) {
        return scalar(
          sql.or(...Array.from(receiver.fields.values(), item => equal(item, args[0], true))),
        );
      }
  }
  throw new Refusal(`the database cannot call ${name}`);
}
