import type { TextFunction } from '../../../../program/operations.ts';
import { Untranslatable } from '../../errors.ts';
import * as sql from '../../query/build.ts';
import type { Sql } from '../../query/tree.ts';
import { asUndefined } from '../../values.ts';
import { asInteger } from '../arithmetic.ts';
import { numberOf, scalarOf, textOf } from '../convert.ts';
import { constant, isConstant, isOmitted, type Term } from '../term.ts';
import type { Method } from './method.ts';

/** Unicode's white space. SQLite by itself trims only spaces. */
const whitespace = constant(
  ' \t\n\v\f\r\u00a0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a' +
    '\u2028\u2029\u202f\u205f\u3000\ufeff',
  'whitespace',
);

const [zero, one] = [sql.integer(0), sql.integer(1)];

export const lengthOf = (text: Sql): Sql => sql.call('length', 'integer', text);

function knownNumber(value: Sql): number | undefined {
  if (value.nulls) return undefined;
  if (value.kind === 'literal') return Number(value.text);
  return value.kind === 'parameter' ? Number(value.value) : undefined;
}

/** Computes the result if both operands are known, so that the SQL has no arithmetic on parameters. */
function fold(name: '+' | '-' | 'min' | 'max', a: Sql, b: Sql): Sql {
  const [x, y] = [knownNumber(a), knownNumber(b)];
  if (x === undefined || y === undefined) {
    if (name === 'min' || name === 'max') return sql.call(name, 'integer', a, b);
    return y === 0 ? a : sql.binary(a, name, b, 'integer');
  }
  const result = { '+': x + y, '-': x - y, min: Math.min(x, y), max: Math.max(x, y) }[name];
  return scalarOf(constant(result));
}

function wholeNumber(term: Term): Sql {
  if (!isConstant(term)) {
    const value = numberOf(term);
    return sql.coalesce(asInteger(value), zero);
  }
  // No text is longer, and SQLite's substr takes nothing larger.
  const bound = 2 ** 30;
  return scalarOf(constant(Math.max(-bound, Math.min(bound, Math.trunc(Number(term.value)) || 0))));
}

/** A negative position counts from the end. */
function fromEitherEnd(text: Sql, index: Sql): Sql {
  const known = knownNumber(index);
  const fromEnd = fold('+', lengthOf(text), index);
  if (known !== undefined) return known < 0 ? fromEnd : index;
  return sql.when(sql.compare(index, '<', zero), fromEnd, index);
}

/** Both positions count from 0, and neither is negative. */
function between(text: Sql, start: Sql, end?: Sql): Sql {
  const length = end ? [fold('max', fold('-', end, start), zero)] : [];
  return sql.call('substr', 'string', text, fold('+', start, one), ...length);
}

function characterAt(text: Sql, index: Sql): Sql {
  const known = knownNumber(index);
  const character = sql.call('substr', 'string', text, fold('+', index, one), one);
  if (known !== undefined && known >= 0) return character;
  return sql.when(sql.compare(index, '<', zero), emptied(text), character);
}

/** Empty text, or NULL if `text` is. */
const emptied = (text: Sql): Sql => sql.call('substr', 'string', text, one, zero);

const orUndefined = (character: Sql): Sql => ({
  ...sql.call('nullif', 'string', character, sql.quoted('')),
  nulls: asUndefined,
});

/** The character at an index, which is not rounded: there is nothing at 1.5, or at null. */
export function indexInto(text: Sql, index: Term): Sql {
  const position = wholeNumber(index);
  const character = characterAt(text, position);
  const given = scalarOf(index);
  if (given.type === 'integer' && !given.nulls) return orUndefined(character);
  return orUndefined(
    sql.when(sql.compare(given, '=', position), character, sql.nullValue, 'string'),
  );
}

function plainText(term: Term): Sql {
  if (isConstant(term) && term.value instanceof RegExp) {
    throw new Untranslatable('SQLite has no regular expressions');
  }
  return textOf(term);
}

