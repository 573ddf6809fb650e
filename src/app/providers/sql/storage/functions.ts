import Big from 'big.js';
import type { Database } from 'sql.js';
import { converters } from '../columns/conversions.ts';
import { readDate, writeDate } from '../columns/date-text.ts';
import type { SqlValue } from '../values.ts';
import { checks } from './checks.ts';

/** Takes each number for the decimal that it is written as, so that 0.1 + 0.2 is 0.3. */
function decimalOperation(
  name: 'plus' | 'minus' | 'times' | 'mod',
): (a: number | null, b: number | null) => number | null {
  return (a, b) => {
    if (a === null || b === null || (name === 'mod' && b === 0)) return null;
    return new Big(a)[name](b).toNumber();
  };
}

function changingEachCharacter(
  change: (character: string) => string,
): (text: string | null) => string | null {
  const keepingLength = (character: string): string =>
    change(character).length === character.length ? change(character) : character;
  return text => (text === null ? null : Array.from(String(text), keepingLength).join(''));
}

/** The functions that SQLite lacks. The driver takes their arity from their `length`. */
const added = {
  ...Object.fromEntries(
    Object.values(converters).map(({ functionName, read }) => [
      functionName,
      (value: SqlValue) => {
        const result = read(value);
        return result instanceof Date ? result.toISOString() : result;
      },
    ]),
  ),
  local_time(value: SqlValue) {
    const date = readDate(value, 'local');
    return date && writeDate(date, 'local');
  },
  decimal_add: decimalOperation('plus'),
  decimal_subtract: decimalOperation('minus'),
  decimal_multiply: decimalOperation('times'),
  decimal_remainder: decimalOperation('mod'),
  to_decimal: (value: number | null) => (value === null ? null : Number(value.toPrecision(15))),
  ...checks,
  to_upper: changingEachCharacter(character => character.toUpperCase()),
  to_lower: changingEachCharacter(character => character.toLowerCase()),
  to_text: (value: unknown) => (value === null ? null : String(value)),
  to_fixed: (value: number | null, digits: number) => value?.toFixed(digits) ?? null,
  pad_start: (text: string | null, length: number, filler: string) =>
    text?.padStart(length, filler) ?? null,
  pad_end: (text: string | null, length: number, filler: string) =>
    text?.padEnd(length, filler) ?? null,
};

/** SQLite's own versions change only A to Z. */
const replaced = {
  upper: (text: string | null) => text?.toString().toUpperCase() ?? null,
  lower: (text: string | null) => text?.toString().toLowerCase() ?? null,
};

/** SQLite allows no function from outside in an index or a generated column. */
const findCaseFunctionsInSchema = `SELECT 1 FROM sqlite_schema WHERE type IN ('table', 'index')
  AND (sql LIKE '%upper(%' OR sql LIKE '%lower(%' OR sql LIKE '%upper (%' OR sql LIKE '%lower (%')`;

export function addFunctions(database: Database): Database {
  const functions =
    database.exec(findCaseFunctionsInSchema).length > 0 ? added : { ...added, ...replaced };
  for (const [name, fn] of Object.entries(functions)) database.create_function(name, fn);
  return database;
}
