import * as sql from '../../query/build.ts';
import type { Sql } from '../../query/tree.ts';
import { millisecondsOf } from '../convert.ts';
import type { Method, Methods } from './method.ts';

const formats = {
  FullYear: '%Y',
  Month: '%m',
  Date: '%d',
  Day: '%w',
  Hours: '%H',
  Minutes: '%M',
  Seconds: '%S',
};

function part(format: string, modifiers: Sql[]): Method {
  return date => {
    const text = sql.call('strftime', 'string', sql.quoted(format), date, ...modifiers);
    const number = sql.cast(text, 'INTEGER');
    // JavaScript counts months from 0.
    return format === formats.Month ? sql.binary(number, '-', sql.integer(1), 'integer') : number;
  };
}

export const dateMethods: Methods = {
  ...Object.fromEntries(
    Object.entries(formats).flatMap(([name, format]) => [
      [`get${name}`, part(format, [sql.quoted('localtime')])],
      [`getUTC${name}`, part(format, [])],
    ]),
  ),
  getTime: millisecondsOf,
  valueOf: millisecondsOf,
  toISOString: date =>
    date.type === 'date'
      ? { ...date, type: 'string' }
      : sql.call('strftime', 'string', sql.quoted('%Y-%m-%dT%H:%M:%fZ'), date),
};
