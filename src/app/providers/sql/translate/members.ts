// Members and operations of values that depend on a row.
import type { Overload } from '../../../program/expression.ts';
import type { Operation, ScalarOperation, SequenceOperator } from '../../../program/operations.ts';
import { Untranslatable } from '../errors.ts';
import * as sql from '../query/build.ts';
import { asUndefined, isDate, isNumeric } from '../values.ts';
import { equal, equalKeys } from './comparisons.ts';
import { scalarOf } from './convert.ts';
import { callScalarFunction } from './functions/index.ts';
import { indexInto } from './functions/text.ts';
import { isKnownList, isMember, sequenceOf } from './lists.ts';
import { applyNested } from './operators/index.ts';
import { filter, rowsOfTable } from './rows.ts';
import { onlyIf } from './shapes.ts';
import {
  constant,
  isConstant,
  knownValue,
  queryOf,
  type RecordTerm,
  type Rows,
  scalar,
  type Sequence,
  type Term,
} from './term.ts';

const nothing = scalar({ ...sql.nullValue, nulls: asUndefined });

const isAlwaysNull = (term: Term): boolean => term.kind === 'scalar' && term.sql.type === 'null';

/** The rows of a child table that belong to a row, such as an order's `lines`. */
export function childRows({ table, fields }: RecordTerm, name: string): Sequence | undefined {
  const list = table?.schema.lists?.find(other => other.name === name);
  const child = list && table?.sibling?.(list.table);
  if (!table || !list || !child) return undefined;
  const key = fields.get(table.schema.key[0]) as Term;
  const open = (): Rows => {
    const rows = filter(rowsOfTable(child), row =>
      equalKeys(memberOf(row, constant(list.foreignKey)), key),
    );
    return list.valueColumn
      ? { ...rows, element: memberOf(rows.element, constant(list.valueColumn)) }
      : rows;
  };
  return { kind: 'sequence', open };
}

/** The first parts of the names of the operations that take this receiver. */
function receiverKinds(term: Term): string[] {
  if (term.kind === 'sequence') return ['sequence'];
  if (term.kind === 'record') return term.form === 'object' ? [] : ['sequence'];
  if (isConstant(term) && !['string', 'number'].includes(typeof term.value))
    return isKnownList(term.value) ? ['sequence'] : [];
  if (term.kind === 'lambda' || term.kind === 'optional') return [];
  const { type } = scalarOf(term);
  if (isDate(type)) return ['date', 'value'];
  if (isNumeric(type)) return ['number', 'value'];
  return type === 'string' ? ['text', 'value'] : type === 'blob' ? ['bytes', 'value'] : ['value'];
}

function overloadFor(receiver: Term, name: string, overloads: Overload[]): Overload | undefined {
  const kinds = receiverKinds(receiver);
  return overloads.find(
    overload => overload.name === name && kinds.includes(overload.operation.split('.')[0]),
  );
}

function fieldOf(record: RecordTerm, name: string): Term {
  const { form, fields } = record;
  const key = form === 'pair' && /^(key|value)$/.test(name) ? (name === 'key' ? '0' : '1') : name;
  const field = fields.get(key) ?? childRows(record, name);
  if (field) return field;
  throw new Untranslatable(`there is no ${name} here, only ${[...fields.keys()].join(', ')}`);
}

export function memberOf(owner: Term, key: Term, overloads: Overload[] = []): Term {
  if (isAlwaysNull(owner)) return nothing;
  if (isConstant(owner) && isConstant(key)) {
    const object = owner.value as Record<PropertyKey, unknown>;
    return constant(object[key.value as PropertyKey], String(key.value));
  }
  const isPosition = !isConstant(key) || typeof key.value === 'number';
  if (isPosition && receiverKinds(owner).includes('text'))
    return scalar(indexInto(scalarOf(owner), key));
  if (!isConstant(key))
    throw new Untranslatable('SQL cannot choose a property by a value of the row');

  if (owner.kind === 'optional') {
    const member = memberOf(owner.value, key, overloads);
    // The columns of a missing record are NULL already.
    const isGuarded = owner.value.kind === 'record' && member.kind !== 'sequence';
    return isGuarded ? member : onlyIf(owner.isPresent, member);
  }
  const name = String(key.value);
  const overload = overloadFor(owner, name, overloads);
  if (overload) return callOperation(overload.operation, [owner], name);
  if (owner.kind === 'record') return fieldOf(owner, name);
  if (owner.kind === 'sequence' && name === 'key' && owner.key) return owner.key;
  throw new Untranslatable(`SQL has no counterpart of ${name}`);
}

/** A call that cannot be made in memory, since its receiver or an argument depends on a row. */
export function callMethod(
  receiver: Term,
  name: string,
  args: Term[],
  overloads: Overload[],
): Term {
  if (isAlwaysNull(receiver)) return nothing;
  if (receiver.kind === 'optional')
    return onlyIf(receiver.isPresent, callMethod(receiver.value, name, args, overloads));

  const overload = overloadFor(receiver, name, overloads);
  if (!overload) {
    throw new Untranslatable(
      receiver.kind !== 'record' && receiverKinds(receiver).length > 0
        ? `SQL has no counterpart of ${name}`
        : `the database cannot call ${name}`,
    );
  }
  const result = callOperation(overload.operation, [receiver, ...args], name);
  return overload.followedBy ? callOperation(overload.followedBy, [result], name) : result;
}

/** The receiver is the first of `args`. An error calls the operation `name`. */
export function callOperation(operation: Operation, args: Term[], name?: string): Term {
  const [kind, meaning] = operation.split('.');
  if (kind !== 'sequence')
    return callScalarFunction(operation as ScalarOperation, args, name ?? meaning);
  const [source, ...rest] = args;
  return callOnSequence(meaning as SequenceOperator, source, rest, name ?? meaning);
}

function callOnSequence(
  operator: SequenceOperator,
  source: Term,
  args: Term[],
  name: string,
): Term {
  if (source.kind === 'optional')
    return onlyIf(source.isPresent, callOnSequence(operator, source.value, args, name));
  if (source.kind === 'record' && operator === 'count' && args.length === 0)
    return constant(source.fields.size);

  const list = queryOf(source) ?? knownValue(source) ?? source;
  if (list.kind === 'record') {
    if (operator !== 'containsStrictly' || args.length !== 1)
      throw new Untranslatable(`the database cannot call ${name}`);
    return scalar(sql.or(...Array.from(list.fields.values(), item => equal(item, args[0], true))));
  }
  const isSearch =
    operator === 'contains' || operator === 'containsStrictly' || operator === 'containsKey';
  if (isConstant(list) && isSearch && args.length === 1)
    return scalar(isMember(list, operator, args[0]));
  return applyNested(operator, name, sequenceOf(list), args);
}
