import type { Database } from 'sql.js';
import type { SqlValue } from '../values.ts';

/** SQLite allows no function from outside in an index or a generated column. */
const USES_OWN_CASE = `SELECT 1 FROM sqlite_schema WHERE type IN ('table', 'index')
  AND (sql LIKE '%upper%(%' OR sql LIKE '%lower%(%')`;

/** Adds the few functions whose own versions in SQLite would not give JavaScript's answers. */
export function addFunctions(database: Database): Database {
  database.create_function('to_text', (value: SqlValue) => (value === null ? null : String(value)));
  database.create_function(
    'to_fixed',
    (value: number | null, digits: number) => value?.toFixed(digits) ?? null,
  );
  if (database.exec(USES_OWN_CASE).length > 0) return database;

  // The built-in ones know only A to Z.
  database.create_function('upper', (text: SqlValue) => text?.toString().toUpperCase() ?? null);
  database.create_function('lower', (text: SqlValue) => text?.toString().toLowerCase() ?? null);
  return database;
}
