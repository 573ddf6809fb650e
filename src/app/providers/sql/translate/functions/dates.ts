import type { DateFunction, DatePart } from '../../../../program/operations.ts';
import * as sql from '../../query/build.ts';
import type { Sql } from '../../query/tree.ts';
import { millisecondsOf } from '../convert.ts';
import type { Method } from './method.ts';

const formats: Record<DatePart, string> = {
  year: '%Y',
  month: '%m',
  monthIndex: '%m',
  day: '%d',
  weekday: '%w',
  hour: '%H',
  minute: '%M',
  second: '%S',
};

function partOf(part: DatePart, modifiers: Sql[]): Method {
  return date => {
    const text = sql.call('strftime', 'string', sql.quoted(formats[part]), date, ...modifiers);
    const number = sql.cast(text, 'INTEGER');
    return part === 'monthIndex' ? sql.binary(number, '-', sql.integer(1), 'integer') : number;
  };
}

const partMethods = Object.fromEntries(
  (Object.keys(formats) as DatePart[]).flatMap(part => [
    [`date.${part}`, partOf(part, [sql.quoted('localtime')])],
    [`date.${part}InUtc`, partOf(part, [])],
  ]),
) as Record<`date.${DatePart | `${DatePart}InUtc`}`, Method>;

export const dateMethods: Record<`date.${DateFunction}`, Method> = {
  ...partMethods,
  'date.epochMilliseconds': millisecondsOf,
  'date.toIsoText': date =>
    date.type === 'date'
      ? { ...date, type: 'string' }
      : sql.call('strftime', 'string', sql.quoted('%Y-%m-%dT%H:%M:%fZ'), date),
};
