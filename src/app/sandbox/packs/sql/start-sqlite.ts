import initSqlJs, { type SqlJsStatic } from 'sql.js';

/** The older extensions would replace SQLite's own math functions, and warn at each use. */
export const startSqlite = (wasmBinary: ArrayBuffer): Promise<SqlJsStatic> =>
  initSqlJs({ wasmBinary, useOldExtensionFunctions: false });
