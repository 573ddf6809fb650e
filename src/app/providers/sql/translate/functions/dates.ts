import type { DateFunction, DatePart } from '../../../../program/operations.ts';
import * as sql from '../../query/build.ts';
import type { Sql } from '../../query/tree.ts';
import { withoutConversion } from '../columns.ts';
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

/** SQLite's own 'localtime' applies the wrong rules of summer time before 1970 and after 2037. */
function localTime(date: Sql): Sql {
  const stored = withoutConversion(date);
  const isLocal = stored.kind === 'column' && stored.conversion === 'date';
  return sql.call('local_time', 'string', isLocal ? stored : date);
}

function partOf(part: DatePart, clockOf: (date: Sql) => Sql): Method {
  return date => {
    const text = sql.call('strftime', 'string', sql.quoted(formats[part]), clockOf(date));
    const number = sql.cast(text, 'INTEGER');
    return part === 'monthIndex' ? sql.binary(number, '-', sql.integer(1), 'integer') : number;
  };
}

const partMethods = Object.fromEntries(
  (Object.keys(formats) as DatePart[]).flatMap(part => [
    [`date.${part}`, partOf(part, localTime)],
    [`date.${part}InUtc`, partOf(part, date => date)],
  ]),
) as Record<`date.${DatePart | `${DatePart}InUtc`}`, Method>;

/** A date as the provider writes them, from a time and one of SQLite's modifiers. */
export const isoDate = (time: Sql, modifier: string): Sql =>
  sql.call('strftime', 'date', sql.quoted('%Y-%m-%dT%H:%M:%fZ'), time, sql.quoted(modifier));

export const dateMethods: Record<`date.${DateFunction}`, Method> = {
  ...partMethods,
  'date.epochMilliseconds': millisecondsOf,
  'date.startOfDayInUtc': date => isoDate(date, 'start of day'),
  'date.toIsoText': date => ({ ...date, type: 'string' }),
};
