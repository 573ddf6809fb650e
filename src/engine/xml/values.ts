import { badArgument, withHint } from '../core/failures.ts';
import { FormatError } from './errors.ts';
import type { XValue } from './types.ts';

/** A value as XML Schema spells it. */
export function textOf(value: XValue, parameter = 'value'): string {
  if (typeof value === 'number') return numberText(value);
  if (value instanceof Date) {
    if (Number.isNaN(value.getTime())) throw badArgument(value, parameter, 'a valid date');
    return value.toISOString().replace(/\.?0*Z$/, 'Z');
  }
  if (hasOwnText(value)) return String(value);
  throw badArgument(
    value,
    parameter,
    'text, a number, a boolean or a date. For an object, make an XElement or an XAttribute of each property',
  );
}

function numberText(value: number): string {
  if (Math.abs(value) === Infinity) return value < 0 ? '-INF' : 'INF';
  return String(value).replace('e', 'E');
}

function hasOwnText(value: unknown): boolean {
  if (typeof value !== 'object') return ['string', 'boolean', 'bigint'].includes(typeof value);
  if (value === null || Symbol.iterator in value || 'nodeType' in value) return false;
  return typeof value.toString === 'function' && value.toString !== Object.prototype.toString;
}

const trim = (text: string): string => text.replace(/^[ \t\r\n]+|(?<![ \t\r\n])[ \t\r\n]+$/g, '');

function formatError(text: string, type: string, hint: string): Error {
  const quoted = text.length > 60 ? `${text.slice(0, 60)}…` : text;
  return withHint(new FormatError(`The string '${quoted}' is not a valid ${type}.`), hint);
}

const namedNumbers = new Map([
  ['INF', Infinity],
  ['-INF', -Infinity],
  ['Infinity', Infinity],
  ['-Infinity', -Infinity],
  ['NaN', NaN],
]);

/** `owner` names the element or attribute that holds the text. */
export function toNumber(text: string, owner: string): number {
  const digits = trim(text);
  if (/^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i.test(digits)) return Number(digits);
  const named = namedNumbers.get(digits);
  if (named !== undefined) return named;
  throw formatError(text, 'number', `${owner} must hold a number like 12 or -1234.5.`);
}

export function toBoolean(text: string, owner: string): boolean {
  const word = trim(text).toLowerCase();
  if (word === 'true' || word === '1') return true;
  if (word === 'false' || word === '0') return false;
  throw formatError(text, 'boolean', `${owner} must hold true, false, 1 or 0.`);
}

const isoDate = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?))?(Z|[-+]\d\d:\d\d)?$/;

export function toDate(text: string, owner: string): Date {
  const [, day, time = '00:00', zone = ''] = isoDate.exec(trim(text)) ?? [];
  const date = new Date(`${day}T${time}${zone}`);
  // JavaScript would move 30 February into March, and 24:00 into the next day.
  const exists = day && new Date(`${day}T${time}Z`).toJSON()?.startsWith(day);
  if (exists && !Number.isNaN(date.getTime())) return date;
  const hint = `${owner} must hold a date like 2025-03-31 or 2025-03-31T14:30:00Z.`;
  throw formatError(text, 'date', hint);
}