/** Not LIKE, which ignores case and gives % and _ a meaning. */
const positionOf = (text: Sql, part: Term): Sql =>
  sql.call('instr', 'integer', text, plainText(part));

const trimmer =
  (name: string): Method =>
  text =>
    sql.call(name, 'string', text, scalarOf(whitespace));

const padder =
  (name: string): Method =>
  (text, length, filler) =>
    sql.call(
      name,
      'string',
      text,
      wholeNumber(length),
      isOmitted(filler) ? sql.quoted(' ') : textOf(filler),
    );

function substitution(pattern: Term, replacement: Term): [from: Sql, to: Sql] {
  const [from, to] = [plainText(pattern), plainText(replacement)];
  const isSpecial =
    (from.kind === 'parameter' && from.value === '') ||
    (to.kind === 'parameter' && /\$[$&`']/.test(String(to.value)));
  if (isSpecial) throw new Untranslatable("SQL's replace knows no empty pattern and no $ patterns");
  return [from, to];
}

export const textMethods: Record<`text.${TextFunction}`, Method> = {
  'text.length': lengthOf,
  'text.contains': (text, part) => sql.compare(positionOf(text, part), '>', zero),
  'text.startsWith': (text, part) => sql.compare(positionOf(text, part), '=', one),
  'text.endsWith'(text, part) {
    const ending = plainText(part);
    const start = fold('-', lengthOf(text), lengthOf(ending));
    return sql.compare(between(text, start), '=', ending);
  },
  'text.indexOf': (text, part) => fold('-', positionOf(text, part), one),
  'text.upperCase': text => sql.call('upper', 'string', text),
  'text.lowerCase': text => sql.call('lower', 'string', text),
  'text.simpleUpperCase': text => sql.call('to_upper', 'string', text),
  'text.simpleLowerCase': text => sql.call('to_lower', 'string', text),
  'text.firstCode': text => ({ ...sql.call('unicode', 'integer', text), nulls: asUndefined }),
  'text.trim': trimmer('trim'),
  'text.trimStart': trimmer('ltrim'),
  'text.trimEnd': trimmer('rtrim'),
  'text.append': (text, other) => sql.binary(text, '||', textOf(other), 'string'),
  'text.characterOrEmpty': (text, index) => characterAt(text, wholeNumber(index)),
  'text.characterFromEitherEnd': (text, index) =>
    orUndefined(characterAt(text, fromEitherEnd(text, wholeNumber(index)))),
  'text.rangeFromEitherEnd'(text, start, end) {
    const position = (index: Term): Sql =>
      fold('max', fromEitherEnd(text, wholeNumber(index)), zero);
    return between(text, position(start), isOmitted(end) ? undefined : position(end));
  },
  'text.between'(text, start, end) {
    const position = (index: Term): Sql => fold('max', wholeNumber(index), zero);
    if (isOmitted(end)) return between(text, position(start));
    const [a, b] = [position(start), position(end)];
    return between(text, fold('min', a, b), fold('max', a, b));
  },
  'text.padStart': padder('pad_start'),
  'text.padEnd': padder('pad_end'),
  'text.substituteFirst'(text, pattern, replacement) {
    const [from, to] = substitution(pattern, replacement);
    const start = sql.call('instr', 'integer', text, from);
    const before = sql.call('substr', 'string', text, one, fold('-', start, one));
    const after = sql.call('substr', 'string', text, fold('+', start, lengthOf(from)));
    const replaced = sql.binary(sql.binary(before, '||', to, 'string'), '||', after, 'string');
    return sql.when(sql.compare(start, '>', zero), replaced, text);
  },
  'text.replaceAll': (text, pattern, replacement) =>
    sql.call('replace', 'string', text, textOf(pattern), textOf(replacement)),
  'text.substituteAll': (text, pattern, replacement) =>
    sql.call('replace', 'string', text, ...substitution(pattern, replacement)),
};
