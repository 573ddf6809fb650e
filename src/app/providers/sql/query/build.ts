// Makes nodes of the query tree, leaving out what a person would not write.
import { asFalse, asNull, asUndefined, type Nulls, type SqlType } from '../values.ts';
import type { Comparison, Operator, Select, Source, Sql, SqlOf } from './tree.ts';

export function literal(text: string, type: SqlType, nulls: Nulls = 0): Sql {
  return { kind: 'literal', text, type, nulls };
}

export const nullValue = literal('NULL', 'null', asNull);
export const trueValue = literal('TRUE', 'boolean');
export const falseValue = literal('FALSE', 'boolean');

export const integer = (value: number): Sql => literal(String(value), 'integer');
export const quoted = (ownText: string): Sql => literal(`'${ownText}'`, 'string');

/** In SQL, the result is NULL if any operand is. */
const propagatedNulls = (operands: Sql[], nulls: Nulls): Nulls =>
  operands.some(operand => operand.nulls) ? nulls : 0;

export function call(name: string, type: SqlType, ...operands: Sql[]): Sql {
  return { kind: 'call', name, operands, type, nulls: propagatedNulls(operands, asUndefined) };
}

export function binary(left: Sql, operator: Operator, right: Sql, type: SqlType): Sql {
  const operands: [Sql, Sql] = [left, right];
  return {
    kind: 'binary',
    operator,
    operands,
    type,
    nulls: propagatedNulls(operands, asUndefined),
  };
}

export function cast(operand: Sql, to: SqlOf<'cast'>['to']): Sql {
  const type = ({ INTEGER: 'integer', REAL: 'number', TEXT: 'string' } as const)[to];
  return { kind: 'cast', to, operands: [operand], type, nulls: operand.nulls };
}

export function coalesce(value: Sql, fallback: Sql, type = value.type): Sql {
  return value.nulls
    ? { ...call('coalesce', type, value, fallback), nulls: fallback.nulls }
    : value;
}

export function when(test: Sql, then: Sql, otherwise: Sql, type = then.type): Sql {
  if (test === trueValue || test === falseValue) return test === trueValue ? then : otherwise;
  const nulls = then.nulls | otherwise.nulls;
  return { kind: 'case', operands: [test, then, otherwise], type, nulls };
}

export function compare(left: Sql, operator: Comparison | 'AND' | 'OR', right: Sql): Sql {
  const nulls = operator.startsWith('IS') ? 0 : propagatedNulls([left, right], asFalse);
  return { ...binary(left, operator, right, 'boolean'), nulls };
}

export const isNull = (value: Sql): Sql =>
  value.nulls ? compare(value, 'IS', nullValue) : falseValue;

export function and(...tests: Sql[]): Sql {
  if (tests.includes(falseValue)) return falseValue;
  const open = tests.filter(test => test !== trueValue);
  return open.length === 0 ? trueValue : open.reduce((left, right) => compare(left, 'AND', right));
}

export function or(...tests: Sql[]): Sql {
  if (tests.includes(trueValue)) return trueValue;
  const open = tests.filter(test => test !== falseValue);
  return open.length === 0 ? falseValue : open.reduce((left, right) => compare(left, 'OR', right));
}

const opposites: Partial<Record<Operator, Comparison>> = {
  '=': '<>',
  '<>': '=',
  '<': '>=',
  '<=': '>',
  '>': '<=',
  '>=': '<',
  IS: 'IS NOT',
  'IS NOT': 'IS',
  IN: 'NOT IN',
  'NOT IN': 'IN',
};

/** A test as true or false, never NULL. */
export function definite(test: Sql): Sql {
  if (!test.nulls) return test;
  if (test.kind === 'binary' && test.operator === '=') {
    const [left, right] = test.operands;
    if (!left.nulls || !right.nulls) return compare(left, 'IS', right);
  }
  return compare(test, 'IS', trueValue);
}

/** SQL's own NOT leaves a NULL as it is, so a row would fail both a test and its opposite. */
export function not(uncertain: Sql): Sql {
  const test = definite(uncertain);
  if (test === trueValue || test === falseValue) return test === trueValue ? falseValue : trueValue;
  if (test.kind === 'prefix' && test.operator === 'NOT') return test.operands[0];
  const opposite = test.kind === 'binary' && opposites[test.operator];
  if (opposite) return { ...test, operator: opposite };
  return { kind: 'prefix', operator: 'NOT', operands: [test], type: 'boolean', nulls: 0 };
}

export function selectFrom(from: Source): Select {
  return { from, joins: [], where: [], having: [], orderBy: [], offset: 0 };
}

export function subquery(select: Select, value: Sql, nulls = value.nulls): Sql {
  const query = { select, columns: [{ name: '', sql: value }] };
  return { kind: 'subquery', query, type: value.type, nulls };
}

export function exists(select: Select): Sql {
  return { kind: 'exists', query: { select, columns: [] }, type: 'boolean', nulls: 0 };
}

export function aggregate(name: string, type: SqlType, ...operands: Sql[]): SqlOf<'aggregate'> {
  return { kind: 'aggregate', name, operands, type, nulls: 0 };
}
