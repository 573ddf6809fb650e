import initSqlJs from 'sql.js';
import { evaluateWithClosures } from '../../../languages/typescript/testing/evaluate-with-closures.ts';
import type { DatabaseFormat } from '../../../data/files/table-schema.ts';
import { DataContext } from '../data-context.ts';
import type { Statement } from '../print/statement.ts';
import { Provider } from '../provider.ts';
import { Queryable } from '../queryable.ts';
import type { Outcome } from '../storage/connection.ts';
import { readSchema } from '../columns/read-schema.ts';

export const sqlite = await initSqlJs({ useOldExtensionFunctions: false });

/** A provider over a database that `setup` creates, with a log of its statements. */
export function createLab(setup = 'SELECT 1', formats?: Record<string, DatabaseFormat>) {
  const statements: (Statement & Partial<Outcome>)[] = [];
  const provider = new Provider({
    untimed: work => work(),
    started(statement) {
      const entry = { ...statement };
      statements.push(entry);
      return outcome => Object.assign(entry, outcome);
    },
  });
  const database = new sqlite.Database().run(setup);
  const db = new DataContext(provider, {
    name: 'db',
    tables: readSchema(database, formats).tables,
    open: () => database,
  });
  const table = (rows: unknown[]) => new Queryable(provider, provider.sequenceOfArray(rows));
  return {
    statements,
    provider,
    /** The values that a statement selects, as they are stored. */
    stored: (sql: string) => database.exec(sql)[0]?.values.flat() ?? [],
    db: db as DataContext & Record<string, Queryable>,
    table,
    run: (code: string, variables: Record<string, unknown> = {}) =>
      evaluateWithClosures(code, { db, ...variables }),
  };
}
