import initSqlJs, { type Database, type SqlJsStatic } from 'sql.js';

/** The older extensions would replace SQLite's own math functions, and warn at each use. */
export const startSqlite = (wasmBinary: ArrayBuffer): Promise<SqlJsStatic> =>
  initSqlJs({ wasmBinary, useOldExtensionFunctions: false });

/** Where a file's header says whether it keeps a write-ahead log (2) or a journal (1). */
const [writeVersion, readVersion] = [18, 19];

export const isInWalMode = (bytes: Uint8Array): boolean => bytes[readVersion] === 2;

/** Opens a copy of a file. A write-ahead log needs shared memory, so the copy does without. */
export function openFile(sqlite: SqlJsStatic, bytes: Uint8Array): Database {
  return new sqlite.Database(
    isInWalMode(bytes) ? bytes.slice().fill(1, writeVersion, readVersion + 1) : bytes,
  );
}
