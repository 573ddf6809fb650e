import type { Database } from 'sql.js';

/** The number of digits after the point, in the shortest spelling of a number. */
function scaleOf(value: number): number {
  const [digits, exponent] = value.toExponential().split('e');
  return Math.max(0, (digits.split('.')[1]?.length ?? 0) - Number(exponent));
}

/** The exact result has a known number of decimal places, so rounding to it removes the error. */
function decimalOperation(
  calculate: (a: number, b: number) => number,
  scaleOfResult: (a: number, b: number) => number = Math.max,
): (a: number | null, b: number | null) => number | null {
  return (a, b) => {
    if (a === null || b === null) return null;
    const scale = Math.min(scaleOfResult(scaleOf(a), scaleOf(b)), 100);
    return Number(calculate(a, b).toFixed(scale));
  };
}

/** `0.3 % 0.1` is almost 0.1 in floating point, so the remainder is taken of whole numbers. */
function decimalRemainder(a: number, b: number): number {
  const unit = 10 ** Math.max(scaleOf(a), scaleOf(b));
  return (Math.round(a * unit) % Math.round(b * unit)) / unit;
}

/** The functions that SQLite lacks. The driver takes their arity from their `length`. */
const added = {
  decimal_add: decimalOperation((a, b) => a + b),
  decimal_subtract: decimalOperation((a, b) => a - b),
  decimal_multiply: decimalOperation(
    (a, b) => a * b,
    (a, b) => a + b,
  ),
  decimal_remainder: decimalOperation(decimalRemainder),
  to_decimal: (value: number | null) => (value === null ? null : Number(value.toPrecision(15))),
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
