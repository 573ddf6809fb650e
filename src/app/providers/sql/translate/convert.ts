// Conversions between kinds of value.
import { typeName } from '../../../../engine/host.ts';
import { Untranslatable } from '../errors.ts';
import * as sql from '../query/build.ts';
import type { Sql } from '../query/tree.ts';
import * as values from '../values.ts';
import { asFalse, asNan, asNull, isDate, isNumeric } from '../values.ts';
import { approximated, constant, isConstant, type Term } from './term.ts';

export function scalarOf(term: Term): Sql {
  if (term.kind === 'scalar') return term.sql.nulls & asFalse ? sql.definite(term.sql) : term.sql;
  if (term.kind === 'deferred') throw term.refusal();
  if (!isConstant(term)) {
    const what = { lambda: 'a function', sequence: 'a sequence' }[term.kind as string];
    throw new Untranslatable(`SQL needs a single value here, not ${what ?? 'a whole object'}`);
  }
  const typed = values.typeOf(term.value);
  if (!typed) throw new Untranslatable(`SQL has no value of type ${typeName(term.value)}`);
  if (typed.nulls) return { ...sql.nullValue, ...typed };
  const value = values.encode(term.value);
  return { kind: 'parameter', value, name: term.name, origin: term, ...typed };
}

/** Whether a value is truthy. The test may be NULL, which counts as false. */
export function truthOf(term: Term): Sql {
  if (isConstant(term)) return term.value ? sql.trueValue : sql.falseValue;
  if (term.kind === 'deferred') return truthOf(approximated(term));
  if (term.kind === 'optional') return term.isPresent;
  if (term.kind !== 'scalar') return sql.trueValue;
  const value = term.sql;
  const differsFrom = (falsy: Sql): Sql => sql.compare(value, '<>', falsy);
  switch (value.type) {
    case 'boolean':
      return value.nulls ? { ...value, nulls: asFalse } : value;
    case 'integer':
    case 'number':
      return differsFrom(sql.integer(0));
    case 'string':
      return differsFrom(sql.quoted(''));
    case 'unknown':
      return sql.and(differsFrom(sql.integer(0)), differsFrom(sql.quoted('')));
    default:
      return sql.not(sql.isNull(value));
  }
}

export function millisecondsOf(date: Sql): Sql {
  const seconds = sql.call('unixepoch', 'number', date, sql.quoted('subsec'));
  return sql.call('round', 'number', sql.binary(seconds, '*', sql.integer(1000), 'number'));
}

/** Null counts as 0 and undefined as NaN. */
export function numberOf(term: Term): Sql {
  if (isConstant(term)) {
    return scalarOf(
      typeof term.value === 'number' ? term : constant(Number(term.value), term.name),
    );
  }
  const value = scalarOf(term);
  if (value.type === 'string' || value.type === 'blob') {
    throw new Untranslatable('SQLite does not turn text into a number as a snippet would');
  }
  const type = value.type === 'boolean' || value.type === 'integer' ? 'integer' : 'number';
  const number: Sql = isDate(value.type) ? millisecondsOf(value) : { ...value, type };
  if (value.nulls & asNull) return sql.coalesce(number, sql.integer(0));
  return { ...number, nulls: value.nulls && asNan };
}

/** A missing value is written as `null` or `undefined`. */
export function textOf(term: Term): Sql {
  if (isConstant(term)) {
    return scalarOf(
      typeof term.value === 'string' ? term : constant(String(term.value), term.name),
    );
  }
  const value = scalarOf(term);
  const missing = sql.quoted(String(values.missingValue(value.nulls)));
  return sql.coalesce(presentText(value), missing);
}

/** Leaves a NULL as it is. */
export function presentText(value: Sql): Sql {
  const { type } = value;
  if (type === 'string' || type === 'null') return { ...value, type: 'string' };
  if (type === 'integer') return sql.cast(value, 'TEXT');
  // SQLite would write 2 as 2.0.
  if (isNumeric(type) || type === 'unknown') return sql.call('to_text', 'string', value);
  if (type !== 'boolean')
    throw new Untranslatable(
      `SQLite cannot write a ${isDate(type) ? 'date' : type} as a snippet would`,
    );
  const word = sql.when(value, sql.quoted('true'), sql.quoted('false'));
  return value.nulls ? sql.when(sql.isNull(value), sql.nullValue, word, 'string') : word;
}

export function concatenate(terms: Term[]): Sql {
  const parts = terms.filter(term => !isConstant(term) || term.value !== '').map(textOf);
  if (parts.length === 1) return parts[0];
  return parts
    .map(part => (part.kind === 'cast' && part.to === 'TEXT' ? part.operands[0] : part))
    .reduce((left, right) => sql.binary(left, '||', right, 'string'));
}
