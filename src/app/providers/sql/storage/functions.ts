import type { Database } from 'sql.js';

/** What JavaScript has and SQLite lacks. The driver counts a function's parameters. */
const added = {
  to_text: (value: unknown) => (value === null ? null : String(value)),
  to_fixed: (value: number | null, digits: number) => value?.toFixed(digits) ?? null,
  pad_start: (text: string | null, length: number, filler: string) =>
    text?.padStart(length, filler) ?? null,
  pad_end: (text: string | null, length: number, filler: string) =>
    text?.padEnd(length, filler) ?? null,
};

/** SQLite's own know only A to Z. */
const replaced = {
  upper: (text: string | null) => text?.toString().toUpperCase() ?? null,
  lower: (text: string | null) => text?.toString().toLowerCase() ?? null,
};

/** SQLite allows no function from outside in an index or a generated column. */
const needsItsOwn = `SELECT 1 FROM sqlite_schema WHERE type IN ('table', 'index')
  AND (sql LIKE '%upper(%' OR sql LIKE '%lower(%' OR sql LIKE '%upper (%' OR sql LIKE '%lower (%')`;

export function addFunctions(database: Database): Database {
  const functions = database.exec(needsItsOwn).length > 0 ? added : { ...added, ...replaced };
  for (const [name, fn] of Object.entries(functions)) database.create_function(name, fn);
  return database;
}
